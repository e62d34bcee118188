package huebit.colorimetry.lut;

import java.util.function.UnaryOperator;

/** Evenly spaced 1-D curves: one for each channel, or one for all three. */
final class Shaper implements UnaryOperator<double[]> {
  static final int MAX_SIZE = 1 << 16;

  private final double[] values;
  private final int columns;

  Shaper(double[] values, int columns) {
    this.values = values;
    this.columns = columns;
  }

  @Override
  public double[] apply(double[] colour) {
    int size = values.length / columns;
    double[] result = new double[3];
    for (int channel = 0; channel < 3; channel++) {
      double position = Lattice.position(colour[channel], size);
      int cell = Lattice.cell(position, size);
      double f = position - cell;
      int low = cell * columns + channel % columns;
      result[channel] = (1 - f) * values[low] + f * values[low + columns];
    }
    return result;
  }
}
