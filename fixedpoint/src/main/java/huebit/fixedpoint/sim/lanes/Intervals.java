package huebit.fixedpoint.sim.lanes;

import huebit.fixedpoint.memory.Range;

/** The range of an operation's result. One that may wrap around 64 bits can be {@link #ANY}. */
final class Intervals {
  static final Range ANY = new Range(Long.MIN_VALUE, Long.MAX_VALUE);
  static final Range INT = new Range(Integer.MIN_VALUE, Integer.MAX_VALUE);
  static final Range MASK = new Range(-1, 0);

  private Intervals() {}

  static Range of(Kind kind, Range a, Range b) {
    try {
      return switch (kind) {
        case ADD -> new Range(Math.addExact(a.min(), b.min()), Math.addExact(a.max(), b.max()));
        case SUBTRACT ->
            new Range(Math.subtractExact(a.min(), b.max()), Math.subtractExact(a.max(), b.min()));
        case MULTIPLY -> times(a, b.min()).hull(times(a, b.max()));
        case SHIFT_LEFT -> b.min() < Long.SIZE - 1 ? times(a, 1L << b.min()) : ANY;
        case SHIFT_RIGHT -> new Range(a.min() >> b.min(), a.max() >> b.min());
        case AND -> and(a, b);
        case MIN, MAX -> new Range(kind.apply(a.min(), b.min()), kind.apply(a.max(), b.max()));
        default -> bits(a.hull(b));
      };
    } catch (ArithmeticException overflow) {
      return ANY;
    }
  }

  /** The fewest bits that hold a range: in two's complement if it has negative codes. */
  static int width(Range range) {
    int magnitude = Long.SIZE - Long.numberOfLeadingZeros(bits(range).max());
    return range.min() < 0 ? magnitude + 1 : Math.max(1, magnitude);
  }

  /** Whether a range has at most so many codes. */
  static boolean hasAtMost(Range range, int codes) {
    return Long.compareUnsigned(range.max() - range.min(), codes) < 0;
  }

  private static Range times(Range a, long factor) {
    long one = Math.multiplyExact(a.min(), factor);
    long other = Math.multiplyExact(a.max(), factor);
    return new Range(Math.min(one, other), Math.max(one, other));
  }

  private static Range and(Range a, Range b) {
    if (MASK.contains(a) || MASK.contains(b)) {
      return (MASK.contains(a) ? b : a).hull(new Range(0, 0));
    }
    if (a.min() < 0 && b.min() < 0) {
      return bits(a.hull(b));
    }
    return new Range(
        0,
        Math.min(a.min() < 0 ? Long.MAX_VALUE : a.max(), b.min() < 0 ? Long.MAX_VALUE : b.max()));
  }

  /** Every code with as few bits as those of a range. */
  private static Range bits(Range range) {
    long used = Math.max(range.max(), 0) | Math.max(~range.min(), 0);
    long top = used == 0 ? 0 : -1L >>> Long.numberOfLeadingZeros(used);
    return new Range(range.min() < 0 ? ~top : 0, top);
  }
}
