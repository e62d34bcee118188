package huebit.fixedpoint.sim;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Range;
import huebit.fixedpoint.sim.lanes.Algebra;
import huebit.fixedpoint.sim.lanes.Lowering;
import huebit.fixedpoint.sim.lanes.Node;
import java.util.ArrayList;
import java.util.List;

/** Builds a simulator with one more output than its graph: a word of alarms for each pixel. */
public final class Monitor {
  /** A signal and the codes that raise no alarm. */
  public record Watch(Signal signal, Range quiet) {
    /** Raised where a resize has to saturate or wrap. */
    public static Watch overflowOf(Signal resize) {
      return new Watch(((Op.Fit) resize.op()).value(), Range.of(resize.format()));
    }
  }

  private Monitor() {}

  /** Bit k of the last output is set where any of list k's watches is raised; at most 32 lists. */
  public static Simulator of(Graph graph, List<List<Watch>> alarms) {
    return new Tiers(graph, lowering -> results(graph, lowering, alarms));
  }

  private static List<Node> results(Graph graph, Lowering lowering, List<List<Watch>> alarms) {
    Algebra lanes = lowering.lanes();
    Node word = lanes.constant(0);
    for (int bit = 0; bit < alarms.size(); bit++) {
      Node raised = lanes.constant(0);
      for (Watch watch : alarms.get(bit)) {
        raised = lanes.or(raised, negativeIfRaised(lowering, watch));
      }
      word = lanes.or(word, lanes.and(lanes.sign(raised), (long) (1 << bit)));
    }
    List<Node> results = new ArrayList<>(graph.outputs().stream().map(lowering::of).toList());
    results.add(word);
    return results;
  }

  private static Node negativeIfRaised(Lowering lowering, Watch watch) {
    Algebra lanes = lowering.lanes();
    Node code = lowering.of(watch.signal());
    return lanes.or(
        lowering.masks().negativeIfLess(code, lanes.constant(watch.quiet().min())),
        lowering.masks().negativeIfLess(lanes.constant(watch.quiet().max()), code));
  }
}
