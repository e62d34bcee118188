package huebit.model.matrix;

import huebit.model.stage.Reference;

/** The matrix stage in double precision. */
final class MatrixReference implements Reference {
  private final double[] gains;
  private final double min;
  private final double max;

  MatrixReference(Matrix stage) {
    int scale = stage.output().fractionBits() - stage.input().fractionBits();
    gains = stage.coefficients().stream().mapToDouble(k -> Math.scalb(k.ideal(), scale)).toArray();
    min = (double) stage.output().minCode();
    max = (double) stage.output().maxCode();
  }

  @Override
  public double[] apply(double[] x) {
    double[] out = new double[3];
    for (int row = 0; row < 3; row++) {
      double sum = gains[3 * row] * x[0] + gains[3 * row + 1] * x[1] + gains[3 * row + 2] * x[2];
      out[row] = Math.max(min, Math.min(max, sum));
    }
    return out;
  }
}
