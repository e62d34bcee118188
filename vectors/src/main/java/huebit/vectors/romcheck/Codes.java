package huebit.vectors.romcheck;

import huebit.fixedpoint.Format;
import huebit.io.text.Numbers;
import huebit.vectors.layout.Cell;
import huebit.vectors.romfile.Patterns;
import java.math.BigInteger;

/** A field's code as reports show it. */
public final class Codes {
  private static final double DECIMALS_PER_BIT = 0.30103;

  private Codes() {}

  /** {@code -0.1201 (0xF85)}, with enough decimals to tell neighbouring codes apart. */
  public static String shown(long code, Format format) {
    return shown(code, format, code & (-1L >>> (Long.SIZE - format.width())), format.width());
  }

  static String shown(long code, Format format, long pattern, int bits) {
    int fraction = Math.max(0, format.fractionBits());
    int decimals = Math.min(fraction, Math.max(4, (int) Math.ceil(fraction * DECIMALS_PER_BIT)));
    return Numbers.fixed(format.value(code), decimals)
        + " ("
        + Patterns.shown(Cell.unsigned(pattern), bits)
        + ")";
  }

  /** {@code +1 LSB}. */
  public static String difference(long found, long expected) {
    BigInteger steps = BigInteger.valueOf(found).subtract(BigInteger.valueOf(expected));
    return (steps.signum() > 0 ? "+" : "") + steps + " LSB";
  }
}
