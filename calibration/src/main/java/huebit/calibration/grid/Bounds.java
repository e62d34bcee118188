package huebit.calibration.grid;

/** The least and the greatest value that each channel of a table may hold. */
@SuppressWarnings("ArrayRecordComponent")
public record Bounds(double[] low, double[] high) {
  public double clip(double value, int channel) {
    return Math.max(low[channel], Math.min(high[channel], value));
  }

  /** Clips every row in place. */
  public void clip(double[][] rows) {
    for (double[] row : rows) {
      for (int c = 0; c < row.length; c++) {
        row[c] = clip(row[c], c);
      }
    }
  }
}
