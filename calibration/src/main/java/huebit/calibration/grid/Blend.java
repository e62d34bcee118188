package huebit.calibration.grid;

/** A weighted sum of some rows of a table: nodes of a grid, or samples. */
@SuppressWarnings("ArrayRecordComponent")
public record Blend(int[] members, double[] weights) {
  public double[] of(double[][] rows) {
    double[] sum = new double[rows[members[0]].length];
    for (int i = 0; i < members.length; i++) {
      for (int c = 0; c < sum.length; c++) {
        sum[c] += weights[i] * rows[members[i]][c];
      }
    }
    return sum;
  }
}
