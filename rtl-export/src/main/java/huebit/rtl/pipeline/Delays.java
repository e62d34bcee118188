package huebit.rtl.pipeline;

import huebit.rtl.netlist.Expr;
import huebit.rtl.netlist.Expr.Relation;
import huebit.rtl.netlist.Literal;
import huebit.rtl.netlist.Operand;
import huebit.rtl.netlist.Wiring;

/**
 * Estimates the delay of logic, with its routing, in tenths of a nanosecond on an iCE40 HX. Faster
 * devices keep much the same proportions, and only those decide where registers go.
 */
final class Delays {
  /** What a stage may take by default: 74.25 MHz allows 13.4 ns, less the register and a margin. */
  static final int STAGE = 90;

  /** From the clock to the data of a block RAM, beyond what a flip-flop takes. */
  static final int ROM_OUTPUT = 25;

  private static final int LUT = 13;
  private static final int LUT_INPUTS = 4;

  private Delays() {}

  static int of(Expr expr) {
    if (expr instanceof Expr.Choice choice) {
      return Math.max(of(choice.condition()) + fanOut(choice), of(choice.otherwise())) + LUT;
    }
    return own(expr) + expr.parts().stream().mapToInt(Delays::of).max().orElse(0);
  }

  private static int own(Expr expr) {
    if (expr instanceof Expr.Sum sum) {
      return carryChain(sum.type().width()) + (sum.subtract() ? LUT : 0);
    }
    if (expr instanceof Expr.Product product) {
      int rows = Math.min(rows(product.a()), rows(product.b()));
      // Each level of full adders turns three partial products into two.
      int levels = 0;
      for (int left = rows; left > 2; left -= left / 3) {
        levels++;
      }
      return (1 + levels) * LUT + carryChain(product.type().width());
    }
    if (expr instanceof Expr.Compare compare) {
      int width = compare.a().type().width();
      boolean equality =
          compare.relation() == Relation.EQUAL || compare.relation() == Relation.UNEQUAL;
      return equality
          ? tree(compare.b() instanceof Literal ? width : 2 * width)
          : LUT + carryChain(width);
    }
    if (expr instanceof Expr.Case choices) {
      return tree(3 * (choices.branches().size() + 1)) + LUT + fanOut(choices);
    }
    return expr instanceof Expr.Gate || expr instanceof Expr.Word ? LUT : 0;
  }

  private static int rows(Operand factor) {
    if (factor instanceof Literal literal) {
      return Long.bitCount(literal.value());
    }
    return factor instanceof Wiring wiring ? wiring.count() : factor.type().width();
  }

  private static int carryChain(int width) {
    return LUT + 3 + 3 * width / 2;
  }

  private static int tree(int inputs) {
    return inputs <= LUT_INPUTS ? LUT : LUT + tree((inputs + LUT_INPUTS - 1) / LUT_INPUTS);
  }

  /** A select line drives a LUT for each bit. */
  private static int fanOut(Expr selected) {
    return selected.type().width() / 3;
  }
}
