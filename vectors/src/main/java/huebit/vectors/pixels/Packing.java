package huebit.vectors.pixels;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Overflow;
import java.util.Collections;
import java.util.List;

/** Codes side by side in one hex word: the first in the top bits, with no padding between them. */
public final class Packing {
  private static final String DIGITS = "0123456789abcdef";

  private final List<Format> formats;
  private final int width;

  public Packing(List<Format> formats) {
    this.formats = List.copyOf(formats);
    this.width = formats.stream().mapToInt(Format::width).sum();
  }

  public static Packing of(Format format, int channels) {
    return new Packing(Collections.nCopies(channels, format));
  }

  public int width() {
    return width;
  }

  /** How many hex digits a word has. */
  public int digits() {
    return (width + 3) / 4;
  }

  /** One word, masked and zero-padded. */
  public String hex(long... codes) {
    char[] text = new char[digits()];
    int at = text.length;
    int nibble = 0;
    int filled = 0;
    for (int channel = formats.size() - 1; channel >= 0; channel--) {
      long code = codes[channel];
      for (int left = formats.get(channel).width(); left > 0; ) {
        int taken = Math.min(left, 4 - filled);
        nibble |= ((int) code & ((1 << taken) - 1)) << filled;
        code >>= taken;
        left -= taken;
        filled += taken;
        if (filled == 4) {
          text[--at] = DIGITS.charAt(nibble);
          nibble = 0;
          filled = 0;
        }
      }
    }
    if (at > 0) {
      text[0] = DIGITS.charAt(nibble);
    }
    return new String(text);
  }

  /**
   * The codes in a word, which may have fewer digits than {@link #digits}, or leading zeros.
   *
   * @throws IllegalArgumentException with a message for users, if it is not such a word
   */
  public long[] codes(String hex) {
    long[] codes = new long[formats.size()];
    int channel = codes.length - 1;
    int filled = 0;
    for (int at = hex.length() - 1; at >= 0; at--) {
      int nibble = DIGITS.indexOf(Character.toLowerCase(hex.charAt(at)));
      if (nibble < 0) {
        throw new IllegalArgumentException("is not a word of hex digits");
      }
      for (int left = 4; left > 0 && channel >= 0; ) {
        int taken = Math.min(left, formats.get(channel).width() - filled);
        codes[channel] |= (long) (nibble & ((1 << taken) - 1)) << filled;
        nibble >>= taken;
        left -= taken;
        filled += taken;
        if (filled == formats.get(channel).width()) {
          channel--;
          filled = 0;
        }
      }
      if (nibble != 0) {
        throw new IllegalArgumentException(
            "is wider than the " + width + " bits of a " + (codes.length > 1 ? "pixel" : "code"));
      }
    }
    for (int i = 0; i < codes.length; i++) {
      codes[i] = Overflow.WRAP.apply(codes[i], formats.get(i));
    }
    return codes;
  }
}
