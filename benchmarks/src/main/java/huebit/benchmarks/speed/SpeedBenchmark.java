package huebit.benchmarks.speed;

import huebit.explore.Sweep;
import huebit.explore.SweepOptions;
import huebit.fixedpoint.sim.Simulator;
import huebit.io.Progress;
import huebit.io.output.TextTable;
import huebit.io.text.Numbers;
import huebit.rtl.tools.WorkFolder;
import huebit.testkit.Program;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Runs the peers beside huebit and prints ratios. The arguments pick among the parts model, cmyk,
 * sweep and commands. Exits with 1 if a target is missed.
 */
public final class SpeedBenchmark {
  private static final List<String> PARTS = List.of("model", "cmyk", "sweep", "commands");

  /** Contenders take turns, so that all meet the machine in the same state. */
  private static final int TURNS = 5;

  private static final double TURN_SECONDS = 0.3;
  private static final double WARM_UP_SECONDS = 2;
  private static final double NO_TARGET = 0;

  /** Gives a rate in Mpx/s. */
  private interface Contender {
    double rate(double seconds) throws IOException;
  }

  /** In Mpx/s, by the calling thread's CPU time and by the clock. */
  private record SweepRate(double byCpu, double byClock) {}

  private final Path folder;
  private final List<List<String>> rows = new ArrayList<>();
  private boolean missed;

  private SpeedBenchmark(Path folder) {
    this.folder = folder;
    rows.add(List.of("Job", "huebit", "Beside", "peer", "ratio", "target", ""));
  }

  public static void main(String[] args) throws IOException {
    List<String> parts = args.length == 0 ? PARTS : List.of(args);
    if (!PARTS.containsAll(parts)) {
      System.err.println("The parts are " + String.join(", ", PARTS) + ".");
      System.exit(2);
    }
    boolean missed;
    try (WorkFolder work = WorkFolder.create()) {
      SpeedBenchmark benchmark = new SpeedBenchmark(work.path());
      for (String part : parts) {
        System.err.println("Measuring: " + part);
        switch (part) {
          case "model" -> benchmark.model();
          case "cmyk" -> benchmark.cmyk();
          case "sweep" -> benchmark.sweep();
          default -> benchmark.commands();
        }
      }
      System.out.println(
          "Rates are in Mpx/s on one thread, times in seconds; Java " + Runtime.version());
      TextTable.lines(benchmark.rows).forEach(System.out::println);
      missed = benchmark.missed;
    }
    System.exit(missed ? 1 : 0);
  }

  private void model() throws IOException {
    for (String name : List.of("six-hue", "six-hue-dense")) {
      Workload workload = Workload.named(name);
      double[] rates =
          race(
              workload,
              Peer.verilator(workload, folder),
              Peer.c(workload, folder, true),
              Peer.c(workload, folder, false));
      row(name, rates[0], "Verilator", rates[2], 10);
      row(name, rates[0], "C, AVX2 intrinsics", rates[3], 0.5);
      row(name, rates[0], "C, vectorised by gcc", rates[4], 0.5);
      row(name + ", unfused", rates[1], "Verilator", rates[2], NO_TARGET);
    }
  }

  private void cmyk() throws IOException {
    Workload workload = Workload.named("cmyk");
    double[] rates = race(workload, Peer.lcms(workload, folder));
    row("cmyk", rates[0], "lcms2", rates[2], 2);
    row("cmyk, unfused", rates[1], "lcms2", rates[2], NO_TARGET);
  }

