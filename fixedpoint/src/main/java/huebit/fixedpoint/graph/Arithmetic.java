package huebit.fixedpoint.graph;

import huebit.fixedpoint.Rounding;
import huebit.fixedpoint.memory.Range;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Compound operations whose results are provably narrower than their parts suggest. */
public final class Arithmetic {
  private Arithmetic() {}

  /** {@code a + fraction (b - a)}, exactly. */
  public static Signal lerp(Signal a, Signal b, Signal fraction) {
    return walk(List.of(a, b), List.of(fraction));
  }

  /**
   * The first point plus each fraction times the step to the next point, exactly.
   *
   * @throws IllegalArgumentException unless {@code 1 >= f1 >= f2 >= .. >= 0} can be proved
   */
  public static Signal walk(List<Signal> points, List<Signal> fractions) {
    List<Signal> terms = new ArrayList<>(List.of(points.get(0)));
    for (int i = 0; i < fractions.size(); i++) {
      Signal fraction = fractions.get(i);
      int bits = fraction.format().fractionBits();
      boolean falling =
          i == 0
              || (bits == fractions.get(i - 1).format().fractionBits()
                  && Order.provesAtMost(fraction, fractions.get(i - 1)));
      if (!falling || bits < 0 || !new Range(0, 1L << bits).contains(fraction.range())) {
        throw new IllegalArgumentException("the fractions of a walk must fall from 1 to 0");
      }
      terms.add(fraction.times(points.get(i + 1).minus(points.get(i))));
    }
    int fractionBits = Signal.finestOf(terms);
    int half = (terms.size() + 1) / 2;
    // Each partial sum from the start has weights 1 - f1, f1 - f2, .., fn on the points. None is
    // negative and they add up to 1, so it lies between the lowest point and the highest.
    Range hull =
        points.stream()
            .map(point -> point.extendedTo(fractionBits).range())
            .reduce(Range::hull)
            .orElseThrow();
    Signal head = terms.get(0);
    for (Signal term : terms.subList(1, half)) {
      head = sumWithin(head, term, hull, fractionBits);
    }
    return sumWithin(head, Signal.sum(terms.subList(half, terms.size())), hull, fractionBits);
  }

  /**
   * {@code min(1, part / whole)} rounded to some fraction bits, by long division: one subtraction a
   * bit, no multiplier, and exact in every rounding mode. Both are integers, and whole is positive.
   */
  public static Signal ratio(
      Signal part, Signal whole, int fractionBits, Rounding mode, String key) {
    if (part.range().min() < 0 || whole.range().min() < 1) {
      throw new IllegalArgumentException("a ratio needs part >= 0 and whole >= 1");
    }
    GraphBuilder graph = part.graph();
    int guardBits = mode == Rounding.FLOOR ? 0 : 1;
    Signal rest = part.min(whole);
    Signal quotient = graph.constant(0);
    for (int bit = 0; bit <= fractionBits + guardBits; bit++) {
      Signal trial = bit == 0 ? rest : rest.times(2);
      Signal goes = whole.isAtMost(trial);
      // trial < 2 whole, so taking whole away where it goes leaves 0 <= rest < whole.
      rest =
          graph.derive(
              new Op.Select(goes, 0, List.of(trial, trial.minus(whole))),
              Bounds.of(new Range(0, whole.range().max() - 1)),
              0);
      quotient = quotient.times(2).plus(goes);
    }
    int bits = fractionBits + 2 * guardBits;
    if (guardBits > 0) {
      // A sticky bit tells a tie from a little more than a tie.
      quotient = quotient.times(2).plus(graph.constant(0).isLess(rest));
    }
    // part <= whole, so the quotient is at most 1.
    Bounds unit = new Bounds(BigInteger.ZERO, BigInteger.ONE.shiftLeft(bits));
    return graph.derive(new Op.Shift(quotient, 0), unit, bits).round(fractionBits, mode, key);
  }

  private static Signal sumWithin(Signal a, Signal b, Range hull, int fractionBits) {
    Op sum = new Op.Binary(Operator.ADD, a.extendedTo(fractionBits), b.extendedTo(fractionBits));
    return a.graph().derive(sum, Bounds.of(hull), fractionBits);
  }
}
