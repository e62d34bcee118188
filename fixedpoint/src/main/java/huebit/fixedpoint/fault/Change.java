package huebit.fixedpoint.fault;

import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;

/** What a fault does to one signal. */
public sealed interface Change {
  Signal signal();

  /** One bit is always set or always clear. */
  record Stuck(Signal signal, int bit, boolean set) implements Change {
    /** What the bit adds to the code when it is set. */
    long weight() {
      return signal.format().signed() && bit == signal.width() - 1 ? -1L << bit : 1L << bit;
    }
  }

  /** Another operation on the same operands, or a constant, computes the signal. */
  record Replaced(Signal signal, Op op) implements Change {}

  /**
   * The signal is off by an amount that depends on an earlier one.
   *
   * @param amounts for each code of {@code source}, an unsigned signal; each is -1, 0 or 1
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Offset(Signal signal, Signal source, byte[] amounts) implements Change {}
}
