package huebit.calibration.enclose;

import huebit.calibration.grid.Grid;
import java.util.List;
import java.util.stream.IntStream;

/** Fills the empty nodes of a grid from the filled ones, one layer at a time. */
public final class Layers {
  private static final int DIRECTIONS = 27;

  private Layers() {}

  /**
   * Replaces the empty rows. Each becomes the mean of 2 Q1 - Q2 over the 26 directions in which the
   * next two nodes, Q1 and Q2, were filled before its layer began.
   *
   * <p>Where every other node is empty, none has such a pair, and that rule stalls. A layer then
   * takes the midpoints of opposite neighbours instead.
   *
   * @return false if some could not be reached
   */
  public static boolean extrapolate(Grid grid, double[][] rows) {
    int[] empty = IntStream.range(0, rows.length).filter(node -> rows[node].length == 0).toArray();
    while (empty.length > 0) {
      int[] left = fillLayer(grid, rows, empty, 2);
      if (left.length == empty.length) {
        left = fillLayer(grid, rows, empty, -1);
      }
      if (left.length == empty.length) {
        return false;
      }
      empty = left;
    }
    return true;
  }

  /** Returns the nodes that are still empty. */
  private static int[] fillLayer(Grid grid, double[][] rows, int[] empty, int second) {
    List<double[]> layer =
        IntStream.of(empty).parallel().mapToObj(n -> continued(grid, rows, n, second)).toList();
    for (int i = 0; i < empty.length; i++) {
      rows[empty[i]] = layer.get(i);
    }
    return IntStream.of(empty).filter(node -> rows[node].length == 0).toArray();
  }

  /** The mean over the lines through filled nodes that are one and {@code second} steps away. */
  private static double[] continued(Grid grid, double[][] rows, int node, int second) {
    double[] sum = new double[3];
    int count = 0;
    // The direction that goes nowhere finds this empty node, and so adds nothing.
    for (int direction = 0; direction < DIRECTIONS; direction++) {
      double[] near = rows[moved(grid, node, direction, 1)];
      double[] far = near.length == 0 ? near : rows[moved(grid, node, direction, second)];
      if (far.length > 0) {
        count++;
        for (int c = 0; c < 3; c++) {
          sum[c] += (second * near[c] - far[c]) / (second - 1);
        }
      }
    }
    return count == 0 ? rows[node] : new double[] {sum[0] / count, sum[1] / count, sum[2] / count};
  }

  /** The node some steps away, or the empty node itself if that would be off the grid. */
  private static int moved(Grid grid, int node, int direction, int steps) {
    int i = grid.index(node, 0) + steps * (direction / 9 - 1);
    int j = grid.index(node, 1) + steps * (direction / 3 % 3 - 1);
    int k = grid.index(node, 2) + steps * (direction % 3 - 1);
    boolean inside = Math.min(i, Math.min(j, k)) >= 0 && Math.max(i, Math.max(j, k)) < grid.side();
    return inside ? grid.node(i, j, k) : node;
  }
}
