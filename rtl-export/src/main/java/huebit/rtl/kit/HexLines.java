package huebit.rtl.kit;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;

/**
 * Writes batches of pixels as {@link huebit.vectors.pixels.Packing} spells them, a line each. It
 * allocates nothing, so the heap does not grow however many there are.
 */
final class HexLines {
  private static final byte[] DIGITS = "0123456789abcdef".getBytes(US_ASCII);

  private final int width;
  private final int padding;
  private final byte[] text;

  HexLines(int width, int channels, int batch) {
    int digits = (width * channels + 3) / 4;
    this.width = width;
    this.padding = 4 * digits - width * channels;
    this.text = new byte[(digits + 1) * batch];
  }

  void write(int[][] channels, int length, OutputStream out) throws IOException {
    int mask = (1 << width) - 1;
    int at = 0;
    for (int pixel = 0; pixel < length; pixel++) {
      int pending = 0;
      int bits = padding;
      for (int[] channel : channels) {
        pending = pending << width | (channel[pixel] & mask);
        for (bits += width; bits >= 4; bits -= 4) {
          text[at++] = DIGITS[(pending >> (bits - 4)) & 0xf];
        }
      }
      text[at++] = '\n';
    }
    out.write(text, 0, at);
  }
}
