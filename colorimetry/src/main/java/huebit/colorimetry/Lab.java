package huebit.colorimetry;

/** A CIELAB colour. Its white is not stored: conversions take it. */
public record Lab(double l, double a, double b) {
  // Where CIE 15's cube root meets its straight foot, after compression.
  private static final double KNEE = 6.0 / 29;

  /** From L*, a* and b* in the first three places of an array. */
  public static Lab of(double[] lab) {
    return new Lab(lab[0], lab[1], lab[2]);
  }

  /** From lightness, chroma and a hue angle in degrees. */
  public static Lab ofLch(double l, double chroma, double hue) {
    double angle = StrictMath.toRadians(hue % 360);
    return new Lab(l, chroma * StrictMath.cos(angle), chroma * StrictMath.sin(angle));
  }

  /** The distance from the neutral axis, C*. */
  public double chroma() {
    return Math.sqrt(a * a + b * b);
  }

  /** The hue angle in degrees, from 0 up to but not including 360; 0 for a neutral. */
  public double hue() {
    if (a == 0 && b == 0) {
      return 0;
    }
    double degrees = StrictMath.toDegrees(StrictMath.atan2(b, a));
    return degrees < 0 ? (degrees + 360) % 360 : degrees;
  }

  /** The tristimulus values, where L* = 100 stands for {@code white}. */
  public Xyz toXyz(Xyz white) {
    double fy = (l + 16) / 116;
    return new Xyz(
        white.x() * expand(fy + a / 500), white.y() * expand(fy), white.z() * expand(fy - b / 200));
  }

  /** The Lab under white {@code to} that looks as this does under {@code from}, by Bradford. */
  public Lab adapt(Xyz from, Xyz to) {
    return from.equals(to) ? this : toXyz(from).adapt(from, to).toLab(to);
  }

  /** The straight distance to another colour, which is the CIE76 difference. */
  public double distance(Lab other) {
    double dl = l - other.l;
    double da = a - other.a;
    double db = b - other.b;
    return Math.sqrt(dl * dl + da * da + db * db);
  }

  /** The colour at {@code fraction} of the straight way to {@code other}. */
  public Lab toward(Lab other, double fraction) {
    return new Lab(
        l + fraction * (other.l - l), a + fraction * (other.a - a), b + fraction * (other.b - b));
  }

  /** L*, a* and b* in a new array. */
  public double[] toArray() {
    return new double[] {l, a, b};
  }

  static double compress(double ratio) {
    return ratio > KNEE * KNEE * KNEE
        ? StrictMath.cbrt(ratio)
        : ratio / (3 * KNEE * KNEE) + 4.0 / 29;
  }

  static double expand(double compressed) {
    return compressed > KNEE
        ? compressed * compressed * compressed
        : 3 * KNEE * KNEE * (compressed - 4.0 / 29);
  }
}
