package huebit.fixedpoint.fault;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.memory.Range;

/**
 * What is known of a long: it lies from min to max, and its lowest {@code known} bits are those of
 * min. Arithmetic is modulo 2^64, so a result that may overflow keeps only its low bits.
 */
record Span(long min, long max, int known) {
  static final Span ZERO = of(0);
  static final Span ANY = of(Long.MIN_VALUE, Long.MAX_VALUE);

  static Span of(long code) {
    return new Span(code, code, Long.SIZE);
  }

  static Span of(long min, long max) {
    return new Span(min, max, min == max ? Long.SIZE : 0);
  }

  static Span of(Range range) {
    return of(range.min(), range.max());
  }

  /** The codes from min to max that end in the lowest {@code known} bits of {@code like}. */
  static Span of(long min, long max, int known, long like) {
    long mask = lowBits(known);
    long low = min + ((like - min) & mask);
    long high = max - ((max - like) & mask);
    return new Span(low, high, low == high ? Long.SIZE : known);
  }

  static long lowBits(int count) {
    return count >= Long.SIZE ? -1 : ~(-1L << count);
  }

  boolean isSingle() {
    return min == max;
  }

  boolean isZero() {
    return min == 0 && max == 0;
  }

  /** Whether it has at most so many codes from end to end. */
  boolean isWithin(long count) {
    return max - min >= 0 && max - min < count;
  }

  boolean fits(Format format) {
    return format.holds(min) && format.holds(max);
  }

  /** How many of the lowest bits are known to be clear. */
  int zeros() {
    return Math.min(known, Long.numberOfTrailingZeros(min));
  }

  Span join(Span other) {
    int agreed = Long.numberOfTrailingZeros(min ^ other.min);
    return new Span(
        Math.min(min, other.min),
        Math.max(max, other.max),
        Math.min(agreed, Math.min(known, other.known)));
  }

  /** If the two contradict each other no code is meant, and any answer holds. */
  Span meet(Span other) {
    Span finer = known >= other.known ? this : other;
    long low = Math.max(min, other.min);
    long high = Math.min(max, other.max);
    if (low == finer.min && high == finer.max) {
      return finer;
    }
    Span both = of(low, high, finer.known, finer.min);
    return low <= both.min && both.min <= both.max && both.max <= high ? both : this;
  }

  /** Anything between its ends. */
  Span filled() {
    return of(min, max);
  }

  /** Any long with the same lowest bits, as far as they are known. */
  Span lowest(int bits) {
    return unbounded(Math.min(known, bits), min);
  }

  Span plus(Span other) {
    long low = min + other.min;
    long high = max + other.max;
    long overflow = ((min ^ low) & (other.min ^ low)) | ((max ^ high) & (other.max ^ high));
    int bits = Math.min(known, other.known);
    return overflow < 0 ? unbounded(bits, low) : of(low, high, bits, low);
  }

  Span minus(Span other) {
    int bits = Math.min(known, other.known);
    return canSubtract(other)
        ? of(min - other.max, max - other.min, bits, min - other.min)
        : unbounded(bits, min - other.min);
  }

  /** Whether every difference fits a long. */
  boolean canSubtract(Span other) {
    long low = min - other.max;
    long high = max - other.min;
    return (((min ^ other.max) & (min ^ low)) | ((max ^ other.min) & (max ^ high))) >= 0;
  }

  Span times(Span other) {
    // (r + 2^k x)(s + 2^j y) = rs + 2^k xs + 2^j y (r + 2^k x)
    int bits = Math.min(Long.SIZE, Math.min(known + other.zeros(), other.known + zeros()));
    long like = min * other.min;
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    for (int corner = 0; corner < 4; corner++) {
      long a = corner < 2 ? min : max;
      long b = corner % 2 == 0 ? other.min : other.max;
      long product = a * b;
      if (Math.multiplyHigh(a, b) != product >> (Long.SIZE - 1)) {
        return unbounded(bits, like);
      }
      low = Math.min(low, product);
      high = Math.max(high, product);
    }
    return of(low, high, bits, like);
  }

  Span shiftedLeft(int bits) {
    return bits == 0 ? this : times(of(1L << bits));
  }

  /** Floors. */
  Span shiftedRight(int bits) {
    return of(min >> bits, max >> bits, Math.max(0, known - bits), min >> bits);
  }

  Span wrapped(Format format) {
    if (fits(format)) {
      return this;
    }
    long low = Overflow.WRAP.apply(min, format);
    long high = Overflow.WRAP.apply(max, format);
    int bits = Math.min(known, format.width());
    return max - min >= 0 && high - low == max - min
        ? of(low, high, bits, low)
        : of(format.minCode(), format.maxCode(), bits, low);
  }

  /** The lowest bits, as an unsigned number. */
  Span residue(int bits) {
    return wrapped(Format.unsigned(bits, 0));
  }

  private static Span unbounded(int known, long like) {
    return of(Long.MIN_VALUE, Long.MAX_VALUE, known, like);
  }
}
