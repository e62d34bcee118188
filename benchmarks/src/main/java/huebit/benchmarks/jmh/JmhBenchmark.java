package huebit.benchmarks.jmh;

import huebit.benchmarks.speed.Workload;
import huebit.explore.Sweep;
import huebit.explore.SweepOptions;
import huebit.explore.SweepResult;
import huebit.fixedpoint.sim.Simulator;
import huebit.io.Progress;
import huebit.model.stage.Reference;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.Main;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Takes JMH's own arguments. An operation is a pixel, so that ops/us reads as Mpx/s. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class JmhBenchmark {
  private static final int SWEPT = 1 << 24;
  private static final SweepOptions ONE_THREAD = SweepOptions.DEFAULT.withThreads(1);

  @Param({"six-hue", "six-hue-dense", "cmyk", "xyz-to-cmyk"})
  public String design;

  private Workload workload;
  private Simulator simulator;
  private Reference.Batch reference;
  private int[][] codes;
  private double[][] values;

  public static void main(String[] args) throws IOException {
    Main.main(args);
  }

  @Setup
  public void setUp() {
    workload = Workload.named(design);
    simulator = workload.design().circuit().simulator();
    reference = workload.design().circuit().reference().batch();
    codes = workload.newOutputs();
    values = new double[codes.length][Workload.PIXELS];
  }

  @Benchmark
  @OperationsPerInvocation(Workload.PIXELS)
  public int[][] model() {
    simulator.run(workload.pixels(), codes, Workload.PIXELS);
    return codes;
  }

  @Benchmark
  @OperationsPerInvocation(Workload.PIXELS)
  public double[][] reference() {
    for (int channel = 0; channel < workload.pixels().length; channel++) {
      int[] in = workload.pixels()[channel];
      for (int i = 0; i < in.length; i++) {
        values[channel][i] = in[i];
      }
    }
    reference.apply(values, Workload.PIXELS);
    return values;
  }

  @Benchmark
  @OperationsPerInvocation(SWEPT)
  public SweepResult sweep() {
    return Sweep.run(workload.design(), ONE_THREAD, Progress.NONE);
  }

  /** What a short-lived simulator costs; here an operation is one simulator. */
  @Benchmark
  @OutputTimeUnit(TimeUnit.SECONDS)
  public Simulator build() {
    return Simulator.of(workload.design().circuit().flatGraph());
  }
}
