package huebit.colorimetry.math;

/** 3 by 3 matrices as arrays of rows, in closed form, for use in per-pixel loops. */
public final class Matrix3 {
  private Matrix3() {}

  public static double[] apply(double[][] m, double x, double y, double z) {
    return new double[] {
      m[0][0] * x + m[0][1] * y + m[0][2] * z,
      m[1][0] * x + m[1][1] * y + m[1][2] * z,
      m[2][0] * x + m[2][1] * y + m[2][2] * z
    };
  }

  public static double[][] product(double[][] left, double[][] right) {
    double[][] product = new double[3][3];
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        product[i][j] =
            left[i][0] * right[0][j] + left[i][1] * right[1][j] + left[i][2] * right[2][j];
      }
    }
    return product;
  }

  public static double[][] scaleColumns(double[][] m, double[] factors) {
    double[][] scaled = copy(m);
    for (double[] row : scaled) {
      for (int j = 0; j < 3; j++) {
        row[j] *= factors[j];
      }
    }
    return scaled;
  }

  /** The inverse; that of a singular matrix holds values that are not finite. */
  public static double[][] inverse(double[][] m) {
    double determinant =
        m[0][0] * cofactor(m, 0, 0) + m[0][1] * cofactor(m, 0, 1) + m[0][2] * cofactor(m, 0, 2);
    double[][] inverse = new double[3][3];
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        inverse[i][j] = cofactor(m, j, i) / determinant;
      }
    }
    return inverse;
  }

  public static double[][] copy(double[][] m) {
    return new double[][] {m[0].clone(), m[1].clone(), m[2].clone()};
  }

  private static double cofactor(double[][] m, int row, int column) {
    double[] next = m[(row + 1) % 3];
    double[] last = m[(row + 2) % 3];
    return next[(column + 1) % 3] * last[(column + 2) % 3]
        - next[(column + 2) % 3] * last[(column + 1) % 3];
  }
}
