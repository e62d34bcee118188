package huebit.calibration.measure;

import huebit.calibration.grid.Grid;
import huebit.calibration.scatter.KdTree;
import huebit.calibration.scatter.Samples;
import huebit.io.text.Numbers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where a chart has measured its device, and where a table can only guess. */
public final class Coverage {
  // A file's rounding may leave a patch a hair to one side of the node that it was meant to hit.
  private static final double HAIR = 1e-4;
  // As a share of the cube's diagonal.
  private static final double WIDEST_GAP = 0.2;
  private static final int PROBES = 9;

  private Coverage() {}

  /** Says so if the device's range holds a large gap. */
  public static Optional<String> gap(Samples samples) {
    if (isSurfaceOnly(samples.points())) {
      return Optional.of(
          "the patches cover only the surface of the device's cube, so its interior, greys"
              + " included, is a guess that the held-out error does not test; measure some inside");
    }
    KdTree index = new KdTree(samples.points());
    double widest =
        probes(samples)
            .mapToDouble(p -> KdTree.squaredDistance(p, samples.points()[index.nearest(p, 1)[0]]))
            .map(Math::sqrt)
            .max()
            .orElse(0);
    return widest <= WIDEST_GAP * Math.sqrt(samples.dimensions())
        ? Optional.empty()
        : Optional.of(
            "some device values lie "
                + Numbers.fixed(100 * widest, 0)
                + "% of full scale from the nearest patch, so their colours are a guess that the"
                + " held-out error does not test");
  }

  /** A lattice over the device's range; for a press, within the ink that its chart was given. */
  private static Stream<double[]> probes(Samples samples) {
    Grid cube = Grid.even(PROBES, 1);
    Stream<double[]> points = IntStream.range(0, cube.size()).mapToObj(cube::point);
    if (samples.dimensions() == 3) {
      return points;
    }
    double mostInk =
        Arrays.stream(samples.points())
            .mapToDouble(p -> Arrays.stream(p).sum())
            .max()
            .orElseThrow();
    return points
        .flatMap(
            p ->
                IntStream.range(0, PROBES)
                    .mapToObj(k -> new double[] {p[0], p[1], p[2], cube.position(k)}))
        .filter(p -> Arrays.stream(p).sum() <= mostInk);
  }

  /** Whether every point has some channel at its very least or most. */
  static boolean isSurfaceOnly(double[][] points) {
    return Arrays.stream(points).allMatch(Coverage::isOnSurface);
  }

  static boolean isOnSurface(double[] point) {
    return Arrays.stream(point).anyMatch(value -> value < HAIR || value > 1 - HAIR);
  }

  /** The nodes that have a point in each of their eight octants, boundaries included. */
  static BitSet surrounded(Grid grid, double[][] points) {
    BitSet all = new BitSet();
    all.set(0, grid.size());
    IntStream.range(0, 8).forEach(octant -> all.and(seeing(grid, points, octant)));
    return all;
  }

  /** Marks the node next to each point, then spreads the marks away from the octant. */
  private static BitSet seeing(Grid grid, double[][] points, int octant) {
    BitSet seen = new BitSet();
    for (double[] point : points) {
      int[] at = new int[3];
      Arrays.setAll(
          at, k -> isUp(octant, k) ? grid.floor(point[k] + HAIR) : grid.ceiling(point[k] - HAIR));
      if (Arrays.stream(at).allMatch(index -> index >= 0 && index < grid.side())) {
        seen.set(grid.node(at[0], at[1], at[2]));
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      boolean up = isUp(octant, axis);
      int toward = up ? grid.stride(axis) : -grid.stride(axis);
      for (int i = 0; i < grid.size(); i++) {
        int node = up ? grid.size() - 1 - i : i;
        if (grid.index(node, axis) != (up ? grid.side() - 1 : 0) && seen.get(node + toward)) {
          seen.set(node);
        }
      }
    }
    return seen;
  }

  private static boolean isUp(int octant, int axis) {
    return ((octant >> axis) & 1) == 1;
  }
}
