package huebit.fixedpoint.fault;

import huebit.fixedpoint.Rounding;
import huebit.fixedpoint.graph.Op;

/** How much of an error survives a rounding, and how much another mode adds. */
final class RoundingHarm {
  /** An error up to this, plus any rest, fits a long. */
  private static final long HUGE = 1L << 60;

  private RoundingHarm() {}

  /** The harm to the result, from the harm to the operand. */
  static Harm passed(Op.Round op, Span sound, Span faulty, Harm harm) {
    int dropped = op.dropped();
    Span error = harm.error();
    if (error.min() < -HUGE || error.max() > HUGE) {
      return Harm.ANY;
    }
    Span both = sound.join(faulty);
    long[] biases = Bias.of(op.mode(), dropped);
    Span bias = Span.of(biases[both.min() < 0 ? 2 : 0]);
    for (int which = 0; which < Bias.CASES; which++) {
      bias = occurs(which, both) ? bias.join(Span.of(biases[which])) : bias;
    }
    if (harm.isNone() || (bias.isSingle() && harm.bits() <= Math.min(dropped, bias.zeros()))) {
      return Harm.NONE;
    }
    boolean sameCase = both.min() >= 0 || both.max() < 0 || biases[0] == biases[2];
    if (error.zeros() >= dropped + (bias.isSingle() ? 0 : 1) && sameCase) {
      return Harm.of(error.shiftedRight(dropped));
    }
    // Measure both results from the floor of the sound value plus the least bias.
    Span rest =
        sound.plus(Span.of(bias.min())).residue(dropped).plus(Span.of(0, bias.max() - bias.min()));
    Span steps = rest.plus(error).shiftedRight(dropped).minus(rest.shiftedRight(dropped));
    // Rounding never falls, so the error keeps its sign.
    return Harm.of(
        steps.meet(
            Span.of(error.min() < 0 ? Long.MIN_VALUE : 0, error.max() > 0 ? Long.MAX_VALUE : 0)));
  }

  /** The result of another mode minus the result of the operation's own. */
  static Span ofMode(Op.Round op, Rounding other, Span value) {
    long half = 1L << (op.dropped() - 1);
    Span rest = value.residue(op.dropped());
    boolean betweenHalves = rest.zeros() < op.dropped() - 1;
    boolean[] quarters = {
      false,
      betweenHalves && rest.min() < half,
      rest.min() <= half
          && half <= rest.max()
          && rest.zeros() >= Math.min(rest.known(), op.dropped() - 1),
      betweenHalves && rest.max() > half
    };
    Span difference = Span.ZERO;
    for (int which = 0; which < Bias.CASES; which++) {
      for (int quarter = 1; quarter < quarters.length; quarter++) {
        if (quarters[quarter] && occurs(which, value)) {
          long like = 4 * Bias.floorIn(which) + quarter;
          difference = difference.join(Span.of(other.apply(like, 2) - op.mode().apply(like, 2)));
        }
      }
    }
    return difference;
  }

  private static boolean occurs(int which, Span value) {
    return Bias.floorIn(which) < 0 ? value.min() < 0 : value.max() >= 0;
  }
}
