package huebit.calibration.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;

/** One channel's normal equations, in which coefficients can be pinned one by one. */
final class Equations {
  private final double[][] matrix;
  private final double[] right;
  private final double[] values;
  private final boolean[] pinned;

  Equations(Moments moments, List<Term> terms) {
    matrix = moments.matrix(terms);
    right = terms.stream().mapToDouble(moments::withChange).toArray();
    values = new double[right.length];
    pinned = new boolean[right.length];
  }

  void pin(int term, double value) {
    pinned[term] = true;
    values[term] = value;
  }

  /** The best values of the coefficients that are not pinned, among those that are. */
  double[] solve() {
    int[] free = IntStream.range(0, values.length).filter(i -> !pinned[i]).toArray();
    if (free.length > 0) {
      double[][] part = new double[free.length][free.length];
      double[] rest = new double[free.length];
      for (int i = 0; i < free.length; i++) {
        rest[i] = right[free[i]];
        for (int j = 0, column = 0; j < values.length; j++) {
          if (pinned[j]) {
            rest[i] -= matrix[free[i]][j] * values[j];
          } else {
            part[i][column++] = matrix[free[i]][j];
          }
        }
      }
      double[] found =
          Projection.cholesky(part).getSolver().solve(new ArrayRealVector(rest)).toArray();
      IntStream.range(0, free.length).forEach(i -> values[free[i]] = found[i]);
    }
    return values.clone();
  }

  /** Pins the coefficient furthest outside its bounds to them, until none is outside. */
  double[] solveWithin(double[] least, double[] most) {
    while (true) {
      double[] found = solve();
      int worst = -1;
      double furthest = 0;
      for (int i = 0; i < found.length; i++) {
        double outside = Math.max(least[i] - found[i], found[i] - most[i]) / (most[i] - least[i]);
        if (!pinned[i] && outside > furthest) {
          worst = i;
          furthest = outside;
        }
      }
      if (worst < 0) {
        return found;
      }
      pin(worst, found[worst] < least[worst] ? least[worst] : most[worst]);
    }
  }
}
