package huebit.fixedpoint.fault;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** A growing list of pixels of three codes, each of at most 20 bits, stored by channel. */
public final class Pixels {
  public static final int CHANNELS = 3;

  private static final int KEY_BITS = 21;

  private final int[][] codes = new int[CHANNELS][16];
  private int size;

  public int size() {
    return size;
  }

  public int code(int pixel, int channel) {
    return codes[channel][pixel];
  }

  public int[] get(int pixel) {
    return new int[] {codes[0][pixel], codes[1][pixel], codes[2][pixel]};
  }

  /** The codes by channel, not copied; the arrays may be longer than the list. */
  public int[][] channels() {
    return codes;
  }

  public void add(int c0, int c1, int c2) {
    if (size == codes[0].length) {
      Arrays.setAll(codes, channel -> Arrays.copyOf(codes[channel], 2 * size));
    }
    codes[0][size] = c0;
    codes[1][size] = c1;
    codes[2][size++] = c2;
  }

  public void add(int[] pixel) {
    add(pixel[0], pixel[1], pixel[2]);
  }

  public void add(Pixels other, int pixel) {
    add(other.code(pixel, 0), other.code(pixel, 1), other.code(pixel, 2));
  }

  public Pixels addAll(Pixels other) {
    for (int pixel = 0; pixel < other.size; pixel++) {
      add(other, pixel);
    }
    return this;
  }

  public void clear() {
    size = 0;
  }

  /** The pixels at these places, in this order. */
  public Pixels select(IntStream places) {
    Pixels chosen = new Pixels();
    places.forEachOrdered(pixel -> chosen.add(this, pixel));
    return chosen;
  }

  public Pixels first(long count) {
    return select(IntStream.range(0, (int) Math.min(size, count)));
  }

  public Pixels reversed() {
    return select(IntStream.range(0, size).map(pixel -> size - 1 - pixel));
  }

  /** Each pixel where it first occurs. */
  public Pixels distinct() {
    Set<Long> seen = new HashSet<>();
    return select(IntStream.range(0, size).filter(pixel -> seen.add(key(pixel))));
  }

  private long key(int pixel) {
    long packed = 0;
    for (int[] channel : codes) {
      packed = (packed << KEY_BITS) + channel[pixel];
    }
    // Scrambled one to one, since a lattice of pixels would crowd a few hash buckets.
    return Dice.at(0, packed);
  }
}
