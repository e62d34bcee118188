package huebit.benchmarks.diagnosis;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.memory.Memory;
import huebit.io.output.WholeFile;
import huebit.model.Design;
import huebit.vectors.DumpReport;
import huebit.vectors.Dumps;
import huebit.vectors.pixels.Packing;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Compares a right and a wrong dump of ten million pixels, in a JVM with a small heap. */
public final class LongDump {
  private static final int BATCH = 10_000;
  private static final int BATCHES = 1000;

  private LongDump() {}

  /** The argument is a folder for the files. */
  public static void main(String[] args) {
    Path folder = Path.of(args[0]);
    Design design = Design.read(Path.of("examples", "warm_yellow.toml"));
    Memory gains = design.circuit().flatGraph().memory("coefficients");
    Design faulty = Design.of(design.circuit().with(gains.with(25, 0, gains.code(25, 0) + 1)));
    Path input = write(folder.resolve("input.hex"), pixels -> pixels);
    System.out.printf(
        Locale.ROOT,
        "%n%d pixels, heap limit %d MB%n",
        BATCH * BATCHES,
        Runtime.getRuntime().maxMemory() >> 20);
    for (Design device : new Design[] {design, faulty}) {
      Path actual = write(folder.resolve("actual.hex"), device::convert);
      Duration before = cpuTime();
      DumpReport report = Dumps.compare(design, input, actual, Dumps.Options.DEFAULT);
      System.out.printf(
          Locale.ROOT,
          "%8d mismatches, %5.1f s of CPU, explained by: %s%n",
          report.mismatches(),
          cpuTime().minus(before).toMillis() / 1000.0,
          report.explanations().stream().map(DumpReport.Explanation::text).toList());
    }
  }

  static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
  }

  private static Path write(Path file, UnaryOperator<int[][]> device) {
    Random random = new Random(1);
    Packing packing = Packing.of(Format.unsigned(8, 0), 3);
    WholeFile.writeText(
        file,
        out -> {
          int[][] pixels = new int[3][BATCH];
          for (int batch = 0; batch < BATCHES; batch++) {
            Arrays.stream(pixels)
                .forEach(channel -> Arrays.setAll(channel, i -> random.nextInt(256)));
            int[][] codes = device.apply(pixels);
            for (int i = 0; i < BATCH; i++) {
              out.append(packing.hex(codes[0][i], codes[1][i], codes[2][i])).append('\n');
            }
          }
        });
    return file;
  }
}
