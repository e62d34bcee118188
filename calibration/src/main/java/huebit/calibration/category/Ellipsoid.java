package huebit.calibration.category;

import huebit.colorimetry.Lab;
import huebit.colorimetry.math.Matrix3;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/** A category's centroid and covariance, which measure Mahalanobis distance. */
public final class Ellipsoid {
  /** The standard deviation that a category without thickness is given, in CIELAB units. */
  public static final int ADDED_SPREAD = 5;

  // Flat but for the rounding of its colours.
  private static final double FLAT_VARIANCE = 0.25;

  private final Lab centroid;
  private final double[][] precision;
  private final boolean regularised;

  /** From at least one sample, each weighted by its count. */
  public Ellipsoid(List<Sample> samples) {
    double total = samples.stream().mapToDouble(Sample::count).sum();
    double[] mean = new double[3];
    for (Sample sample : samples) {
      double[] x = sample.color().toArray();
      Arrays.setAll(mean, i -> mean[i] + x[i] * sample.count() / total);
    }
    double[][] covariance = new double[3][3];
    for (Sample sample : samples) {
      double[] x = sample.color().toArray();
      for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
          covariance[i][j] += (x[i] - mean[i]) * (x[j] - mean[j]) * (sample.count() / total);
        }
      }
    }
    centroid = Lab.of(mean);
    double[][] widened = widen(covariance, ADDED_SPREAD * ADDED_SPREAD);
    double[] variances =
        new EigenDecomposition(new Array2DRowRealMatrix(widened)).getRealEigenvalues();
    regularised = variances[2] - ADDED_SPREAD * ADDED_SPREAD < FLAT_VARIANCE;
    precision = Matrix3.inverse(regularised ? widened : covariance);
  }

  public Lab centroid() {
    return centroid;
  }

  /** Whether its colours were too few or coplanar, so that spread was added. */
  public boolean regularised() {
    return regularised;
  }

  /** The Mahalanobis distance from the centroid. */
  public double distance(Lab x) {
    double l = x.l() - centroid.l();
    double a = x.a() - centroid.a();
    double b = x.b() - centroid.b();
    double[][] m = precision;
    double crossed = m[0][1] * l * a + m[0][2] * l * b + m[1][2] * a * b;
    return Math.sqrt(
        Math.max(0, m[0][0] * l * l + m[1][1] * a * a + m[2][2] * b * b + 2 * crossed));
  }

  /** The inverse covariance; not to be changed. */
  double[][] precision() {
    return precision;
  }

  private static double[][] widen(double[][] covariance, double variance) {
    double[][] widened = Matrix3.copy(covariance);
    for (int i = 0; i < 3; i++) {
      widened[i][i] += variance;
    }
    return widened;
  }
}
