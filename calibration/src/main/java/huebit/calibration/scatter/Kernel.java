package huebit.calibration.scatter;

/**
 * How alike two colours are expected to be, by the distance between their device values.
 *
 * <p>It is a sum of two of Wendland's polynomials, which are positive definite in up to five
 * dimensions and, reaching well past the unit cube, act there as Matern kernels with no
 * exponential. Most of it is stiff, for the device's broad curves; a supple part allows creases, as
 * where a driver starts to add black.
 */
final class Kernel {
  private static final double SUPPLE_SHARE = 0.1;

  private Kernel() {}

  /** Replaces squared distances by their covariances. */
  static void apply(double[] squares) {
    // Two short loops, because the JVM will not vectorise one long one.
    for (int i = 0; i < squares.length; i++) {
      squares[i] = Math.sqrt(squares[i]) * 0.25;
    }
    for (int i = 0; i < squares.length; i++) {
      double r = squares[i];
      double s = 1 - r;
      double supple = 5 * r + 1;
      double stiff = s * s * ((16 * r + 7) * r + 1);
      squares[i] = (s * s) * (s * s) * s * (stiff + SUPPLE_SHARE * (supple - stiff));
    }
  }

  /** The factored covariance of samples whose noise has variance {@code strength}. */
  static Cholesky factor(Samples samples, double strength) {
    double[][] points = samples.points();
    double[][] lower = new double[points.length][];
    for (int i = 0; i < points.length; i++) {
      lower[i] = new double[i + 1];
      for (int j = 0; j < i; j++) {
        lower[i][j] = KdTree.squaredDistance(points[i], points[j]);
      }
      apply(lower[i]);
      lower[i][i] += strength / samples.weights()[i];
    }
    return new Cholesky(lower);
  }
}
