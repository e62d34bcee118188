package huebit.vectors.layout;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Overflow;
import java.math.BigInteger;

/**
 * One field of one word of a memory, and the bits of a file's word that hold it.
 *
 * @param address in the flat memory
 * @param bits the field's width with its padding, at most 64
 */
public record Cell(
    int address, int field, Format format, int lowestBit, int bits, Arrangement.Lanes lanes) {
  /** The bits that stand for a code. */
  public long encode(long code) {
    if (!format.signed()) {
      return code & mask(format.width());
    }
    int width = lanes.signExtended() ? bits : format.width();
    boolean magnitude = lanes.signMagnitude() && code < 0;
    return (magnitude ? (1L << (width - 1)) | -code : code) & mask(width);
  }

  /** The code that bits stand for, whatever their padding. */
  public long decode(long pattern) {
    if (format.signed() && lanes.signMagnitude()) {
      int sign = (lanes.signExtended() ? bits : format.width()) - 1;
      long magnitude = pattern & format.maxCode();
      return ((pattern >> sign) & 1) == 1 ? -magnitude : magnitude;
    }
    return Overflow.WRAP.apply(pattern, format);
  }

  /** Whether bits are a code with the layout's padding; sign-magnitude has a second zero. */
  public boolean isWellPadded(long pattern) {
    boolean minusZero = format.signed() && lanes.signMagnitude() && pattern == (encode(-1) ^ 1);
    return minusZero || pattern == encode(decode(pattern));
  }

  /** This cell's bits of a file's word. */
  public long patternIn(BigInteger word) {
    return word.shiftRight(lowestBit).longValue() & mask(bits);
  }

  /** A pattern as an unsigned number. */
  public static BigInteger unsigned(long pattern) {
    BigInteger low = BigInteger.valueOf(pattern & Long.MAX_VALUE);
    return pattern < 0 ? low.setBit(Long.SIZE - 1) : low;
  }

  private static long mask(int width) {
    return -1L >>> (Long.SIZE - width);
  }
}
