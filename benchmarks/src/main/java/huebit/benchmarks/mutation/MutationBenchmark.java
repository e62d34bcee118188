package huebit.benchmarks.mutation;

import huebit.benchmarks.mutation.Mutants.Fate;
import huebit.io.output.TextTable;
import huebit.model.Design;
import huebit.rtl.Kit;
import huebit.rtl.tools.WorkFolder;
import huebit.vectors.Coverage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;

/**
 * Counts the mutants of a kit's Verilog that its directed vectors kill, beside random vectors. The
 * arguments are design files of at most 8 bits a channel; by default, one of each circuit. The
 * system property {@code seed} picks other mutants.
 */
public final class MutationBenchmark {
  private static final int MUTANTS = 300;
  private static final long SEED = Long.getLong("seed", 1);
  private static final double KILLED_SHARE = 0.99;
  private static final int MOST_INPUT_BITS = 24;
  private static final int MOST_OUTPUT_BITS = 62;
  private static final int MANY = 20_000;

  /** So many killed mutants also go through the exhaustive comparison, to show that it can fail. */
  private static final int CONTROLS = 10;

  /** The table of the CMYK example without the stages before it, whose inputs are too many. */
  private static final String TABLE =
      """
      format = 1
      name = "cmyk_table"
      input = "u8"

      [[stage]]
      kind = "lut3d"
      table = "xyz_to_cmyk.csv"
      """;

  private MutationBenchmark() {}

  public static void main(String[] args) throws IOException {
    List<Design> designs =
        args.length > 0
            ? List.of(args).stream().map(file -> Design.read(Path.of(file))).toList()
            : List.of(
                Design.read(Path.of("examples/warm_yellow.toml")),
                Design.parse(TABLE, Path.of("examples")));
    boolean met = true;
    for (Design design : designs) {
      met &= judge(design);
    }
    if (!met) {
      throw new IllegalStateException("the directed vectors kill fewer than 99 mutants in 100");
    }
  }

  private static boolean judge(Design design) throws IOException {
    int inputBits = design.inputNames().size() * design.input().width();
    if (inputBits > MOST_INPUT_BITS
        || design.outputNames().size() * design.output().width() > MOST_OUTPUT_BITS) {
      throw new IllegalArgumentException(design.name() + " is too wide to try every input");
    }
    try (WorkFolder folder = WorkFolder.create()) {
      Path kit = folder.path().resolve("kit");
      long start = System.nanoTime();
      Kit.Summary summary = Kit.generate(design, kit);
      Coverage coverage = summary.coverage();
      System.out.printf(
          Locale.ROOT,
          "%s: generated in %.1f s%n",
          design.name(),
          (System.nanoTime() - start) / 1e9);
      coverage.summary().forEach(line -> System.out.println("  " + line));
      Mutants mutants = new Mutants(kit, design.name(), MUTANTS, SEED);
      List<Fate> all = mutants.simulate(inputBits, (int) Math.max(MANY, coverage.directed()));
      List<Fate> differing =
          differing(
              mutants, all, new Equivalence(mutants.gates(), inputBits, summary.latency() + 2));
      System.out.println(
          "  " + all.size() + " mutants, of which " + differing.size() + " differ on some input");
      return report(mutants, differing, coverage.directed());
    }
  }

  private static List<Fate> differing(Mutants mutants, List<Fate> all, Equivalence equivalence) {
    BitSet unseen = new BitSet();
    BitSet controls = new BitSet();
    for (Fate fate : all) {
      if (fate.inKit() < 0 && fate.inRandom() < 0) {
        unseen.set(fate.mutant());
      } else if (controls.cardinality() < CONTROLS && fate.inRandom() > 0) {
        controls.set(fate.mutant());
      }
    }
    BitSet confirmed = equivalence.differing(controls);
    System.out.println(
        "  a steady pixel also shows "
            + confirmed.cardinality()
            + " of "
            + controls.cardinality()
            + " mutants that were killed");
    controls.andNot(confirmed);
    controls.stream()
        .forEach(mutant -> System.out.println("  only in a stream: " + mutants.mutation(mutant)));
    if (confirmed.isEmpty()) {
      throw new IllegalStateException("the exhaustive comparison sees none of the killed mutants");
    }
    unseen.andNot(equivalence.differing(unseen));
    return all.stream().filter(fate -> !unseen.get(fate.mutant())).toList();
  }

  private static boolean report(Mutants mutants, List<Fate> differing, long directed) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("vectors", "count", "killed", "share"));
    rows.add(row("directed", directed, differing, Fate::inKit));
    rows.add(row("random", directed, differing, Fate::inRandom));
    rows.add(row("random", MANY, differing, Fate::inRandom));
    TextTable.lines(rows).forEach(line -> System.out.println("  " + line));
    List<Fate> survivors = survivors(differing, Fate::inKit, directed);
    survivors.forEach(fate -> System.out.println("  survived: " + mutants.mutation(fate.mutant())));
    return differing.size() - survivors.size() >= KILLED_SHARE * differing.size();
  }

  private static List<String> row(
      String name, long count, List<Fate> fates, ToLongFunction<Fate> beat) {
    int killed = fates.size() - survivors(fates, beat, count).size();
    return List.of(
        name,
        String.valueOf(count),
        String.valueOf(killed),
        String.format(Locale.ROOT, "%.1f%%", 100.0 * killed / fates.size()));
  }

  private static List<Fate> survivors(List<Fate> fates, ToLongFunction<Fate> beat, long count) {
    return fates.stream()
        .filter(fate -> beat.applyAsLong(fate) < 0 || beat.applyAsLong(fate) >= count)
        .toList();
  }
}
