package huebit.colorimetry.lut;

import java.util.function.UnaryOperator;

/** Evenly spaced RGB nodes over the unit cube, read tetrahedrally. */
final class Lattice implements UnaryOperator<double[]> {
  private static final double ON_NODE = 1e-10;

  private final int[] sizes;
  private final int[] strides;
  private final double[] values;

  private Lattice(int[] sizes, int[] strides, double[] values) {
    this.sizes = sizes;
    this.strides = strides;
    this.values = values;
  }

  static Lattice redFastest(int n, double[] values) {
    return new Lattice(new int[] {n, n, n}, new int[] {3, 3 * n, 3 * n * n}, values);
  }

  static Lattice blueFastest(int reds, int greens, int blues, double[] values) {
    return new Lattice(
        new int[] {reds, greens, blues}, new int[] {3 * greens * blues, 3 * blues, 3}, values);
  }

  /** A position counted in nodes; k/(n-1)·(n-1) can miss k by a bit, and must not. */
  static double position(double normalised, int size) {
    double position = normalised * (size - 1);
    return Math.abs(position - Math.rint(position)) < ON_NODE ? Math.rint(position) : position;
  }

  /** The cell of a position; past the edge, the outermost one. */
  static int cell(double position, int size) {
    return Math.max(0, Math.min(size - 2, (int) position));
  }

  @Override
  public double[] apply(double[] colour) {
    double[] fractions = new double[3];
    int corner = 0;
    for (int axis = 0; axis < 3; axis++) {
      double position = position(colour[axis], sizes[axis]);
      int cell = cell(position, sizes[axis]);
      fractions[axis] = position - cell;
      corner += cell * strides[axis];
    }
    // Weights, not differences, so that a node's value comes back to the last bit.
    double[] result = new double[3];
    double previous = 1;
    for (int axis : largestFirst(fractions)) {
      add(result, corner, previous - fractions[axis]);
      previous = fractions[axis];
      corner += strides[axis];
    }
    add(result, corner, previous);
    return result;
  }

  private void add(double[] result, int corner, double weight) {
    for (int channel = 0; channel < 3; channel++) {
      result[channel] += weight * values[corner + channel];
    }
  }

  private static int[] largestFirst(double[] f) {
    int first = f[0] >= f[1] && f[0] >= f[2] ? 0 : f[1] >= f[2] ? 1 : 2;
    int a = (first + 1) % 3;
    int b = (first + 2) % 3;
    return f[a] >= f[b] ? new int[] {first, a, b} : new int[] {first, b, a};
  }
}
