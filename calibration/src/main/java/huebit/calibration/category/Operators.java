package huebit.calibration.category;

import huebit.calibration.ColorPair;
import huebit.colorimetry.Lab;
import java.util.Arrays;
import java.util.List;

/**
 * The centroid and dynamic-range operators with the suppression factor: from a source colour, the
 * Mahalanobis distance that its image should have to each destination category.
 */
final class Operators {
  // Stands in for a zero distance, which takes every formula to its limit.
  private static final double TINY = 1e-12;

  private final List<Ellipsoid> source;
  private final List<ColorPair> surface;
  private final boolean divided;
  private final double[][] phi;
  private final double[][] psi;

  Operators(
      List<Ellipsoid> source,
      List<Ellipsoid> destination,
      List<ColorPair> surface,
      boolean divided) {
    this.source = source;
    this.surface = surface;
    this.divided = divided;
    int n = source.size();
    phi = new double[n][n];
    for (int l = 0; l < n; l++) {
      for (int m = 0; m < n; m++) {
        phi[l][m] =
            l == m
                ? 0
                : destination.get(l).distance(destination.get(m).centroid())
                    / source.get(l).distance(source.get(m).centroid());
      }
    }
    psi = new double[n][surface.size()];
    for (int q = 0; q < surface.size(); q++) {
      double[] b = centroidTargets(distances(surface.get(q).source()));
      for (int p = 0; p < n; p++) {
        // A surface point on a centroid has no distance to scale.
        psi[p][q] =
            b[p] < 1e-9 ? 1 : destination.get(p).distance(surface.get(q).destination()) / b[p];
      }
    }
  }

  /** T, the target distance to each destination centroid. */
  double[] targets(Lab x) {
    double[] ds = distances(x);
    double[] w = inverseWeights(ds);
    double[] e = surface.stream().mapToDouble(pair -> pair.source().distance(x)).toArray();
    double nearSurface = sumOfInverses(e);
    double suppression = 0;
    for (int i = 0; i < w.length; i++) {
      double nearCentroid = inverse(source.get(i).centroid().distance(x));
      suppression += w[i] * nearCentroid / (nearCentroid + nearSurface);
    }
    double[] surfaceWeights = inverseWeights(e);
    double[] targets = centroidTargets(ds);
    for (int p = 0; p < targets.length; p++) {
      targets[p] *= suppression + (1 - suppression) * dot(psi[p], surfaceWeights);
    }
    return targets;
  }

  /** B, the distances after the centroid operator. */
  private double[] centroidTargets(double[] ds) {
    double[] w = inverseWeights(ds);
    double[] b = new double[ds.length];
    for (int l = 0; l < b.length; l++) {
      // 1 - w[l], summed from the other weights, since the subtraction fails at centroid l.
      double others = 0;
      for (int m = 0; m < w.length; m++) {
        others += m == l ? 0 : w[m];
      }
      b[l] = dot(phi[l], w) / (divided ? others : 1) * ds[l];
    }
    return b;
  }

  private double[] distances(Lab x) {
    return source.stream().mapToDouble(category -> category.distance(x)).toArray();
  }

  private static double[] inverseWeights(double[] distances) {
    double sum = sumOfInverses(distances);
    return Arrays.stream(distances).map(distance -> inverse(distance) / sum).toArray();
  }

  private static double sumOfInverses(double[] distances) {
    return Arrays.stream(distances).map(Operators::inverse).reduce(0, Double::sum);
  }

  private static double inverse(double distance) {
    return 1 / Math.max(TINY, distance);
  }

  private static double dot(double[] u, double[] v) {
    double sum = 0;
    for (int i = 0; i < u.length; i++) {
      sum += u[i] * v[i];
    }
    return sum;
  }
}
