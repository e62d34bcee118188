package huebit.calibration.enclose;

import huebit.calibration.grid.Blend;
import huebit.calibration.grid.Grid;
import huebit.calibration.scatter.KdTree;
import huebit.calibration.scatter.Samples;
import huebit.io.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Four ways to fill a grid from sets of samples that surround its nodes. Each gives one row for
 * each node, which is empty where no set reaches the node.
 */
public final class Enclosures {
  private static final String TASK = "searching for weights";
  // How near a blend must come to a node that it was not chosen for: squared distance 2, in codes.
  private static final double REACH = Math.sqrt(2) / 255;
  private static final int BATCH = 64;

  private record Reached(int node, Blend blend, double squaredMiss) {}

  private final Samples samples;
  private final double[][] points;
  private final KdTree index;
  private final Grid grid;
  private final double gap;
  private final Progress progress;

  /**
   * Indexes the samples.
   *
   * @param skipNear whether to pass over samples within half a cell's diagonal of a reference point
   */
  public Enclosures(Samples samples, Grid grid, boolean skipNear, Progress progress) {
    this.samples = samples;
    this.points = samples.points();
    this.index = new KdTree(points);
    this.grid = grid;
    this.gap = skipNear ? Math.sqrt(3) / 2 * grid.position(1) : 0;
    this.progress = progress;
  }

  /** From the eight octants around each node. */
  public double[][] octant() {
    return aroundEachNode(place -> Octants.around(index, place, gap));
  }

  /** From the rotated axes around each node. */
  public double[][] tetra() {
    return aroundEachNode(place -> RotatedAxes.around(index, points, place, gap));
  }

  /** From the octants around points at twice the node spacing. */
  public double[][] octantCoarse() {
    int[] places =
        IntStream.range(0, grid.side()).filter(i -> i % 2 == 0 || i == grid.side() - 1).toArray();
    Set<List<Integer>> seen = new HashSet<>();
    List<int[]> sets = new ArrayList<>();
    for (int i : places) {
      for (int j : places) {
        for (int k : places) {
          int[] set = Octants.around(index, grid.point(grid.node(i, j, k)), 2 * gap);
          if (isComplete(set) && seen.add(IntStream.of(set).boxed().toList())) {
            sets.add(set);
          }
        }
      }
    }
    return fromSets(sets.size(), number -> List.of(sets.get(number)));
  }

  /** From each sample with its nearest neighbours in three adjacent octants. */
  public double[][] tetraSamples() {
    return fromSets(points.length, this::tetrahedraAt);
  }

  /** Each octant with two of the three that share a face with it: 24 triples. */
  private List<int[]> tetrahedraAt(int sample) {
    int[] near = Octants.apart(index, points[sample], gap);
    List<int[]> sets = new ArrayList<>();
    for (int octant = 0; octant < 8; octant++) {
      for (int axis = 0; axis < 3; axis++) {
        int one = octant ^ (1 << axis);
        int other = octant ^ (1 << ((axis + 1) % 3));
        sets.add(new int[] {sample, near[octant], near[one], near[other]});
      }
    }
    return sets.stream().filter(Enclosures::isComplete).toList();
  }

  private double[][] aroundEachNode(Function<double[], int[]> selection) {
    return grid.fill(
        TASK,
        progress,
        node -> {
          int[] set = selection.apply(grid.point(node));
          return isComplete(set)
              ? WeightSearch.nearest(points, set, grid.point(node)).of(samples.values())
              : new double[0];
        });
  }

  /** Of all the blends that reach a node, the nearest fills it; of equals, the first. */
  private double[][] fromSets(int count, Function<Integer, List<int[]>> sets) {
    double[][] rows = new double[grid.size()][];
    double[] misses = new double[grid.size()];
    Arrays.fill(rows, new double[0]);
    Arrays.fill(misses, Math.nextUp(REACH * REACH));
    for (int first = 0; first < count; first += BATCH) {
      int end = Math.min(count, first + BATCH);
      List<Reached> batch =
          IntStream.range(first, end)
              .parallel()
              .boxed()
              .flatMap(number -> sets.apply(number).stream())
              .flatMap(set -> reachedBy(set).stream())
              .toList();
      for (Reached reached : batch) {
        if (reached.squaredMiss() < misses[reached.node()]) {
          misses[reached.node()] = reached.squaredMiss();
          rows[reached.node()] = reached.blend().of(samples.values());
        }
      }
      progress.report(TASK, end, count);
    }
    return rows;
  }

  private List<Reached> reachedBy(int[] set) {
    int[] low = new int[3];
    int[] high = new int[3];
    for (int k = 0; k < 3; k++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int sample : set) {
        least = Math.min(least, points[sample][k]);
        most = Math.max(most, points[sample][k]);
      }
      low[k] = grid.ceiling(least - REACH);
      high[k] = grid.floor(most + REACH);
    }
    List<Reached> found = new ArrayList<>();
    for (int i = low[0]; i <= high[0]; i++) {
      for (int j = low[1]; j <= high[1]; j++) {
        for (int k = low[2]; k <= high[2]; k++) {
          double[] place = grid.point(grid.node(i, j, k));
          if (set.length == 8 || !isBeyondAFace(set, place)) {
            Blend blend = WeightSearch.nearest(points, set, place, REACH);
            double miss = KdTree.squaredDistance(blend.of(points), place);
            if (miss <= REACH * REACH) {
              found.add(new Reached(grid.node(i, j, k), blend, miss));
            }
          }
        }
      }
    }
    return found;
  }

  /** Spares the search where a place is plainly out of a tetrahedron's reach. */
  private boolean isBeyondAFace(int[] set, double[] place) {
    for (int face = 0; face < 4; face++) {
      Vector3D corner = new Vector3D(points[set[face]]);
      Vector3D normal =
          from(corner, points[set[(face + 1) % 4]])
              .crossProduct(from(corner, points[set[(face + 2) % 4]]));
      double apex = normal.dotProduct(from(corner, points[set[(face + 3) % 4]]));
      double height = normal.dotProduct(from(corner, place));
      double slack = REACH * normal.getNorm() + Octants.TOLERANCE;
      if (height < Math.min(0, apex) - slack || height > Math.max(0, apex) + slack) {
        return true;
      }
    }
    return false;
  }

  private static Vector3D from(Vector3D origin, double[] point) {
    return new Vector3D(point).subtract(origin);
  }

  private static boolean isComplete(int[] set) {
    return IntStream.of(set).allMatch(sample -> sample >= 0);
  }
}
