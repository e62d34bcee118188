package huebit.calibration.grid;

import huebit.io.Progress;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A cube of nodes with the same rising positions on each of its three axes, where 1 is full scale.
 * Nodes are numbered with the last axis fastest.
 */
public final class Grid {
  private final double[] axis;

  public Grid(double[] axis) {
    this.axis = axis.clone();
  }

  /** Evenly spaced nodes from 0 to {@code last}. */
  public static Grid even(int nodes, double last) {
    return new Grid(IntStream.range(0, nodes).mapToDouble(i -> i * last / (nodes - 1)).toArray());
  }

  /** The number of nodes on an axis. */
  public int side() {
    return axis.length;
  }

  /** The number of nodes in all. */
  public int size() {
    return side() * side() * side();
  }

  public double position(int index) {
    return axis[index];
  }

  public int node(int i, int j, int k) {
    return (i * side() + j) * side() + k;
  }

  /** How far apart the numbers of neighbours along an axis are. */
  public int stride(int axisNumber) {
    return axisNumber == 0 ? side() * side() : axisNumber == 1 ? side() : 1;
  }

  /** A node's place along an axis, from 0. */
  public int index(int node, int axisNumber) {
    return node / stride(axisNumber) % side();
  }

  public double[] point(int node) {
    return new double[] {axis[index(node, 0)], axis[index(node, 1)], axis[index(node, 2)]};
  }

  /** One row for each node, from a thread-safe function of its number. */
  public double[][] fill(String task, Progress progress, IntFunction<double[]> row) {
    double[][] rows = new double[size()][];
    for (int plane = 0; plane < side(); plane++) {
      IntStream.range(node(plane, 0, 0), node(plane + 1, 0, 0))
          .parallel()
          .forEach(node -> rows[node] = row.apply(node));
      progress.report(task, plane + 1L, side());
    }
    return rows;
  }

  /** The last index whose position is at most {@code x}, or -1. */
  public int floor(double x) {
    int found = Arrays.binarySearch(axis, x + 0.0);
    return found >= 0 ? found : -found - 2;
  }

  /** The first index whose position is at least {@code x}, or {@link #side}. */
  public int ceiling(double x) {
    int below = floor(x);
    return below >= 0 && axis[below] == x ? below : below + 1;
  }

  /** The weight of each corner of the cell, in trilinear interpolation. */
  public Blend trilinear(double[] point) {
    double[] fractions = new double[3];
    int low = locate(point, fractions);
    int[] corners = new int[8];
    Arrays.setAll(corners, i -> low + node(i >> 2, i >> 1 & 1, i & 1));
    return new Blend(corners, trilinearWeights(fractions[0], fractions[1], fractions[2]));
  }

  /** The weights of eight corners, numbered in binary with the first axis highest. */
  public static double[] trilinearWeights(double u, double v, double w) {
    double[] weights = new double[8];
    Arrays.setAll(
        weights, i -> (i < 4 ? 1 - u : u) * (i % 4 < 2 ? 1 - v : v) * (i % 2 < 1 ? 1 - w : w));
    return weights;
  }

  /** The weights of the corners passed on the walk up the cell, largest fraction first. */
  public Blend tetrahedral(double[] point) {
    double[] fractions = new double[3];
    int[] corners = {locate(point, fractions), 0, 0, 0};
    double[] weights = {1, 0, 0, 0};
    for (int step = 1; step <= 3; step++) {
      int largest = fractions[0] >= fractions[1] ? 0 : 1;
      largest = fractions[largest] >= fractions[2] ? largest : 2;
      corners[step] = corners[step - 1] + stride(largest);
      weights[step] = fractions[largest];
      weights[step - 1] -= fractions[largest];
      fractions[largest] = -1;
    }
    return new Blend(corners, weights);
  }

  /** The low corner of the cell that holds the point, or is nearest to it. */
  private int locate(double[] point, double[] fractions) {
    int low = 0;
    for (int k = 0; k < 3; k++) {
      int cell = Math.max(0, Math.min(side() - 2, floor(point[k])));
      double fraction = (point[k] - axis[cell]) / (axis[cell + 1] - axis[cell]);
      fractions[k] = Math.max(0, Math.min(1, fraction));
      low = low * side() + cell;
    }
    return low;
  }
}
