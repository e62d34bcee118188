package huebit.fixedpoint.graph;

import huebit.fixedpoint.memory.Range;
import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;

/** The range of a result, derived in exact arithmetic before it is known to fit a long. */
record Bounds(BigInteger min, BigInteger max) {
  static Bounds of(Range range) {
    return new Bounds(BigInteger.valueOf(range.min()), BigInteger.valueOf(range.max()));
  }

  static Bounds of(Operator operator, Signal left, Signal right) {
    Bounds a = of(left.range());
    Bounds b = of(right.range());
    return switch (operator) {
      case ADD -> new Bounds(a.min.add(b.min), a.max.add(b.max));
      case SUBTRACT -> {
        BigInteger low = a.min.subtract(b.max);
        // b <= a gives 0 <= a - b, which ranges alone cannot see.
        yield new Bounds(
            Order.provesAtMost(right, left) ? low.max(BigInteger.ZERO) : low,
            a.max.subtract(b.min));
      }
      case MULTIPLY -> {
        // A product is monotonic in each factor, so its extremes lie at the corners.
        List<BigInteger> corners =
            List.of(
                a.min.multiply(b.min),
                a.min.multiply(b.max),
                a.max.multiply(b.min),
                a.max.multiply(b.max));
        yield new Bounds(
            corners.stream().reduce(BigInteger::min).orElseThrow(),
            corners.stream().reduce(BigInteger::max).orElseThrow());
      }
      case MIN -> new Bounds(a.min.min(b.min), a.max.min(b.max));
      case MAX -> new Bounds(a.min.max(b.min), a.max.max(b.max));
      case LESS, AT_MOST, EQUAL, AND, OR, XOR -> new Bounds(BigInteger.ZERO, BigInteger.ONE);
    };
  }

  /** The image under a function that never falls. */
  Bounds map(UnaryOperator<BigInteger> rising) {
    return new Bounds(rising.apply(min), rising.apply(max));
  }

  Range toRange() {
    return new Range(min.longValueExact(), max.longValueExact());
  }
}
