package huebit.vectors.romfile;

import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.Locale;

/** Unsigned bit patterns as bytes and as digits. */
public final class Patterns {
  private Patterns() {}

  /** The bytes that hold a word. */
  public static int bytes(int width) {
    return (width + 7) / 8;
  }

  public static int hexDigits(int width) {
    return (width + 3) / 4;
  }

  /** Lower-case digits, zero-padded to the width. */
  public static String hex(BigInteger word, int width) {
    return padded(digits(word, 16), hexDigits(width));
  }

  /** As reports show a word: {@code 0x0F85}. */
  public static String shown(BigInteger word, int width) {
    return "0x" + hex(word, width).toUpperCase(Locale.ROOT);
  }

  public static String binary(BigInteger word, int width) {
    return padded(digits(word, 2), width);
  }

  public static String digits(BigInteger word, int radix) {
    return word.bitLength() < Long.SIZE
        ? Long.toString(word.longValue(), radix)
        : word.toString(radix);
  }

  /** The low {@code width} bits of a number, which for a negative one is its two's complement. */
  public static BigInteger masked(BigInteger number, int width) {
    return number.and(BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE));
  }

  public static byte[] toBytes(BigInteger word, int size, ByteOrder order) {
    return ordered(bigEndian(word, size), order);
  }

  public static BigInteger fromBytes(byte[] bytes, ByteOrder order) {
    return new BigInteger(1, ordered(bytes, order));
  }

  static byte[] bigEndian(BigInteger word, int size) {
    byte[] least = word.toByteArray();
    byte[] bytes = new byte[size];
    int kept = Math.min(size, least.length);
    System.arraycopy(least, least.length - kept, bytes, size - kept, kept);
    return bytes;
  }

  private static byte[] ordered(byte[] bytes, ByteOrder order) {
    if (order.equals(ByteOrder.BIG_ENDIAN)) {
      return bytes;
    }
    byte[] reversed = new byte[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      reversed[i] = bytes[bytes.length - 1 - i];
    }
    return reversed;
  }

  private static String padded(String digits, int length) {
    return digits.length() >= length ? digits : "0".repeat(length - digits.length()) + digits;
  }
}
