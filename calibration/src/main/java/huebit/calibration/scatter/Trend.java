package huebit.calibration.scatter;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;

/** The affine map nearest to the samples. Only what it leaves is smoothed. */
final class Trend {
  // One row for each dimension, then the constant.
  private final double[][] slopes;

  Trend(Samples samples) {
    int dimensions = samples.dimensions();
    double[][] design = new double[samples.size()][];
    for (int i = 0; i < design.length; i++) {
      design[i] = Arrays.copyOf(samples.points()[i], dimensions + 1);
      design[i][dimensions] = 1;
    }
    slopes =
        new QRDecomposition(MatrixUtils.createRealMatrix(design))
            .getSolver()
            .solve(MatrixUtils.createRealMatrix(samples.values()))
            .getData();
  }

  double[] at(double[] point) {
    double[] value = slopes[point.length].clone();
    for (int k = 0; k < point.length; k++) {
      for (int c = 0; c < 3; c++) {
        value[c] += slopes[k][c] * point[k];
      }
    }
    return value;
  }
}
