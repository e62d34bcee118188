package huebit.calibration.category;

import huebit.colorimetry.Lab;
import huebit.colorimetry.math.Matrix3;
import java.util.List;

/**
 * Finds the colour whose distances to the categories best meet their targets, by stress
 * majorisation. No step raises the squared error, and a target of zero needs no special care.
 */
final class Search {
  private static final int MAX_STEPS = 1000;
  private static final double SETTLED = 1e-6;
  private static final double RESTART = 40;

  private final List<Ellipsoid> categories;

  // Each category's share of the next estimate: its precision over the sum of all precisions.
  private final double[][][] shares;

  Search(List<Ellipsoid> categories) {
    this.categories = categories;
    double[][] sum = new double[3][3];
    for (Ellipsoid category : categories) {
      for (int i = 0; i < 9; i++) {
        sum[i / 3][i % 3] += category.precision()[i / 3][i % 3];
      }
    }
    double[][] inverse = Matrix3.inverse(sum);
    shares =
        categories.stream()
            .map(category -> Matrix3.product(inverse, category.precision()))
            .toArray(double[][][]::new);
  }

  /** The best of the minima reached from {@code guess} and from six starts around it. */
  Lab best(double[] targets, Lab guess) {
    Lab best = descend(targets, guess);
    for (int i = 0; i < 6; i++) {
      double[] start = guess.toArray();
      start[i / 2] += i % 2 == 0 ? RESTART : -RESTART;
      Lab other = descend(targets, Lab.of(start));
      best = error(targets, other) < error(targets, best) - 1e-9 ? other : best;
    }
    return best;
  }

  /** The minimum downhill of {@code start}. */
  Lab descend(double[] targets, Lab start) {
    Lab y = start;
    for (int step = 0; step < MAX_STEPS; step++) {
      Lab previous = y;
      y = improve(targets, y);
      if (y.distance(previous) < SETTLED) {
        break;
      }
    }
    return y;
  }

  /** Each category proposes the point at its target distance on the way to y. */
  private Lab improve(double[] targets, Lab y) {
    double[] next = new double[3];
    for (int p = 0; p < targets.length; p++) {
      Ellipsoid category = categories.get(p);
      double distance = category.distance(y);
      Lab wish = category.centroid().toward(y, distance < 1e-12 ? 0 : targets[p] / distance);
      for (int i = 0; i < 3; i++) {
        double[] row = shares[p][i];
        next[i] += row[0] * wish.l() + row[1] * wish.a() + row[2] * wish.b();
      }
    }
    return Lab.of(next);
  }

  private double error(double[] targets, Lab y) {
    double sum = 0;
    for (int p = 0; p < targets.length; p++) {
      double miss = categories.get(p).distance(y) - targets[p];
      sum += miss * miss;
    }
    return sum;
  }
}
