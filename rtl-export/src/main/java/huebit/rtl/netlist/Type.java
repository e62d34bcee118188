package huebit.rtl.netlist;

import huebit.fixedpoint.Format;

/** The width and signedness of a net or an expression. */
public record Type(int width, boolean signed) {
  public static final Type BIT = unsigned(1);

  public static Type of(Format format) {
    return new Type(format.width(), format.signed());
  }

  public static Type unsigned(int width) {
    return new Type(width, false);
  }

  /** The narrowest type that holds every value of both. */
  public Type union(Type other) {
    boolean sign = signed || other.signed;
    return new Type(Math.max(magnitudeBits(), other.magnitudeBits()) + (sign ? 1 : 0), sign);
  }

  public boolean isBit() {
    return equals(BIT);
  }

  private int magnitudeBits() {
    return signed ? width - 1 : width;
  }
}
