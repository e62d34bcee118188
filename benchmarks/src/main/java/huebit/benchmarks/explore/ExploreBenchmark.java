package huebit.benchmarks.explore;

import huebit.explore.Candidate;
import huebit.explore.Cost;
import huebit.explore.Exploration;
import huebit.explore.ExploreOptions;
import huebit.explore.cost.SynthesizedCost;
import huebit.io.Progress;
import huebit.io.output.TextTable;
import huebit.io.text.Numbers;
import huebit.io.text.Words;
import huebit.model.Design;
import huebit.rtl.Synthesis.Family;
import huebit.rtl.tools.WorkFolder;
import huebit.testkit.RandomDesigns;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;

/** Arguments pick parts: {@code search} (time), {@code saving} (area), {@code model} (ranks). */
public final class ExploreBenchmark {
  private static final double LIMIT = 0.75;
  private static final int DESIGNS = 32;

  /** The model's prices were set on the designs of lower seeds. */
  private static final long FIRST_SEED = 100;

  /** The best that a designer does by hand: one coefficient format, and no rounded product. */
  private static final List<String> UNIFORM =
      List.of("coefficient=4..18", "product=exact", "sum=exact");

  private ExploreBenchmark() {}

  public static void main(String[] args) {
    List<String> parts = args.length == 0 ? List.of("search", "saving", "model") : List.of(args);
    if (parts.contains("search")) {
      time();
    }
    if (parts.contains("saving")) {
      saving();
    }
    if (parts.contains("model")) {
      ranks();
    }
  }

  private static void time() {
    Map<String, Design> designs = new LinkedHashMap<>();
    designs.put("8-bit six-hue", example("warm_yellow"));
    designs.put("8-bit six-hue, full matrix", example("embodiment6_direct_cmy"));
    designs.put(
        "8-bit RGB to CMYK, 17 nodes",
        Design.parse(
            "input = 'u8'\n[[stage]]\nkind = 'lut3d'\ntable = 'xyz_to_cmyk.csv'",
            Path.of("examples")));
    designs.put("16-bit XYZ to CMYK, 17 nodes", example("xyz_to_cmyk"));
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "design",
                    "seconds",
                    "screened",
                    "sweeps",
                    "confirmed by",
                    "max error",
                    "area")));
    designs.forEach(
        (name, design) -> {
          long start = System.nanoTime();
          Exploration result = search(design, List.of());
          Candidate shown =
              result.best().orElse(result.candidates().get(result.candidates().size() - 1));
          rows.add(
              List.of(
                  name,
                  Numbers.fixed((double) (System.nanoTime() - start) / 1e9, 1),
                  Integer.toString(result.screened()),
                  Integer.toString(result.sweeps()),
                  Words.of(shown.confirmation()),
                  Numbers.fixed(shown.maxError(), 4),
                  Long.toString(shown.area())));
        });
    TextTable.lines(rows).forEach(System.out::println);
  }

  private static void saving() {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("design", "uniform, iCE40", "searched, iCE40", "saved")));
    for (String name :
        List.of(
            "warm_yellow",
            "embodiment1_synthesizer_rgb",
            "embodiment4_alpha_term_cmy",
            "embodiment6_direct_cmy")) {
      long[] areas =
          List.of(UNIFORM, List.<String>of()).parallelStream()
              .mapToLong(
                  pins ->
                      SynthesizedCost.of(
                              search(example(name), pins).best().orElseThrow().design(),
                              Family.ICE40)
                          .area())
              .toArray();
      rows.add(
          List.of(
              name,
              Long.toString(areas[0]),
              Long.toString(areas[1]),
              Numbers.fixed(100 - 100.0 * (double) areas[1] / (double) areas[0], 1) + "%"));
    }
    TextTable.lines(rows).forEach(System.out::println);
  }

  private static void ranks() {
    try (WorkFolder folder = WorkFolder.create()) {
      List<Design> designs =
          LongStream.range(FIRST_SEED, FIRST_SEED + DESIGNS)
              .mapToObj(seed -> Design.read(random(seed, folder.path())))
              .toList();
      for (Family family : Family.values()) {
        double[] modelled =
            designs.stream()
                .mapToDouble(design -> (double) Cost.of(design, family).area())
                .toArray();
        double[] counted =
            designs.parallelStream()
                .mapToDouble(design -> (double) SynthesizedCost.of(design, family).area())
                .toArray();
        System.out.println(
            "Rank correlation with Yosys for "
                + family
                + ", "
                + DESIGNS
                + " designs: "
                + Numbers.fixed(new SpearmansCorrelation().correlation(modelled, counted), 3));
      }
    }
  }

  private static Path random(long seed, Path folder) {
    int bits = 4 + (int) (seed / 2 % 5);
    return seed % 2 == 0
        ? RandomDesigns.sixHue(seed, bits, folder)
        : RandomDesigns.lut(seed, bits, folder);
  }

  private static Exploration search(Design design, List<String> pins) {
    return Exploration.search(
        design,
        ExploreOptions.DEFAULT.withMaxError(LIMIT).withPins(pins),
        Progress.NONE,
        System.err::println);
  }

  private static Design example(String name) {
    return Design.read(Path.of("examples", name + ".toml"));
  }
}
