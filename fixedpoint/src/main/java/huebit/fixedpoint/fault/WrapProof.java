package huebit.fixedpoint.fault;

import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import java.util.List;

/** Proves by ranges that no pixel makes a signal wrap, with the memories' contents as they are. */
public final class WrapProof {
  /** How often the sides of the input cube are halved, at most. */
  private static final int HALVINGS = 3;

  private final List<Signal> wrapping;
  private final SoundSpans spans;

  private WrapProof(Graph graph, List<Signal> wrapping) {
    this.wrapping = wrapping;
    Work work = new Work();
    spans = new SoundSpans(graph, new Wiring(graph), new TableSpans(graph, work), work);
  }

  /** True only if nothing ever wraps; false says nothing. */
  public static boolean neverWraps(Graph graph) {
    List<Signal> wrapping =
        graph.signals().stream()
            .filter(signal -> signal.op() instanceof Op.Fit fit && fit.overflow() == Overflow.WRAP)
            .toList();
    return wrapping.isEmpty() || new WrapProof(graph, wrapping).holds(Box.of(graph), HALVINGS);
  }

  private boolean holds(Box box, int halvings) {
    spans.cover(box);
    return wrapping.stream()
            .allMatch(fit -> spans.of(((Op.Fit) fit.op()).value()).fits(fit.format()))
        || (halvings > 0 && box.parts().stream().allMatch(part -> holds(part, halvings - 1)));
  }
}
