package huebit.model.stage;

import huebit.fixedpoint.Rounding;

/** How far below and above the exact value a computed one can lie. */
public record Deviation(double below, double above) {
  public static final Deviation NONE = new Deviation(0, 0);

  /** Of one known error. */
  public static Deviation of(double error) {
    return new Deviation(Math.max(0, -error), Math.max(0, error));
  }

  /** Of rounding a value with {@code from} fraction bits to {@code to}, in units of 1.0. */
  public static Deviation ofRounding(int from, int to, Rounding mode) {
    if (from <= to) {
      return NONE;
    }
    double half = Math.scalb(0.5, -to);
    // The value is a multiple of 2^-from, so it falls short of a whole step by at least that.
    double grain = Math.scalb(1.0, -from);
    double almostWhole = 2 * half - grain;
    return switch (mode) {
      case FLOOR -> new Deviation(almostWhole, 0);
      case CEIL -> new Deviation(0, almostWhole);
      case TOWARD_ZERO -> new Deviation(almostWhole, almostWhole);
      case HALF_UP -> new Deviation(half - grain, half);
      case HALF_DOWN -> new Deviation(half, half - grain);
      case HALF_AWAY, HALF_TOWARD_ZERO, HALF_EVEN, HALF_ODD -> new Deviation(half, half);
    };
  }

  /** Of the sum of two values. */
  public Deviation plus(Deviation other) {
    return new Deviation(below + other.below, above + other.above);
  }

  /** Of a value that is one or the other. */
  public Deviation or(Deviation other) {
    return new Deviation(Math.max(below, other.below), Math.max(above, other.above));
  }

  public double worst() {
    return Math.max(below, above);
  }
}
