package huebit.benchmarks.speed;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.sim.Simulator;
import huebit.fixedpoint.sim.lanes.Lowering;
import huebit.fixedpoint.sim.loops.StepRunner;
import java.lang.management.ManagementFactory;

/** Times huebit's simulator as peer.h times a peer. */
final class Rates {
  static final double ROUND_SECONDS = 0.01;

  private Rates() {}

  /** The design's own simulator, told of a long job. */
  static Simulator launched(Workload workload) {
    Simulator simulator = workload.design().circuit().simulator();
    simulator.expect(Long.MAX_VALUE);
    return simulator;
  }

  /** The tier at which it stays on a Java that withholds the vector module. */
  static Simulator unfused(Workload workload) {
    Graph graph = workload.design().circuit().flatGraph();
    StepRunner steps =
        new StepRunner(
            Lowering.shortest(
                graph, lowering -> graph.outputs().stream().map(lowering::of).toList()));
    return (in, out, count) -> steps.run(in, out, 0, count);
  }

  /**
   * The best rate in Mpx/s over some seconds of CPU time, once the outputs are seen to be right.
   */
  static double of(Simulator simulator, Workload workload, double seconds) {
    int[][] outputs = workload.newOutputs();
    double best = 0;
    for (double end = cpuSeconds() + seconds; cpuSeconds() < end; ) {
      double start = cpuSeconds();
      double spent = 0;
      long rounds = 0;
      while (spent < ROUND_SECONDS) {
        simulator.run(workload.pixels(), outputs, Workload.PIXELS);
        rounds++;
        spent = cpuSeconds() - start;
      }
      best = Math.max(best, 1e-6 * Workload.PIXELS * (double) rounds / spent);
    }
    if (workload.largestDifference(outputs) > 0) {
      throw new IllegalStateException("the simulator differs from the interpreter");
    }
    return best;
  }

  /** Of this thread. */
  static double cpuSeconds() {
    return 1e-9 * (double) ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
