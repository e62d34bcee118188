package huebit.benchmarks.kit;

import huebit.io.Progress;
import huebit.model.Design;
import huebit.rtl.Kit;
import huebit.rtl.KitOptions;
import huebit.rtl.tools.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** One kit, generated in a JVM of its own. */
record Generation(double seconds, double cpuSeconds, double peakMegabytes) {
  static Generation of(Path design, long count, Path kit) {
    List<String> arguments =
        List.of(
            // The default collector sizes its heap by timing, so equal runs differ by a quarter.
            "-XX:+UseSerialGC",
            "-Djava.awt.headless=true",
            "-cp",
            System.getProperty("java.class.path"),
            Generation.class.getName(),
            design.toString(),
            Long.toString(count),
            kit.toString());
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    long start = System.nanoTime();
    List<Long> said =
        new Invocation(java, arguments).run().orThrow().lines().map(Long::valueOf).toList();
    return new Generation(
        (System.nanoTime() - start) / 1e9, said.get(0) / 1e3, said.get(1) / 1024.0);
  }

  /**
   * Takes the design, the count and the folder. Prints its CPU time in ms and its peak resident
   * size in KB, on Linux.
   */
  public static void main(String[] args) throws IOException {
    KitOptions options = KitOptions.DEFAULT;
    Kit.generate(
        Design.read(Path.of(args[0])),
        Path.of(args[2]),
        options.withStimulus(options.stimulus().withCount(Long.parseLong(args[1]))),
        Progress.NONE);
    System.out.println(ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis());
    Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith("VmHWM"))
        .forEach(line -> System.out.println(line.replaceAll("\\D", "")));
  }
}
