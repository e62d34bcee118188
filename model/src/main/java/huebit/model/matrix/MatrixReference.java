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
    return new double[] {
      row(0, x[0], x[1], x[2]), row(1, x[0], x[1], x[2]), row(2, x[0], x[1], x[2])
    };
  }

  @Override
  public Batch batch() {
    return (channels, count) -> {
      for (int i = 0; i < count; i++) {
        double x0 = channels[0][i];
        double x1 = channels[1][i];
        double x2 = channels[2][i];
        channels[0][i] = row(0, x0, x1, x2);
        channels[1][i] = row(1, x0, x1, x2);
        channels[2][i] = row(2, x0, x1, x2);
      }
    };
  }

  private double row(int row, double x0, double x1, double x2) {
    double sum = gains[3 * row] * x0 + gains[3 * row + 1] * x1 + gains[3 * row + 2] * x2;
    return Reference.clamp(sum, min, max);
  }
}
