package huebit.fixedpoint.memory;

import huebit.fixedpoint.Format;

/** The codes from min to max, both included. */
public record Range(long min, long max) {
  public Range {
    if (min > max) {
      throw new IllegalArgumentException("empty range " + min + " to " + max);
    }
  }

  public static Range of(Format format) {
    return new Range(format.minCode(), format.maxCode());
  }

  public boolean contains(long code) {
    return min <= code && code <= max;
  }

  public boolean contains(Range other) {
    return min <= other.min && other.max <= max;
  }

  /** The smallest range that holds both. */
  public Range hull(Range other) {
    return new Range(Math.min(min, other.min), Math.max(max, other.max));
  }

  @Override
  public String toString() {
    return min + " to " + max;
  }
}
