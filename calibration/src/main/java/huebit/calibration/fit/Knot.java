package huebit.calibration.fit;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/** The shape min(ap·T1, aq·T2), with aq:ap in lowest terms. It bends where T2/T1 = ap/aq. */
record Knot(int aq, int ap) {
  static final int MAX_WEIGHT = 15;

  /** The 143 shapes that a slot can have, by rising ap/aq. */
  static final List<Knot> ALL =
      IntStream.range(0, MAX_WEIGHT * MAX_WEIGHT)
          .mapToObj(i -> new Knot(1 + i / MAX_WEIGHT, 1 + i % MAX_WEIGHT))
          .filter(knot -> ArithmeticUtils.gcd(knot.aq(), knot.ap()) == 1)
          .sorted(Comparator.comparingDouble(knot -> knot.ap() / (double) knot.aq()))
          .toList();

  /** The shape's largest value where T1 + T2 = 1. */
  double peak() {
    return aq * ap / (double) (aq + ap);
  }

  /** How many times aq and ap can be multiplied, for a larger gain than the format holds. */
  int mostMultiple() {
    return MAX_WEIGHT / Math.max(aq, ap);
  }
}
