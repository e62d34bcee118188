package huebit.colorimetry;

import java.util.function.DoubleUnaryOperator;

/** Munsell value, 0 to 10, from luminance. Luminance is 1 for white, as in {@link Xyz}. */
public enum MunsellValue {
  /** The quintic of ASTM D1535, solved for the value. */
  ASTM_D1535,

  /** McCamy's closed form of 1987, which stays within 0.004 of the quintic. */
  MCCAMY_1987;

  /** The value of a luminance. */
  public double of(double luminance) {
    return this == ASTM_D1535
        ? solve(MunsellValue::quintic, 100 * luminance)
        : mcCamy(100 * luminance);
  }

  /** The luminance of a value. */
  public double luminance(double value) {
    return (this == ASTM_D1535 ? quintic(value) : solve(MunsellValue::mcCamy, value)) / 100;
  }

  private static double quintic(double v) {
    return v * (1.1914 + v * (-0.22533 + v * (0.23352 + v * (-0.020484 + v * 0.00081939))));
  }

  private static double mcCamy(double y) {
    if (y <= 0.9) {
      return Math.copySign(0.87445 * StrictMath.pow(Math.abs(y), 0.9967), y);
    }
    double root = StrictMath.cbrt(y);
    double dip = 0.1073 * y - 3.084;
    return 2.49268 * root
        - 1.5614
        - 0.985 / (dip * dip + 7.54)
        + 0.0133 / StrictMath.pow(y, 2.3)
        + 0.0084 * StrictMath.sin(4.1 * root + 1)
        + 0.0221 / y * StrictMath.sin(0.39 * (y - 2))
        - 0.0037 / (0.44 * y) * StrictMath.sin(1.28 * (y - 0.53));
  }

  // Bisection, since McCamy's two pieces do not quite meet and a faster solver needs them to.
  private static double solve(DoubleUnaryOperator rising, double target) {
    double high = 16;
    while (rising.applyAsDouble(high) < target || rising.applyAsDouble(-high) > target) {
      high *= 2;
    }
    double low = -high;
    for (int i = 0; i < 60 && Double.isFinite(target); i++) {
      double middle = (low + high) / 2;
      if (rising.applyAsDouble(middle) < target) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Double.isFinite(target) ? high : target;
  }
}
