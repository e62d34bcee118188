package huebit.rtl.netlist;

import java.util.function.UnaryOperator;

/** An expression that costs no logic: a number, or bits of a net. */
public sealed interface Operand extends Expr permits Literal, Wiring {
  /** The bits from {@code lowest} up, as many as the type has; the value extends as far as due. */
  Operand bits(int lowest, Type as);

  /** The value times {@code 2^bits}, modulo the type's range. */
  Operand shiftedLeft(int bits, Type as);

  @Override
  Operand renamed(UnaryOperator<Net> nets);

  /** The value modulo the type's range. */
  default Operand as(Type type) {
    return bits(0, type);
  }

  default Operand bit(int position) {
    return bits(position, Type.BIT);
  }

  /** Whether the value is negative. */
  default Operand sign() {
    return bit(type().width());
  }
}
