package huebit.fixedpoint;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * A fixed-point value of any width. Arithmetic is exact: its result has a format that holds every
 * possible outcome, and bits are lost only in {@link #resize}.
 *
 * @param code the raw integer; the value is code / 2^F
 */
public record Fixed(BigInteger code, Format format) {
  /**
   * Checks the code.
   *
   * @throws IllegalArgumentException if the format does not hold it
   */
  public Fixed {
    if (code.bitLength() > magnitudeBits(format) || (code.signum() < 0 && !format.signed())) {
      throw new IllegalArgumentException("code " + code + " does not fit " + format.withWidth());
    }
  }

  public static Fixed ofCode(long code, Format format) {
    return new Fixed(BigInteger.valueOf(code), format);
  }

  /**
   * A real number rounded to some fraction bits, in the narrowest format that holds it.
   *
   * @throws IllegalArgumentException if the number is not finite
   */
  public static Fixed of(double value, int fractionBits, Rounding rounding) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(value + " is not a finite number");
    }
    // A double is a 53-bit integer times a power of two.
    int exactBits = 52 - Math.getExponent(value);
    BigInteger exact = BigInteger.valueOf((long) Math.scalb(value, exactBits));
    BigInteger code = rescale(exact, exactBits, fractionBits, rounding);
    return new Fixed(code, Format.holding(code, code, fractionBits));
  }

  public static Fixed min(Format format) {
    return new Fixed(format.signed() ? max(format).code.not() : BigInteger.ZERO, format);
  }

  public static Fixed max(Format format) {
    return new Fixed(
        BigInteger.ONE.shiftLeft(magnitudeBits(format)).subtract(BigInteger.ONE), format);
  }

  public Fixed plus(Fixed other) {
    int bits = Math.max(format.fractionBits(), other.format.fractionBits());
    // min a + min b <= a + b <= max a + max b
    BigInteger low = min(format).at(bits).add(min(other.format).at(bits));
    BigInteger high = max(format).at(bits).add(max(other.format).at(bits));
    return new Fixed(at(bits).add(other.at(bits)), Format.holding(low, high, bits));
  }

  public Fixed minus(Fixed other) {
    int bits = Math.max(format.fractionBits(), other.format.fractionBits());
    // min a - max b <= a - b <= max a - min b
    BigInteger low = min(format).at(bits).subtract(max(other.format).at(bits));
    BigInteger high = max(format).at(bits).subtract(min(other.format).at(bits));
    return new Fixed(at(bits).subtract(other.at(bits)), Format.holding(low, high, bits));
  }

  public Fixed times(Fixed other) {
    BigInteger lowA = min(format).code;
    BigInteger highA = max(format).code;
    BigInteger lowB = min(other.format).code;
    BigInteger highB = max(other.format).code;
    // Every min is <= 0 and every max >= 0: like signs give the top, unlike signs the bottom.
    BigInteger low = lowA.multiply(highB).min(highA.multiply(lowB));
    BigInteger high = lowA.multiply(lowB).max(highA.multiply(highB));
    int bits = format.fractionBits() + other.format.fractionBits();
    return new Fixed(code.multiply(other.code), Format.holding(low, high, bits));
  }

  /** Rounds first, then handles overflow. */
  public Fixed resize(Format target, Rounding rounding, Overflow overflow) {
    BigInteger rounded = rescale(code, format.fractionBits(), target.fractionBits(), rounding);
    return new Fixed(overflow.apply(rounded, target), target);
  }

  /** The exact value. */
  public BigDecimal value() {
    BigDecimal scale = BigDecimal.valueOf(2).pow(Math.abs(format.fractionBits()));
    BigDecimal raw = new BigDecimal(code);
    return format.fractionBits() < 0 ? raw.multiply(scale) : raw.divide(scale);
  }

  @Override
  public String toString() {
    return value().toPlainString() + " (" + format + ")";
  }

  private BigInteger at(int fractionBits) {
    return code.shiftLeft(fractionBits - format.fractionBits());
  }

  private static BigInteger rescale(BigInteger code, int from, int to, Rounding rounding) {
    return rounding.apply(code.shiftLeft(Math.max(0, to - from)), Math.max(0, from - to));
  }

  private static int magnitudeBits(Format format) {
    return format.integerBits() + format.fractionBits();
  }
}
