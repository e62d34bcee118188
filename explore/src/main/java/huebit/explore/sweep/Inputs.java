package huebit.explore.sweep;

import huebit.fixedpoint.Format;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The pixels of a sweep, numbered: every input in order, or one at random from each of as many
 * equal boxes of the input cube. They come in chunks, the units of work and of rounded sums.
 */
final class Inputs {
  private static final int MAX_CHUNK = 1 << 16;
  private static final int MIN_WHOLE_CHUNK = 1 << 4;

  /** Each chunk of a sample starts a search, whose cost it has to outweigh. */
  private static final int MIN_SAMPLED_CHUNK = 1 << 14;

  private static final int WANTED_CHUNKS = 1 << 10;
  private static final int LATTICE_NODES = 17;

  private final int width;
  private final int min;
  private final long pixels;
  private final long seed;
  private final int[] ramp;
  private final double[] rampValues;

  /** The number of pixels is a power of two. */
  Inputs(Format format, long pixels, long seed) {
    this.width = format.width();
    this.min = (int) format.minCode();
    this.pixels = pixels;
    this.seed = mix(seed);
    this.ramp = IntStream.range(min, min + (1 << width)).toArray();
    this.rampValues = Arrays.stream(ramp).asDoubleStream().toArray();
  }

  static long countOf(Format format) {
    return 1L << (3 * format.width());
  }

  /** The SplitMix64 finaliser: a random number for each number. */
  static long mix(long number) {
    long z = (number + 1) * 0x9e3779b97f4a7c15L;
    z = (z ^ z >>> 30) * 0xbf58476d1ce4e5b9L;
    z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
    return z ^ z >>> 31;
  }

  /** Fills a block with part of a lattice that holds the cube's corners, edges and faces. */
  static void lattice(Format format, int first, Block block) {
    int[] nodes = new int[LATTICE_NODES];
    long span = format.maxCode() - format.minCode();
    Arrays.setAll(nodes, i -> (int) (format.minCode() + i * span / (LATTICE_NODES - 1)));
    block.clear();
    for (int i = first; i < Math.min(first + Block.SIZE, latticeSize()); i++) {
      int row = i / LATTICE_NODES;
      block.add(nodes[row / LATTICE_NODES], nodes[row % LATTICE_NODES], nodes[i % LATTICE_NODES]);
    }
  }

  static int latticeSize() {
    return LATTICE_NODES * LATTICE_NODES * LATTICE_NODES;
  }

  long pixels() {
    return pixels;
  }

  boolean isSample() {
    return pixels < 1L << (3 * width);
  }

  int chunkSize() {
    long least = Math.min(pixels, isSample() ? MIN_SAMPLED_CHUNK : MIN_WHOLE_CHUNK);
    return (int) Math.max(least, Math.min(MAX_CHUNK, pixels / WANTED_CHUNKS));
  }

  long chunks() {
    return pixels / chunkSize();
  }

  void fill(long first, int count, Block block) {
    block.clear();
    if (isSample()) {
      sample(first, count, block);
      return;
    }
    block.ordered = true;
    int mask = ramp.length - 1;
    while (block.count < count) {
      long pixel = first + block.count;
      int along = (int) pixel & mask;
      int length = Math.min(count - block.count, ramp.length - along);
      block.fill(0, ramp[(int) (pixel >> (2 * width))], length);
      block.fill(1, ramp[(int) (pixel >> width) & mask], length);
      System.arraycopy(ramp, along, block.codes[2], block.count, length);
      System.arraycopy(rampValues, along, block.values[2], block.count, length);
      block.count += length;
    }
  }

  private void sample(long first, int count, Block block) {
    int bits = Long.numberOfTrailingZeros(pixels);
    int bits2 = bits / 3;
    int bits1 = (bits + 1) / 3;
    for (long box = first; box < first + count; box++) {
      long random = mix(seed + box);
      block.add(
          inBox(box >> (bits1 + bits2), bits - bits1 - bits2, random),
          inBox(box >> bits2, bits1, random >> 16),
          inBox(box, bits2, random >> 32));
    }
  }

  /** A code whose top bits are the low bits of a box's number. */
  private int inBox(long box, int bits, long random) {
    int free = width - bits;
    return min + (int) ((box & ~(-1L << bits)) << free | (random & ~(-1L << free)));
  }
}
