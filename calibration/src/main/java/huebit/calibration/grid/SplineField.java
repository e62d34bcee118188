package huebit.calibration.grid;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A fast stand-in, with slopes, for a costly smooth function of three or four values from 0 to 1:
 * Catmull-Rom splines through its values on an even grid.
 */
public final class SplineField {
  private final int dimensions;
  private final int cells;
  // The grid has a margin of one node all round, so that edge cells need no special case.
  private final int side;
  private final int[] strides;
  private final double[] values;

  /** Samples a thread-safe function with three results. */
  public SplineField(int dimensions, UnaryOperator<double[]> function) {
    this.dimensions = dimensions;
    this.cells = dimensions == 3 ? 32 : 16;
    this.side = cells + 3;
    this.strides = new int[dimensions];
    for (int axis = dimensions - 1, stride = 1; axis >= 0; axis--, stride *= side) {
      strides[axis] = stride;
    }
    this.values = new double[3 * side * strides[0]];
    IntStream.range(0, side * strides[0]).parallel().forEach(node -> sample(node, function));
    for (int axis = 0; axis < dimensions; axis++) {
      extend(axis);
    }
  }

  public double[] at(double[] point) {
    double[] all = withSlopes(point);
    return new double[] {all[0], all[1], all[2]};
  }

  /** The three results, then their three derivatives along each axis in turn. */
  public double[] withSlopes(double[] point) {
    double[] weights = new double[8 * dimensions];
    int first = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      int cell = Math.max(0, Math.min(cells - 1, (int) (point[axis] * cells)));
      weigh(point[axis] * cells - cell, weights, 8 * axis);
      first = first * side + cell;
    }
    double[][] sums = new double[dimensions][3 + 3 * dimensions];
    contract(0, first, weights, sums);
    return sums[0];
  }

  /** Leaves in sums[axis] the value and slopes over this axis and the later ones. */
  private void contract(int axis, int node, double[] weights, double[][] sums) {
    double[] sum = sums[axis];
    int at = 8 * axis;
    int slope = 3 + 3 * axis;
    if (axis == dimensions - 1) {
      for (int c = 0; c < 3; c++) {
        double p = values[3 * node + c];
        double q = values[3 * node + c + 3];
        double r = values[3 * node + c + 6];
        double s = values[3 * node + c + 9];
        sum[c] = weights[at] * p + weights[at + 1] * q + weights[at + 2] * r + weights[at + 3] * s;
        sum[slope + c] =
            weights[at + 4] * p + weights[at + 5] * q + weights[at + 6] * r + weights[at + 7] * s;
      }
      return;
    }
    Arrays.fill(sum, 0);
    double[] inner = sums[axis + 1];
    int stride = strides[axis];
    for (int i = 0; i < 4; i++) {
      contract(axis + 1, node + i * stride, weights, sums);
      for (int c = 0; c < 3; c++) {
        sum[c] += weights[at + i] * inner[c];
        sum[slope + c] += weights[at + 4 + i] * inner[c];
      }
      for (int k = slope + 3; k < sum.length; k++) {
        sum[k] += weights[at + i] * inner[k];
      }
    }
  }

  /** The four weights at fraction t of a cell, then their derivatives. */
  private void weigh(double t, double[] weights, int at) {
    weights[at] = ((2 - t) * t - 1) * t / 2;
    weights[at + 1] = ((3 * t - 5) * t * t + 2) / 2;
    weights[at + 2] = ((4 - 3 * t) * t + 1) * t / 2;
    weights[at + 3] = (t - 1) * t * t / 2;
    weights[at + 4] = ((4 - 3 * t) * t - 1) * cells / 2;
    weights[at + 5] = (9 * t - 10) * t * cells / 2;
    weights[at + 6] = ((8 - 9 * t) * t + 1) * cells / 2;
    weights[at + 7] = (3 * t - 2) * t * cells / 2;
  }

  private void sample(int node, UnaryOperator<double[]> function) {
    double[] point = new double[dimensions];
    for (int axis = 0; axis < dimensions; axis++) {
      point[axis] = (node / strides[axis] % side - 1) / (double) cells;
      if (point[axis] < 0 || point[axis] > 1) {
        return;
      }
    }
    System.arraycopy(function.apply(point), 0, values, 3 * node, 3);
  }

  /** Fills an axis's margins from the parabola through the three nodes next to each. */
  private void extend(int axis) {
    int stride = strides[axis];
    for (int i = 0; i < values.length; i++) {
      int place = i / 3 / stride % side;
      if (place == 0 || place == side - 1) {
        int inward = place == 0 ? 3 * stride : -3 * stride;
        values[i] = 3 * (values[i + inward] - values[i + 2 * inward]) + values[i + 3 * inward];
      }
    }
  }
}
