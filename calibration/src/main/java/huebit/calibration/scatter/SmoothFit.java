package huebit.calibration.scatter;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The smooth function from device values to Lab: an affine trend plus kernel ridge regression
 * (kriging) of what that leaves.
 */
public final class SmoothFit {
  /** The solve is cubic in its size, so larger charts are pooled into this many clusters. */
  static final int MAX_CENTRES = 3000;

  private final double strength;
  private final Trend trend;
  // By dimension and by channel, then by centre: the layout that vectorises.
  private final double[][] centres;
  private final double[][] gains;

  private SmoothFit(Samples samples, List<int[]> clusters) {
    Samples pooled = samples.merged(clusters);
    strength = new LeaveOneOut(pooled).bestStrength();
    trend = new Trend(samples);
    centres = transposed(pooled.points());
    Cholesky covariance = Kernel.factor(pooled, strength);
    double[][] wanted = transposed(residuals(pooled, trend::at).values());
    gains = Arrays.stream(wanted).map(covariance::solve).toArray(double[][]::new);
    if (pooled.size() < samples.size()) {
      // On a curved device a cluster's mean colour is not the colour at its mean; refit without
      // that difference, as the first fit shows it.
      double[][] means = samples.withValues(atAll(samples.points())).merged(clusters).values();
      double[][] atMeans = atAll(pooled.points());
      for (int c = 0; c < 3; c++) {
        for (int i = 0; i < means.length; i++) {
          wanted[c][i] -= means[i][c] - atMeans[i][c];
        }
        gains[c] = covariance.solve(wanted[c]);
      }
    }
  }

  /** Fits samples that have passed {@link Spread#require}. */
  public static SmoothFit of(Samples samples) {
    return of(samples, MAX_CENTRES);
  }

  static SmoothFit of(Samples samples, int maxCentres) {
    return new SmoothFit(
        samples,
        samples.size() > maxCentres
            ? new KdTree(samples.points()).clusters(maxCentres)
            : IntStream.range(0, samples.size()).mapToObj(i -> new int[] {i}).toList());
  }

  /** The strength of smoothing that cross-validation chose. */
  public double strength() {
    return strength;
  }

  public double[] at(double[] point) {
    double[] covariances = new double[centres[0].length];
    for (int k = 0; k < point.length; k++) {
      addSquares(covariances, centres[k], point[k]);
    }
    Kernel.apply(covariances);
    double[] value = trend.at(point);
    double l = value[0];
    double a = value[1];
    double b = value[2];
    for (int i = 0; i < covariances.length; i++) {
      l += covariances[i] * gains[0][i];
      a += covariances[i] * gains[1][i];
      b += covariances[i] * gains[2][i];
    }
    return new double[] {l, a, b};
  }

  static Samples residuals(Samples samples, UnaryOperator<double[]> function) {
    double[][] rest = new double[samples.size()][];
    for (int i = 0; i < rest.length; i++) {
      rest[i] = function.apply(samples.points()[i]);
      for (int c = 0; c < 3; c++) {
        rest[i][c] = samples.values()[i][c] - rest[i][c];
      }
    }
    return samples.withValues(rest);
  }

  private double[][] atAll(double[][] points) {
    return Arrays.stream(points).parallel().map(this::at).toArray(double[][]::new);
  }

  private static void addSquares(double[] sums, double[] coordinates, double from) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += (coordinates[i] - from) * (coordinates[i] - from);
    }
  }

  private static double[][] transposed(double[][] rows) {
    return IntStream.range(0, rows[0].length)
        .mapToObj(k -> Arrays.stream(rows).mapToDouble(row -> row[k]).toArray())
        .toArray(double[][]::new);
  }
}
