package huebit.rtl.pipeline;

import static huebit.rtl.netlist.Exprs.and;
import static huebit.rtl.netlist.Exprs.anyDiffers;
import static huebit.rtl.netlist.Exprs.choice;
import static huebit.rtl.netlist.Exprs.not;
import static huebit.rtl.netlist.Exprs.or;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Rounding;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Range;
import huebit.rtl.netlist.Expr;
import huebit.rtl.netlist.Literal;
import huebit.rtl.netlist.Operand;
import huebit.rtl.netlist.Type;

/** Rounding and saturation as tests of bits, which need no carry chain of their own. */
final class Resizing {
  private Resizing() {}

  /** Whether one is added to the bits that stay. */
  static Expr roundsUp(Operand value, int dropped, Rounding mode) {
    Expr inexact = anyDiffers(value, 0, dropped, 0);
    Expr half = value.bit(dropped - 1);
    Expr sticky = anyDiffers(value, 0, dropped - 1, 0);
    Expr odd = value.bit(dropped);
    return switch (mode) {
      case FLOOR -> Literal.LOW;
      case CEIL -> inexact;
      case TOWARD_ZERO -> and(value.sign(), inexact);
      case HALF_UP -> half;
      case HALF_DOWN -> and(half, sticky);
      case HALF_AWAY -> and(half, or(sticky, not(value.sign())));
      case HALF_TOWARD_ZERO -> and(half, or(sticky, value.sign()));
      case HALF_EVEN -> and(half, or(sticky, odd));
      case HALF_ODD -> and(half, or(sticky, not(odd)));
    };
  }

  /** A value fits when every bit above the target's magnitude equals its sign. */
  static Expr saturated(Operand value, Range range, Format target) {
    Type type = Type.of(target);
    int kept = type.width() - (type.signed() ? 1 : 0);
    int above = value.type().width() - (value.type().signed() ? 1 : 0) - kept;
    Expr result = value.as(type);
    if (range.max() > target.maxCode()) {
      // Into an unsigned target, the test for too low comes first and takes every negative value.
      Expr positive = type.signed() ? not(value.sign()) : Literal.HIGH;
      Expr tooHigh = and(positive, anyDiffers(value, kept, above, 0));
      result = choice(tooHigh, new Literal(target.maxCode(), type), result);
    }
    if (range.min() < target.minCode()) {
      Expr beyond = type.signed() ? anyDiffers(value, kept, above, 1) : Literal.HIGH;
      result = choice(and(value.sign(), beyond), new Literal(target.minCode(), type), result);
    }
    return result;
  }

  /** What a reader should know about a signal that loses bits; empty for any other. */
  static String remark(Signal signal) {
    if (signal.op() instanceof Op.Round round) {
      return "Round "
          + round.value().format()
          + " to "
          + signal.format()
          + ", "
          + round.mode()
          + ".";
    }
    if (signal.op() instanceof Op.Fit fit
        && !Range.of(signal.format()).contains(fit.value().range())) {
      return "Fit "
          + fit.value().format()
          + " into "
          + signal.format()
          + ": "
          + fit.overflow()
          + ".";
    }
    return "";
  }
}
