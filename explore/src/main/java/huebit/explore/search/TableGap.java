package huebit.explore.search;

import huebit.model.lut.Interpolation;
import huebit.model.lut.Lut3d;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * A limit on the difference between two tables' references, anywhere in the input cube.
 *
 * <p>Cut the cube at every node of either table, and each piece into smaller boxes. On a box, each
 * table is one cell's interpolation. The difference at any point of the box is then at most the
 * largest at its corners, plus how far each table can bend away from the trilinear blend of its own
 * values at those corners.
 */
final class TableGap {
  /** Boxes along an axis, at least. Halving a box halves the allowance for bending. */
  private static final int MIN_BOXES = 64;

  private TableGap() {}

  /**
   * For each channel, in output units; {@code scale} takes the first table's codes to the second's.
   */
  static double[] between(Lut3d first, Lut3d second, double scale) {
    double[][] cuts = new double[3][];
    Arrays.setAll(cuts, axis -> cuts(first, second, axis, scale));
    int channels = first.values().names().size();
    double[] corners = new double[channels];
    for (double x : cuts[0]) {
      for (double y : cuts[1]) {
        for (double z : cuts[2]) {
          double[] a = first.values().interpolate(new double[] {x, y, z}, first.interpolation());
          double[] b =
              second
                  .values()
                  .interpolate(
                      new double[] {x * scale, y * scale, z * scale}, second.interpolation());
          Arrays.setAll(
              corners, channel -> Math.max(corners[channel], Math.abs(a[channel] - b[channel])));
        }
      }
    }
    Arrays.setAll(
        corners,
        channel ->
            corners[channel] + bend(first, cuts, 1, channel) + bend(second, cuts, scale, channel));
    return corners;
  }

  private static double[] cuts(Lut3d first, Lut3d second, int axis, double scale) {
    double end = (double) first.input().maxCode();
    double[] nodes =
        DoubleStream.concat(
                Arrays.stream(first.axes().get(axis).codes()),
                Arrays.stream(second.axes().get(axis).codes()).map(code -> code / scale))
            .map(code -> Math.min(code, end))
            .sorted()
            .distinct()
            .toArray();
    int parts = Math.max(1, (MIN_BOXES + nodes.length - 2) / (nodes.length - 1));
    double[] cuts = new double[(nodes.length - 1) * parts + 1];
    Arrays.setAll(
        cuts,
        i ->
            i % parts == 0
                ? nodes[i / parts]
                : nodes[i / parts]
                    + (nodes[i / parts + 1] - nodes[i / parts]) * (i % parts) / parts);
    return cuts;
  }

  /**
   * Along an axis, the slope inside a cell stays between the least and the greatest of the cell's
   * four edges on that axis. A function whose slope varies by s over a length h lies within s h / 4
   * of its chord, and blending along three axes adds the three.
   */
  private static double bend(Lut3d lut, double[][] cuts, double scale, int channel) {
    if (lut.interpolation() == Interpolation.TRILINEAR) {
      return 0;
    }
    double[][] widest = new double[3][];
    Arrays.setAll(widest, axis -> widestShare(lut.axes().get(axis).codes(), cuts[axis], scale));
    double worst = 0;
    for (int low = 0; low < lut.entries().flat().depth(); low++) {
      int[] node = lut.entries().node(low);
      if (node[0] < widest[0].length && node[1] < widest[1].length && node[2] < widest[2].length) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
          sum += lut.edges(low, axis, channel).spread() * widest[axis][node[axis]] / 4;
        }
        worst = Math.max(worst, sum);
      }
    }
    return worst;
  }

  /** For each cell of an axis, the share of it that its widest box takes. */
  private static double[] widestShare(double[] nodes, double[] cuts, double scale) {
    double[] widest = new double[nodes.length - 1];
    int cell = 0;
    for (int box = 1; box < cuts.length; box++) {
      while (cell < widest.length - 1
          && nodes[cell + 1] <= (cuts[box - 1] + cuts[box]) / 2 * scale) {
        cell++;
      }
      widest[cell] =
          Math.max(
              widest[cell], (cuts[box] - cuts[box - 1]) * scale / (nodes[cell + 1] - nodes[cell]));
    }
    return widest;
  }
}
