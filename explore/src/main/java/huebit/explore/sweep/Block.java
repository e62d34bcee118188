package huebit.explore.sweep;

import java.util.Arrays;
import java.util.List;

/** Some input pixels, as codes for the model and as doubles for the reference to work on. */
final class Block {
  static final int SIZE = 1024;

  /** Makes every code of up to 16 bits positive. */
  private static final int BIAS = 1 << 16;

  private static final int KEY_BITS = 17;

  final int[][] codes = new int[3][SIZE];
  final double[][] values;
  int count;

  /** Whether the keys rise from pixel to pixel. */
  boolean ordered;

  Block(int outputs) {
    values = new double[Math.max(3, outputs)][SIZE];
  }

  /** A number for a pixel, in the order of channel 0, then 1, then 2. */
  long key(int pixel) {
    long key = 0;
    for (int[] channel : codes) {
      key = key << KEY_BITS | (channel[pixel] + BIAS);
    }
    return key;
  }

  static int code(long key, int channel) {
    return (int) ((key >> ((2 - channel) * KEY_BITS)) & ~(-1 << KEY_BITS)) - BIAS;
  }

  static List<Integer> codes(long key) {
    return List.of(code(key, 0), code(key, 1), code(key, 2));
  }

  void clear() {
    count = 0;
    ordered = false;
  }

  void add(int c0, int c1, int c2) {
    codes[0][count] = c0;
    codes[1][count] = c1;
    codes[2][count] = c2;
    values[0][count] = c0;
    values[1][count] = c1;
    values[2][count] = c2;
    count++;
  }

  /** Gives one channel of the next {@code length} pixels one code. */
  void fill(int channel, int code, int length) {
    Arrays.fill(codes[channel], count, count + length, code);
    Arrays.fill(values[channel], count, count + length, code);
  }
}
