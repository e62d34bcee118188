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
   * @return false if some could not be reached
   */
  public static boolean extrapolate(Grid grid, double[][] rows) {
    int[] empty = IntStream.range(0, rows.length).filter(node -> rows[node].length == 0).toArray();
    while (empty.length > 0) {
      List<double[]> layer =
          IntStream.of(empty).parallel().mapToObj(node -> continued(grid, rows, node)).toList();
      for (int i = 0; i < empty.length; i++) {
        rows[empty[i]] = layer.get(i);
      }
      int before = empty.length;
      empty = IntStream.of(empty).filter(node -> rows[node].length == 0).toArray();
      if (empty.length == before) {
        return false;
      }
    }
    return true;
  }

  private static double[] continued(Grid grid, double[][] rows, int node) {
    int i = grid.index(node, 0);
    int j = grid.index(node, 1);
    int k = grid.index(node, 2);
    double[] sum = new double[3];
    int count = 0;
    // The direction that goes nowhere finds this empty node, and so adds nothing.
    for (int direction = 0; direction < DIRECTIONS; direction++) {
      int di = direction / 9 - 1;
      int dj = direction / 3 % 3 - 1;
      int dk = direction % 3 - 1;
      if (holds(grid, i + 2 * di) && holds(grid, j + 2 * dj) && holds(grid, k + 2 * dk)) {
        double[] near = rows[grid.node(i + di, j + dj, k + dk)];
        double[] far = rows[grid.node(i + 2 * di, j + 2 * dj, k + 2 * dk)];
        if (near.length > 0 && far.length > 0) {
          count++;
          for (int c = 0; c < 3; c++) {
            sum[c] += 2 * near[c] - far[c];
          }
        }
      }
    }
    return count == 0 ? rows[node] : new double[] {sum[0] / count, sum[1] / count, sum[2] / count};
  }

  private static boolean holds(Grid grid, int index) {
    return index >= 0 && index < grid.side();
  }
}
