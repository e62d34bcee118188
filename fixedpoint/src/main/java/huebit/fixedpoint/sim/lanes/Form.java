package huebit.fixedpoint.sim.lanes;

import java.util.Map;
import java.util.TreeMap;

/**
 * A sum of terms, each times a whole number other than zero. A term is a signal's id or one of the
 * constants below. Arithmetic that outgrows a long throws ArithmeticException.
 */
record Form(Map<Integer, Long> factors) {
  static final int ONE = -1;

  /** The lowest of three sorted signals. */
  static final int LOW = -2;

  /** The middle one less the lowest. */
  static final int LOWER_GAP = -3;

  /** The highest less the middle one. */
  static final int UPPER_GAP = -4;

  static final Form ZERO = new Form(Map.of());

  static Form of(int term) {
    return new Form(Map.of(term, 1L));
  }

  static Form constant(long value) {
    return value == 0 ? ZERO : new Form(Map.of(ONE, value));
  }

  long factor(int term) {
    return factors.getOrDefault(term, 0L);
  }

  boolean isConstant() {
    return factors.size() == (factors.containsKey(ONE) ? 1 : 0);
  }

  /** This plus a multiple of another. */
  Form plus(long times, Form other) {
    if (times == 0 || other.factors.isEmpty()) {
      return this;
    }
    Map<Integer, Long> sum = new TreeMap<>(factors);
    other.factors.forEach(
        (term, factor) -> sum.merge(term, Math.multiplyExact(times, factor), Math::addExact));
    sum.values().removeIf(factor -> factor == 0);
    return new Form(sum);
  }

  /** Whether it is sure to reach a value, given that the gaps in it are at least one. */
  boolean isAtLeast(long least) {
    long lowest = 0;
    for (Map.Entry<Integer, Long> entry : factors.entrySet()) {
      int term = entry.getKey();
      boolean rising = (term == LOWER_GAP || term == UPPER_GAP) && entry.getValue() > 0;
      if (term != ONE && !rising) {
        return false;
      }
      lowest = Math.addExact(lowest, entry.getValue());
    }
    return lowest >= least;
  }
}
