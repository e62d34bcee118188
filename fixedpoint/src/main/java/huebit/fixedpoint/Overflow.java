package huebit.fixedpoint;

import java.math.BigInteger;
import java.util.Locale;

/** What happens to a code that its format cannot hold. */
public enum Overflow {
  /** It becomes the nearest code of the format. */
  SATURATE,
  /** Its high bits are dropped. */
  WRAP;

  /**
   * Brings a code into a format.
   *
   * @throws ArithmeticException if the format's codes do not fit a long
   */
  public long apply(long code, Format format) {
    long min = format.minCode();
    long max = format.maxCode();
    return switch (this) {
      case SATURATE -> Math.max(min, Math.min(max, code));
      case WRAP -> ((code - min) & (max - min)) + min;
    };
  }

  /** Brings a code into a format of any width. */
  public BigInteger apply(BigInteger code, Format format) {
    BigInteger min = Fixed.min(format).code();
    BigInteger max = Fixed.max(format).code();
    return switch (this) {
      case SATURATE -> code.min(max).max(min);
      case WRAP -> code.subtract(min).and(max.subtract(min)).add(min);
    };
  }

  /** The name in a design file. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
