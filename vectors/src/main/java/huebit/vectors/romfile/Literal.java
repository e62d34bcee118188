package huebit.vectors.romfile;

import huebit.io.text.Words;
import java.math.BigInteger;

/**
 * A number as a ROM file spells it.
 *
 * @param value with unknown digits read as 0
 * @param unknown whether a digit is x or z
 */
record Literal(BigInteger value, boolean unknown) {
  /** Reads digits with underscores, a sign and, except in decimal, x and z. */
  static Literal of(String token, int radix, Tokens place) {
    boolean negative = token.startsWith("-");
    boolean unknown = false;
    StringBuilder digits = new StringBuilder(token.length());
    for (int i = negative || token.startsWith("+") ? 1 : 0; i < token.length(); i++) {
      char c = token.charAt(i);
      if (c < 128 && Character.digit(c, radix) >= 0) {
        digits.append(c);
      } else if (radix != 10 && isUnknownDigit(c)) {
        digits.append('0');
        unknown = true;
      } else if (c != '_') {
        throw place.unexpected(token, describe(radix));
      }
    }
    if (digits.isEmpty()) {
      throw place.unexpected(token, describe(radix));
    }
    if (negative && radix != 10) {
      throw place.error(Words.quote(token) + " has a sign; write its two's complement");
    }
    BigInteger value =
        digits.length() < 16
            ? BigInteger.valueOf(Long.parseLong(digits, 0, digits.length(), radix))
            : new BigInteger(digits.toString(), radix);
    return new Literal(negative ? value.negate() : value, unknown);
  }

  /** An address, a depth or a width. Anything huge comes back as 2^40, past every limit. */
  static long count(String token, int radix, Tokens place) {
    Literal literal = of(token, radix, place);
    if (literal.unknown || literal.value.signum() < 0) {
      throw place.unexpected(token, describe(radix) + " with no sign and no unknown digit");
    }
    return literal.value.min(BigInteger.ONE.shiftLeft(40)).longValue();
  }

  static boolean isUnknownDigit(char c) {
    return c == 'x' || c == 'X' || c == 'z' || c == 'Z' || c == '?';
  }

  private static String describe(int radix) {
    return switch (radix) {
      case 2 -> "a binary number";
      case 8 -> "an octal number";
      case 10 -> "a whole decimal number";
      default -> "a hexadecimal number";
    };
  }
}
