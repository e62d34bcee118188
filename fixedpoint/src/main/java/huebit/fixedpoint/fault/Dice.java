package huebit.fixedpoint.fault;

import huebit.fixedpoint.Format;

/** Seeded random numbers (SplitMix64) that are the same on every Java version. */
public final class Dice {
  private static final long STEP = 0x9e3779b97f4a7c15L;

  private long state;

  public Dice(long seed) {
    state = at(seed, 0);
  }

  /** One of a seed's numbers, without drawing those before it. */
  public static long at(long seed, long index) {
    return mix(mix(seed) + (index + 1) * STEP);
  }

  public long next() {
    state += STEP;
    return mix(state);
  }

  /** From 0 to {@code bound - 1}. */
  public int below(int bound) {
    return (int) (((next() >>> Integer.SIZE) * bound) >>> Integer.SIZE);
  }

  public int within(Format format) {
    return (int) format.minCode() + below(1 << format.width());
  }

  /** From {@code -reach} to {@code reach}. */
  public int around(int reach) {
    return below(2 * reach + 1) - reach;
  }

  private static long mix(long value) {
    long z = (value ^ value >>> 30) * 0xbf58476d1ce4e5b9L;
    z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
    return z ^ z >>> 31;
  }
}