  /** Each sweep is timed whole, with its set-up and the compilation of its loops. */
  private void sweep() throws IOException {
    Workload workload = Workload.named("six-hue-10");
    double verilator = Peer.verilator(workload, folder).rate(TURNS * TURN_SECONDS);
    SweepRate one = sweepRate(SweepOptions.DEFAULT.withThreads(1));
    SweepRate two = sweepRate(SweepOptions.DEFAULT.withThreads(2));
    SweepRate lean = sweepRate(SweepOptions.DEFAULT.withThreads(1).withLean(true));
    row("10-bit sweep", one.byCpu(), "Verilator", verilator, 3);
    row("10-bit sweep, lean", lean.byCpu(), "Verilator", verilator, NO_TARGET);
    row("10-bit sweep, two threads", two.byClock(), "one thread", one.byClock(), 1.8);
  }

  private static SweepRate sweepRate(SweepOptions options) {
    long start = System.nanoTime();
    double cpuStart = Rates.cpuSeconds();
    double pixels =
        (double) Sweep.run(Workload.named("six-hue-10").design(), options, Progress.NONE).pixels();
    return new SweepRate(
        1e-6 * pixels / (Rates.cpuSeconds() - cpuStart),
        1e3 * pixels / (double) (System.nanoTime() - start));
  }

  /** Whole runs of the launcher, each under a 256 MB heap. */
  private void commands() {
    Path tenBits = Workload.named("six-hue-10").design().write(folder.resolve("ten.toml")).get(0);
    seconds("--version");
    time("eval, six-hue", median("eval", "examples/warm_yellow.toml", "200", "180", "20"), 1);
    time(
        "eval, XYZ to CMYK",
        median("eval", "examples/xyz_to_cmyk.toml", "9000", "8000", "7000"),
        1);
    time("sweep, 2^24 inputs", median("sweep", "examples/warm_yellow.toml"), NO_TARGET);
    time("sweep, 2^30 inputs", seconds("sweep", tenBits.toString()), NO_TARGET);
  }

  private static double median(String... arguments) {
    double[] times = new double[TURNS];
    Arrays.setAll(times, turn -> seconds(arguments));
    Arrays.sort(times);
    return times[TURNS / 2];
  }

  private static double seconds(String... arguments) {
    List<String> command = new ArrayList<>(List.of("env", "JAVA_OPTS=-Xmx256m", "./huebit"));
    command.addAll(List.of(arguments));
    long start = System.nanoTime();
    Program.run(Path.of("").toAbsolutePath(), "", command).succeeded();
    return 1e-9 * (double) (System.nanoTime() - start);
  }

  /** The best rates of the simulator, of its unfused tier, and of each peer. */
  private static double[] race(Workload workload, Peer... peers) throws IOException {
    List<Contender> contenders = new ArrayList<>();
    for (Simulator simulator : List.of(Rates.launched(workload), Rates.unfused(workload))) {
      Rates.of(simulator, workload, WARM_UP_SECONDS);
      contenders.add(seconds -> Rates.of(simulator, workload, seconds));
    }
    Arrays.stream(peers).forEach(peer -> contenders.add(peer::rate));
    double[] best = new double[contenders.size()];
    for (int turn = 0; turn < TURNS; turn++) {
      for (int i = 0; i < best.length; i++) {
        best[i] = Math.max(best[i], contenders.get(i).rate(TURN_SECONDS));
      }
    }
    return best;
  }

  private void row(String job, double ours, String peer, double theirs, double least) {
    double ratio = ours / theirs;
    rows.add(
        List.of(
            job,
            Numbers.fixed(ours, 1),
            peer,
            Numbers.fixed(theirs, 1),
            Numbers.fixed(ratio, 2),
            least == NO_TARGET ? "" : ">= " + Numbers.fixed(least, 1),
            verdict(least, ratio >= least)));
  }

  private void time(String job, double seconds, double most) {
    rows.add(
        List.of(
            job,
            Numbers.fixed(seconds, 2),
            "",
            "",
            "",
            most == NO_TARGET ? "" : "< " + Numbers.fixed(most, 1),
            verdict(most, seconds < most)));
  }

  private String verdict(double target, boolean met) {
    missed |= target != NO_TARGET && !met;
    return target == NO_TARGET ? "" : met ? "met" : "MISSED";
  }
}
