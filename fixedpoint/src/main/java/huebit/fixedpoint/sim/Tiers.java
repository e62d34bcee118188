package huebit.fixedpoint.sim;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.sim.fused.FusedRunner;
import huebit.fixedpoint.sim.fused.WarmUp;
import huebit.fixedpoint.sim.lanes.Lowering;
import huebit.fixedpoint.sim.lanes.Node;
import huebit.fixedpoint.sim.loops.StepRunner;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A simulator that spends on its own speed about as much time as it has spent on pixels: it starts
 * with plain steps, then looks for a shorter program, then has fused loops compiled on another
 * thread. All give the same bits.
 */
final class Tiers implements Simulator {
  /** In steps times pixels; some tens of milliseconds. */
  private static final long WORTH_SHORTENING = 1L << 28;

  /** Likewise; most of a second. */
  private static final long WORTH_FUSING = 1L << 33;

  private final Graph graph;
  private final Function<Lowering, List<Node>> results;
  private final AtomicLong work = new AtomicLong();
  private final AtomicBoolean shortened = new AtomicBoolean();
  private final AtomicBoolean fusing = new AtomicBoolean();
  private volatile StepRunner steps;
  private volatile @Nullable FusedRunner fused;

  /** {@code results} builds the outputs on a lowering of the graph. */
  Tiers(Graph graph, Function<Lowering, List<Node>> results) {
    this.graph = graph;
    this.results = results;
    Lowering plain = Lowering.plain(graph);
    this.steps = new StepRunner(plain.program(results.apply(plain)));
  }

  @Override
  public void run(int[][] inputs, int[][] outputs, int count) {
    FusedRunner fast = fused;
    if (fast == null && !fusing.get()) {
      prepareFor(work.addAndGet(workOf(count)));
    }
    steps.run(inputs, outputs, fast == null ? 0 : fast.run(inputs, outputs, count), count);
  }

  @Override
  public void expect(long pixels) {

    prepareFor(workOf(pixels));
  }

  private long workOf(long pixels) {
    return Math.min(pixels, WORTH_FUSING) * steps.program().length();
  }

  private void prepareFor(long amount) {
    if (amount >= WORTH_SHORTENING && !shortened.getAndSet(true)) {
      steps = new StepRunner(Lowering.shortest(graph, results));
    }

    if (amount >= WORTH_FUSING && !fusing.getAndSet(true)) {
      Thread thread =
          new Thread(
              () -> fused = WarmUp.faster(steps, graph.inputs()).orElse(null), "huebit-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }
}
