package huebit.fixedpoint.graph;

/** Proves that one code never exceeds another, from how the two are built of minima and maxima. */
final class Order {
  /** Enough for a sorting network of three; the search is exponential in it. */
  private static final int MAX_DEPTH = 6;

  private Order() {}

  static boolean provesAtMost(Signal a, Signal b) {
    return atMost(a, b, MAX_DEPTH);
  }

  private static boolean atMost(Signal left, Signal right, int depth) {
    Signal a = source(left);
    Signal b = source(right);
    if (a.equals(b) || a.range().max() <= b.range().min()) {
      return true;
    }
    if (depth == 0) {
      return false;
    }
    int rest = depth - 1;
    if (a.op() instanceof Op.Binary op) {
      if (op.operator() == Operator.MIN && (atMost(op.a(), b, rest) || atMost(op.b(), b, rest))) {
        return true;
      }
      if (op.operator() == Operator.MAX && atMost(op.a(), b, rest) && atMost(op.b(), b, rest)) {
        return true;
      }
    }
    return b.op() instanceof Op.Binary op
        && ((op.operator() == Operator.MAX && (atMost(a, op.a(), rest) || atMost(a, op.b(), rest)))
            || (op.operator() == Operator.MIN
                && atMost(a, op.a(), rest)
                && atMost(a, op.b(), rest)));
  }

  private static Signal source(Signal signal) {
    return signal.op() instanceof Op.Shift wire && wire.bits() == 0 ? source(wire.value()) : signal;
  }
}
