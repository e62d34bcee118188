package huebit.fixedpoint.fault;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Operator;
import huebit.fixedpoint.graph.Signal;
import java.util.ArrayList;
import java.util.List;

/** Where a word enters or leaves the logic of one signal. A defect there spares its other users. */
record Pin(Signal signal, Signal word, Role role) {
  /** What the logic does with the word. */
  enum Role {
    RESULT,
    OPERAND,
    /** Only the comparator of a min or a max sees the defect; the word itself passes soundly. */
    COMPARED
  }

  /** The pins of words that depend on the pixel. An operand with one user is its source's pin. */
  static List<Pin> of(Graph graph) {
    Wiring wiring = new Wiring(graph);
    List<Pin> pins = new ArrayList<>();
    for (Signal signal : graph.signals()) {
      if (wiring.varies(signal.id()) && !(signal.op() instanceof Op.Shift)) {
        pins.add(new Pin(signal, signal, Role.RESULT));
      }
      for (Signal word : signal.op().operands().stream().distinct().toList()) {
        if (!wiring.varies(word.id())) {
          continue;
        }
        if (wiring.users(word.id()).length > 1 || wiring.isOutput(word.id())) {
          pins.add(new Pin(signal, word, Role.OPERAND));
        }
        if (signal.op() instanceof Op.Binary op
            && (op.operator() == Operator.MIN || op.operator() == Operator.MAX)) {
          pins.add(new Pin(signal, word, Role.COMPARED));
        }
      }
    }
    return pins;
  }

  /** Computes the signal as it is when this pin holds {@code wrong} and all else is sound. */
  void compute(Graph graph, Columns sound, long[] wrong, long[] out, int count) {
    if (role == Role.RESULT) {
      System.arraycopy(wrong, 0, out, 0, count);
      return;
    }
    Kernel.Operands seen = operand -> operand.equals(word) ? wrong : sound.of(operand);
    if (role == Role.OPERAND) {
      signal.op().accept(new Kernel(graph, signal, seen, out, count));
      return;
    }
    Op.Binary op = (Op.Binary) signal.op();
    boolean least = op.operator() == Operator.MIN;
    long[] low = seen.of(least ? op.a() : op.b());
    long[] high = seen.of(least ? op.b() : op.a());
    long[] a = sound.of(op.a());
    long[] b = sound.of(op.b());
    for (int i = 0; i < count; i++) {
      out[i] = low[i] < high[i] ? a[i] : b[i];
    }
  }
}
