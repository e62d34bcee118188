package huebit.model.lut;

import huebit.fixedpoint.Format;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/** Real output values at the nodes of a grid, and their interpolation in double precision. */
public final class NodeValues {
  private static final int PROBES = 500;

  private final double[][] axes;
  private final List<String> names;
  private final double[] values;

  /** In {@code values} the channel runs fastest, then axis 2, axis 1 and axis 0. */
  NodeValues(double[][] axes, List<String> names, double[] values) {
    this.axes = axes;
    this.names = List.copyOf(names);
    this.values = values;
  }

  /** Samples a function of three input codes at every node. */
  static NodeValues sampled(double[][] axes, List<String> names, UnaryOperator<double[]> function) {
    double[] values = new double[axes[0].length * axes[1].length * axes[2].length * names.size()];
    int at = 0;
    for (double x0 : axes[0]) {
      for (double x1 : axes[1]) {
        for (double x2 : axes[2]) {
          System.arraycopy(function.apply(new double[] {x0, x1, x2}), 0, values, at, names.size());
          at += names.size();
        }
      }
    }
    return new NodeValues(axes, names, values);
  }

  public List<String> names() {
    return names;
  }

  /** The input codes of one axis's nodes. */
  public double[] axis(int axis) {
    return axes[axis].clone();
  }

  /** The value at a node, given by its flat address. */
  public double value(int address, int channel) {
    return values[address * names.size() + channel];
  }

  /** The same values on nodes that lie a hair's breadth from these. */
  NodeValues movedTo(double[][] otherAxes) {
    return new NodeValues(otherAxes, names, values);
  }

  /**
   * How far a function lies from the table, read tetrahedrally, on seeded points and inside a
   * format's range.
   */
  double largestDistance(UnaryOperator<double[]> function, Format range) {
    DoubleUnaryOperator clamp =
        y -> Math.max(range.value(range.minCode()), Math.min(range.value(range.maxCode()), y));
    Random random = new Random(1);
    double largest = 0;
    for (int probe = 0; probe < PROBES; probe++) {
      double[] at =
          Arrays.stream(axes)
              .mapToDouble(axis -> random.nextDouble() * axis[axis.length - 1])
              .toArray();
      double[] wanted = function.apply(at);
      double[] held = interpolate(at, Interpolation.TETRAHEDRAL);
      for (int channel = 0; channel < held.length; channel++) {
        largest =
            Math.max(
                largest,
                Math.abs(
                    clamp.applyAsDouble(held[channel]) - clamp.applyAsDouble(wanted[channel])));
      }
    }
    return largest;
  }

  /** The weighted corners of the cell around three codes; linear past the grid's edge. */
  public double[] interpolate(double[] codes, Interpolation interpolation) {
    int[] stride = {axes[1].length * axes[2].length, axes[2].length, 1};
    double[] f = new double[3];
    int low = 0;
    for (int axis = 0; axis < 3; axis++) {
      double[] nodes = axes[axis];
      int found = Arrays.binarySearch(nodes, codes[axis] + 0.0);
      int cell = Math.max(0, Math.min(found >= 0 ? found : -found - 2, nodes.length - 2));
      f[axis] = (codes[axis] - nodes[cell]) / (nodes[cell + 1] - nodes[cell]);
      low += cell * stride[axis];
    }
    double[] out = new double[names.size()];
    for (int corner = 0; corner < 8; corner++) {
      double weight = weight(corner, f, interpolation);
      int address = low + (corner >> 2) * stride[0] + (corner >> 1 & 1) * stride[1] + (corner & 1);
      for (int channel = 0; weight != 0 && channel < out.length; channel++) {
        out[channel] += weight * value(address, channel);
      }
    }
    return out;
  }

  private static double weight(int corner, double[] f, Interpolation interpolation) {
    return switch (interpolation) {
      case TETRAHEDRAL -> simplex(corner, f, 0, 3);
      case PRISM -> simplex(corner, f, 0, 2) * simplex(corner, f, 2, 3);
      case TRILINEAR ->
          simplex(corner, f, 0, 1) * simplex(corner, f, 1, 2) * simplex(corner, f, 2, 3);
    };
  }

  /**
   * A corner's barycentric weight over some axes: the smallest fraction among those on which it is
   * high, less the largest among those on which it is low; zero if it is not on the simplex.
   */
  private static double simplex(int corner, double[] f, int firstAxis, int endAxis) {
    double smallestHigh = Double.POSITIVE_INFINITY;
    double largestLow = Double.NEGATIVE_INFINITY;
    for (int axis = firstAxis; axis < endAxis; axis++) {
      if ((corner >> (2 - axis) & 1) == 1) {
        smallestHigh = Math.min(smallestHigh, f[axis]);
      } else {
        largestLow = Math.max(largestLow, f[axis]);
      }
    }
    if (smallestHigh == Double.POSITIVE_INFINITY) {
      return 1 - largestLow;
    }
    return largestLow == Double.NEGATIVE_INFINITY
        ? smallestHigh
        : Math.max(0, smallestHigh - largestLow);
  }
}
