package huebit.fixedpoint;

import java.math.BigInteger;
import java.util.Locale;

/** How bits below the binary point are dropped. The {@code HALF_} modes differ only on a tie. */
public enum Rounding {
  /** Toward minus infinity: the bits are simply dropped. */
  FLOOR,
  /** Toward plus infinity. */
  CEIL,
  TOWARD_ZERO,
  /** Ties toward plus infinity, unlike Java's {@code RoundingMode.HALF_UP}. */
  HALF_UP,
  /** Ties toward minus infinity. */
  HALF_DOWN,
  /** Ties away from zero. */
  HALF_AWAY,
  HALF_TOWARD_ZERO,
  HALF_EVEN,
  HALF_ODD;

  /**
   * Rounds {@code code / 2^dropped}.
   *
   * @throws IllegalArgumentException if {@code dropped} is negative
   */
  public long apply(long code, int dropped) {
    if (dropped <= 0 || dropped >= Long.SIZE - 1) {
      return apply(BigInteger.valueOf(code), dropped).longValueExact();
    }
    // Adding a half first, as hardware does, could overflow the long.
    long floor = code >> dropped;
    long rest = code - (floor << dropped);
    int againstHalf = Long.compare(rest, 1L << (dropped - 1));
    return rest != 0 && goesUp(againstHalf, code < 0, (floor & 1) != 0) ? floor + 1 : floor;
  }

  /**
   * Rounds {@code code / 2^dropped}.
   *
   * @throws IllegalArgumentException if {@code dropped} is negative
   */
  public BigInteger apply(BigInteger code, int dropped) {
    if (dropped < 0) {
      throw new IllegalArgumentException("cannot drop " + dropped + " bits");
    }
    return divide(code, BigInteger.ONE.shiftLeft(dropped));
  }

  /**
   * Rounds an exact quotient.
   *
   * @throws ArithmeticException if the denominator is not positive
   */
  public BigInteger divide(BigInteger numerator, BigInteger denominator) {
    BigInteger rest = numerator.mod(denominator);
    BigInteger floor = numerator.subtract(rest).divide(denominator);
    int againstHalf = rest.shiftLeft(1).compareTo(denominator);
    return rest.signum() != 0 && goesUp(againstHalf, numerator.signum() < 0, floor.testBit(0))
        ? floor.add(BigInteger.ONE)
        : floor;
  }

  /** The name in a design file, such as {@code half-up}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether a value strictly between two integers goes to the upper one. */
  private boolean goesUp(int againstHalf, boolean negative, boolean floorIsOdd) {
    boolean above = againstHalf > 0;
    boolean tie = againstHalf == 0;
    return switch (this) {
      case FLOOR -> false;
      case CEIL -> true;
      case TOWARD_ZERO -> negative;
      case HALF_UP -> above || tie;
      case HALF_DOWN -> above;
      case HALF_AWAY -> above || (tie && !negative);
      case HALF_TOWARD_ZERO -> above || (tie && negative);
      case HALF_EVEN -> above || (tie && floorIsOdd);
      case HALF_ODD -> above || (tie && !floorIsOdd);
    };
  }
}
