package huebit.colorimetry.ink;

import huebit.colorimetry.Lab;
import huebit.colorimetry.Xyz;
import java.util.Arrays;

/**
 * An imaginary offset press on coated paper, for previews and examples: the Neugebauer equations
 * with a Yule-Nielsen factor of 2. It is typical of such presses and true of none.
 */
public final class CoatedPress {
  /** Media-relative CIELAB of the sixteen solid overprints; C is bit 0 of the index, K bit 3. */
  private static final double[][] SOLIDS = {
    {100, 0, 0}, {58, -39, -50}, {51, 77, -1}, {26, 23, -47},
    {94, -5, 99}, {53, -68, 30}, {50, 71, 51}, {25, 0, 1},
    {18, 0, 1}, {12, -9, -11}, {12, 15, 2}, {9, 6, -7},
    {17, -3, 14}, {12, -13, 5}, {12, 10, 8}, {9, 0, 2}
  };

  /** How much a 50% dot grows on the paper, before the optical gain of the square root. */
  private static final double DOT_GAIN = 0.03;

  private static final double[][] ROOTS =
      Arrays.stream(SOLIDS)
          .map(lab -> Arrays.stream(Lab.of(lab).toXyz(Xyz.D50).toArray()).map(Math::sqrt).toArray())
          .toArray(double[][]::new);

  private CoatedPress() {}

  /** The media-relative colour under D50 of four ink amounts, which are clipped to 0 to 1. */
  public static Xyz colour(double c, double m, double y, double k) {
    double[] covered = {coverage(c), coverage(m), coverage(y), coverage(k)};
    double[] root = new double[3];
    for (int solid = 0; solid < ROOTS.length; solid++) {
      double share = 1;
      for (int ink = 0; ink < covered.length; ink++) {
        share *= ((solid >> ink) & 1) == 1 ? covered[ink] : 1 - covered[ink];
      }
      for (int i = 0; i < 3; i++) {
        root[i] += share * ROOTS[solid][i];
      }
    }
    return new Xyz(root[0] * root[0], root[1] * root[1], root[2] * root[2]);
  }

  private static double coverage(double amount) {
    double dot = Math.max(0, Math.min(1, amount));
    return dot + 4 * DOT_GAIN * dot * (1 - dot);
  }
}
