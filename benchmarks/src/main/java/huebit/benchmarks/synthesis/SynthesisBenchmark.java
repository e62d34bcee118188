package huebit.benchmarks.synthesis;

import static huebit.rtl.RtlOptions.DEFAULT;

import huebit.io.output.TextTable;
import huebit.io.text.Numbers;
import huebit.model.Design;
import huebit.rtl.RtlOptions;
import huebit.rtl.Synthesis;
import huebit.rtl.Synthesis.Area;
import huebit.rtl.Synthesis.Family;
import huebit.rtl.Synthesis.Placement;
import huebit.rtl.hdl.Rtl;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Area and clock of the examples. The figures depend on the tools' versions and the placer's seed,
 * and not on the machine. It exits with 1 if the six-hue example misses its clock on any seed.
 */
public final class SynthesisBenchmark {
  private static final double TARGET_MEGAHERTZ = 74.25;
  private static final int SEEDS = 3;
  private static final String SIX_HUE = "warm_yellow";

  private final List<List<String>> rows = new ArrayList<>();

  private SynthesisBenchmark() {
    rows.add(
        List.of(
            "design", "options", "family", "latency", "LUTs", "flip-flops", "DSPs", "RAMs", "MHz"));
  }

  public static void main(String[] args) {
    SynthesisBenchmark benchmark = new SynthesisBenchmark();
    double slowest = Double.POSITIVE_INFINITY;
    for (int seed = 1; seed <= SEEDS; seed++) {
      slowest = Math.min(slowest, benchmark.place(SIX_HUE, DEFAULT, seed));
    }
    benchmark.place(SIX_HUE, DEFAULT.withPipelineDepth(8), 1);
    benchmark.place("embodiment5_direct_rgb", DEFAULT, 1);
    benchmark.place("embodiment7_curve_before", DEFAULT, 1);
    benchmark.map(SIX_HUE, DEFAULT.withAxiLite(true));
    benchmark.map("xyz_to_cmyk", DEFAULT);
    TextTable.lines(benchmark.rows).forEach(System.out::println);
    boolean met = slowest >= TARGET_MEGAHERTZ;
    System.out.println(
        (SIX_HUE
                + " on an iCE40 HX8K, slowest of "
                + SEEDS
                + " seeds: "
                + Numbers.fixed(slowest, 2))
            + (" MHz; target " + TARGET_MEGAHERTZ + (met ? ": met" : ": MISSED")));
    System.exit(met ? 0 : 1);
  }

  /** The clock on an iCE40 HX8K; 0 if the design does not fit. */
  private double place(String example, RtlOptions options, int seed) {
    Placement placed = Synthesis.place(read(example), options, seed);
    double megahertz = placed.megahertz().orElse(0);
    String flags = options + (seed == 1 ? "" : " --seed " + seed);
    add(
        example,
        options,
        flags.strip(),
        placed.area(),
        megahertz > 0 ? Numbers.fixed(megahertz, 2) : "too large");
    return megahertz;
  }

  /** For designs that need multipliers or more block RAM than an iCE40 has. */
  private void map(String example, RtlOptions options) {
    add(
        example,
        options,
        options.toString(),
        Synthesis.area(read(example), options, Family.XILINX7),
        "");
  }

  private void add(String example, RtlOptions options, String flags, Area area, String clock) {
    int latency = Rtl.of(read(example), options).latency();
    List<String> row =
        Stream.<Object>of(
                example,
                flags,
                area.family(),
                latency,
                area.luts(),
                area.flipFlops(),
                area.dsps(),
                area.blockRams(),
                clock)
            .map(String::valueOf)
            .toList();
    System.err.println(String.join(" ", row));
    rows.add(row);
  }

  private static Design read(String example) {
    return Design.read(Path.of("examples", example + ".toml"));
  }
}
