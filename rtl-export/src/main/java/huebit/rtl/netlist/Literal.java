package huebit.rtl.netlist;

import java.util.List;
import java.util.function.UnaryOperator;

/** A number, which the constructor wraps into its type. */
public record Literal(long value, Type type) implements Operand {
  public static final Literal LOW = new Literal(0, Type.BIT);
  public static final Literal HIGH = new Literal(1, Type.BIT);

  public Literal {
    int spare = Long.SIZE - type.width();
    value = type.signed() ? value << spare >> spare : value << spare >>> spare;
  }

  /** The two's complement bits, in hexadecimal. */
  public String hex() {
    return Long.toHexString(new Literal(value, Type.unsigned(type.width())).value);
  }

  @Override
  public Literal bits(int lowest, Type as) {
    return new Literal(value >> Math.min(lowest, Long.SIZE - 1), as);
  }

  @Override
  public Literal shiftedLeft(int bits, Type as) {
    return new Literal(bits < Long.SIZE ? value << bits : 0, as);
  }

  @Override
  public List<Expr> parts() {
    return List.of();
  }

  @Override
  public Literal renamed(UnaryOperator<Net> nets) {
    return this;
  }
}
