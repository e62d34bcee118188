package huebit.fixedpoint;

import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A fixed-point format. {@code uI.F} is unsigned and I + F bits wide; {@code sI.F} is two's
 * complement and 1 + I + F bits wide. Either count may be negative.
 */
public record Format(boolean signed, int integerBits, int fractionBits) {
  private static final Pattern SPELLING =
      Pattern.compile("(u|s|q|uq|sq)(-?\\d{1,6})(?:\\.(-?\\d{1,6}))?");

  /**
   * Checks the width.
   *
   * @throws IllegalArgumentException if the format has no bits
   */
  public Format {
    if ((signed ? 1L : 0L) + integerBits + fractionBits < 1) {
      throw new IllegalArgumentException(
          (signed ? "s" : "u")
              + integerBits
              + "."
              + fractionBits
              + " has no bits; at least 1 is due");
    }
  }

  public static Format unsigned(int integerBits, int fractionBits) {
    return new Format(false, integerBits, fractionBits);
  }

  public static Format signed(int integerBits, int fractionBits) {
    return new Format(true, integerBits, fractionBits);
  }

  /**
   * Reads {@code u8}, {@code u8.2} or {@code s1.10}.
   *
   * @throws IllegalArgumentException for any other text, and for {@code Q2.10} and {@code s12},
   *     which tools read in two ways
   */
  public static Format parse(String text) {
    Matcher parts = SPELLING.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "not a format; write uI.F or sI.F, such as u8 (8 bits) or s1.10 (12 bits)");
    }
    int first = Integer.parseInt(parts.group(2));
    boolean pointed = parts.group(3) != null;
    int fraction = pointed ? Integer.parseInt(parts.group(3)) : 0;
    return switch (parts.group(1)) {
      case "u" -> unsigned(first, fraction);
      case "s" -> {
        if (!pointed) {
          throw ambiguous(signed(Math.max(0, first - 1), 0), signed(first, 0));
        }
        yield signed(first, fraction);
      }
      case "uq" ->
          throw new IllegalArgumentException(
              "Q notation is not used; write "
                  + (pointed ? unsigned(first, fraction) : unsigned(0, first)).withWidth());
      default ->
          throw pointed
              ? ambiguous(signed(first - 1, fraction), signed(first, fraction))
              : ambiguous(signed(0, first), unsigned(0, first));
    };
  }

  /** The narrowest format with these fraction bits that holds every code from min to max. */
  public static Format holding(BigInteger min, BigInteger max, int fractionBits) {
    // bitLength is the least n with -2^n <= code < 2^n.
    int bits = Math.max(min.bitLength(), max.bitLength());
    return min.signum() < 0
        ? signed(bits - fractionBits, fractionBits)
        : unsigned(Math.max(1, bits) - fractionBits, fractionBits);
  }

  /** The total number of bits, the sign included. */
  public int width() {
    return (signed ? 1 : 0) + integerBits + fractionBits;
  }

  /**
   * The smallest code.
   *
   * @throws ArithmeticException if it does not fit a long; see {@link Fixed#min}
   */
  public long minCode() {
    return signed ? -maxCode() - 1 : 0;
  }

  /**
   * The largest code.
   *
   * @throws ArithmeticException if it does not fit a long; see {@link Fixed#max}
   */
  public long maxCode() {
    int bits = integerBits + fractionBits;
    if (bits >= Long.SIZE) {
      throw new ArithmeticException("the codes of " + withWidth() + " do not fit a long");
    }
    return ~(-1L << bits);
  }

  /** The code that stands for 1.0: the largest code of an integer format, else 2^F. */
  public long fullScale() {
    return fractionBits <= 0 ? maxCode() : BigInteger.ONE.shiftLeft(fractionBits).longValueExact();
  }

  public boolean holds(long code) {
    return code >= minCode() && code <= maxCode();
  }

  /** The real number that a code stands for. */
  public double value(long code) {
    return Math.scalb((double) code, -fractionBits);
  }

  /** For messages: {@code s1.10 (12 bits)}. */
  public String withWidth() {
    return this + " (" + width() + (width() == 1 ? " bit)" : " bits)");
  }

  @Override
  public String toString() {
    return (signed ? "s" : "u")
        + integerBits
        + (signed || fractionBits != 0 ? "." + fractionBits : "");
  }

  private static IllegalArgumentException ambiguous(Format one, Format other) {
    return new IllegalArgumentException(
        "ambiguous; write " + one.withWidth() + " or " + other.withWidth());
  }
}
