package huebit.calibration.scatter;

/**
 * Factors a positive definite matrix as L'L, with L lower triangular.
 *
 * <p>Commons Math's factoring is built on dot products, which the JVM cannot vectorise, and would
 * be most of a fit's time. This one subtracts whole rows, and stores only the triangle.
 */
public final class Cholesky {
  // Rows updated together, so that each finished row is fetched from memory once for all of them.
  private static final int BLOCK = 16;

  private final double[][] rows;

  /** Takes over {@code lower}, whose row i must hold columns 0 to i. */
  public Cholesky(double[][] lower) {
    rows = lower;
    for (int end = rows.length; end > 0; end -= BLOCK) {
      int start = Math.max(0, end - BLOCK);
      for (int k = rows.length; k > end; k -= 4) {
        for (int i = start; i < end; i++) {
          subtractFour(i, k - 4);
        }
      }
      for (int i = end - 1; i >= start; i--) {
        for (int k = end - 1; k > i; k--) {
          subtract(rows[i], rows[k][i], rows[k], i + 1);
        }
        double scale = 1 / Math.sqrt(rows[i][i]);
        for (int j = 0; j <= i; j++) {
          rows[i][j] *= scale;
        }
      }
    }
  }

  /** The x for which the matrix times x is {@code right}. */
  public double[] solve(double[] right) {
    double[] x = right.clone();
    for (int i = rows.length - 1; i >= 0; i--) {
      x[i] /= rows[i][i];
      subtract(x, x[i], rows[i], i);
    }
    for (int i = 0; i < rows.length; i++) {
      double sum = x[i];
      for (int j = 0; j < i; j++) {
        sum -= rows[i][j] * x[j];
      }
      x[i] = sum / rows[i][i];
    }
    return x;
  }

  private void subtractFour(int i, int k) {
    double[] target = rows[i];
    double[] a = rows[k];
    double[] b = rows[k + 1];
    double[] c = rows[k + 2];
    double[] d = rows[k + 3];
    double fa = a[i];
    double fb = b[i];
    double fc = c[i];
    double fd = d[i];
    for (int j = 0; j <= i; j++) {
      target[j] -= (fa * a[j] + fb * b[j]) + (fc * c[j] + fd * d[j]);
    }
  }

  private static void subtract(double[] target, double factor, double[] row, int length) {
    for (int j = 0; j < length; j++) {
      target[j] -= factor * row[j];
    }
  }
}
