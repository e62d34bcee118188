package huebit.benchmarks.kit;

import huebit.io.Progress;
import huebit.io.output.TextTable;
import huebit.io.text.Numbers;
import huebit.rtl.Simulation;
import huebit.rtl.Simulation.Engine;
import huebit.rtl.SimulationReport;
import huebit.rtl.tools.WorkFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Kits of 100,000 and 1,000,000 vectors side by side, then all 2^24 inputs in Verilator. It exits
 * with 1 if the larger kit takes twice the time or more memory, or if the simulation fails.
 */
public final class KitBenchmark {
  private static final long FEW = 100_000;
  private static final long MANY = 1_000_000;

  /** The resident size of equal runs differs by about this much. */
  private static final double MEMORY_NOISE = 1.1;

  private KitBenchmark() {}

  public static void main(String[] args) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("design", "vectors", "seconds", "CPU seconds", "peak MB"));
    boolean met = true;
    try (WorkFolder work = WorkFolder.create()) {
      for (String example : List.of("warm_yellow", "xyz_to_cmyk")) {
        Path design = Path.of("examples", example + ".toml");
        Generation many = Generation.of(design, MANY, work.path().resolve("many"));
        Generation few = Generation.of(design, FEW, work.path().resolve(example));
        rows.add(row(example, FEW, few));
        rows.add(row(example, MANY, many));
        met &= many.cpuSeconds() < 2 * few.cpuSeconds();
        met &= many.peakMegabytes() <= MEMORY_NOISE * few.peakMegabytes();
      }
      TextTable.lines(rows).forEach(System.out::println);
      System.out.println("ten times the vectors in the same memory: " + (met ? "met" : "MISSED"));
      met &= exhaustive(work.path().resolve("warm_yellow"));
    }
    System.exit(met ? 0 : 1);
  }

  private static boolean exhaustive(Path kit) {
    long start = System.nanoTime();
    SimulationReport report = Simulation.of(kit, Engine.VERILATOR).exhaustive().run(Progress.NONE);
    report.lines().forEach(System.out::println);
    System.out.println(Numbers.fixed((System.nanoTime() - start) / 1e9, 1) + " s, with the build");
    return report.passed();
  }

  private static List<String> row(String example, long count, Generation run) {
    return List.of(
        example,
        Long.toString(count),
        Numbers.fixed(run.seconds(), 1),
        Numbers.fixed(run.cpuSeconds(), 1),
        Numbers.fixed(run.peakMegabytes(), 0));
  }
}
