package huebit.colorimetry;

import huebit.colorimetry.math.Matrix3;

/** CIE tristimulus values, scaled so that white has Y = 1. */
public record Xyz(double x, double y, double z) {
  /** D50 as ICC profiles and print measurements use it. */
  public static final Xyz D50 = new Xyz(0.9642, 1, 0.8249);

  /** D65 as sRGB and Rec. 709 define it: x = 0.3127, y = 0.3290. */
  public static final Xyz D65 = ofChromaticity(0.3127, 0.3290, 1);

  /** Illuminant A, tungsten light. */
  public static final Xyz A = ofChromaticity(0.44757, 0.40745, 1);

  /** Illuminant C, with the figures that the Adams-Nickerson formula divides by. */
  public static final Xyz C = new Xyz(1 / 1.01998, 1, 1 / 0.84672);

  /** The equal-energy white. */
  public static final Xyz E = new Xyz(1, 1, 1);

  /** From X, Y and Z in the first three places of an array. */
  public static Xyz of(double[] xyz) {
    return new Xyz(xyz[0], xyz[1], xyz[2]);
  }

  /** From xyY. A chromaticity y of zero gives black. */
  public static Xyz ofChromaticity(double x, double y, double luminance) {
    return y == 0
        ? new Xyz(0, 0, 0)
        : new Xyz(x * luminance / y, luminance, (1 - x - y) * luminance / y);
  }

  /** CIELAB relative to {@code white}. */
  public Lab toLab(Xyz white) {
    double fy = Lab.compress(y / white.y);
    return new Lab(
        116 * fy - 16,
        500 * (Lab.compress(x / white.x) - fy),
        200 * (fy - Lab.compress(z / white.z)));
  }

  /** The colour that looks under white {@code to} as this does under {@code from}, by Bradford. */
  public Xyz adapt(Xyz from, Xyz to) {
    return from.equals(to) ? this : of(Matrix3.apply(Bradford.matrix(from, to), x, y, z));
  }

  /** Each value multiplied by {@code factor}. */
  public Xyz times(double factor) {
    return new Xyz(x * factor, y * factor, z * factor);
  }

  /** X, Y and Z in a new array. */
  public double[] toArray() {
    return new double[] {x, y, z};
  }
}
