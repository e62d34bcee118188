package huebit.calibration.enclose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import huebit.calibration.grid.Blend;
import huebit.calibration.grid.Grid;
import huebit.calibration.scatter.KdTree;
import huebit.calibration.scatter.Samples;
import huebit.io.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.junit.jupiter.api.Test;

class EnclosuresTest {
  @Property(seed = "1", tries = 200)
  void selectedSamplesEncloseThePoint(
      @ForAll long seed, @ForAll boolean onLattice, @ForAll boolean skipNear) {
    Random random = new Random(seed);
    double[][] points = points(random, 600);
    double[] place = random.doubles(3, 0.35, 0.65).toArray();
    if (onLattice) {
      Stream.concat(Arrays.stream(points), Stream.<double[]>of(place))
          .forEach(point -> Arrays.setAll(point, k -> Math.rint(point[k] * 10) / 10));
    }
    double gap = skipNear ? 0.12 : 0;
    KdTree index = new KdTree(points);

    for (int[] set :
        List.of(Octants.around(index, place, gap), RotatedAxes.around(index, points, place, gap))) {
      assertThat(set).doesNotContain(-1);
      assertThat(encloses(points, set, place)).isTrue();
      assertThat(IntStream.of(set))
          .allMatch(i -> KdTree.squaredDistance(points[i], place) >= gap * gap);
    }
  }

  @Test
  void theFourNearestSamplesNeedNotEnclose() {
    double[][] points = {{.1, 0, 0}, {.2, .1, 0}, {.2, 0, .1}, {.2, -.1, -.1}};
    double[] place = {0, 0, 0};

    assertThat(encloses(points, new int[] {0, 1, 2, 3}, place)).isFalse();
    assertThat(RotatedAxes.around(new KdTree(points), points, place, 0)).contains(-1);
    assertThat(Octants.around(new KdTree(points), place, 0)).contains(-1);
  }

  @Property(seed = "1", tries = 12)
  void theWeightSearchFindsTheBestOfTheWholeLattice(@ForAll long seed, @ForAll boolean cube) {
    Random random = new Random(seed);
    double[][] points = points(random, 8);
    double[] place = random.doubles(3, 0.2, 0.8).toArray();
    int[] set = IntStream.range(0, cube ? 8 : 4).toArray();
    double least = Double.POSITIVE_INFINITY;
    for (int step = 0; step < 33 * 33 * 33; step++) {
      double u = Math.floorDiv(step, 33 * 33) * 0x1p-5;
      double v = (Math.floorDiv(step, 33) % 33) * 0x1p-5;
      double w = step % 33 * 0x1p-5;
      double[] weights =
          cube ? Grid.trilinearWeights(u, v, w) : new double[] {1 - u - v - w, u, v, w};
      if (weights[0] >= 0) {
        least = Math.min(least, KdTree.squaredDistance(new Blend(set, weights).of(points), place));
      }
    }

    for (double reach : new double[] {Double.POSITIVE_INFINITY, Math.sqrt(least)}) {
      Blend found = WeightSearch.nearest(points, set, place, reach);
      assertThat(KdTree.squaredDistance(found.of(points), place)).isCloseTo(least, within(1e-12));
    }
  }

  /** With its own position as each sample's value, a node's value is where its blend landed. */
  @Test
  void setsFillOnlyTheNodesThatTheyReach() {
    double[][] points = points(new Random(1), 300);
    Grid grid = Grid.even(9, 1);
    Enclosures enclosures =
        new Enclosures(new Samples(points, points, new double[300]), grid, false, Progress.NONE);

    for (double[][] rows : List.of(enclosures.octantCoarse(), enclosures.tetraSamples())) {
      int[] filled = IntStream.range(0, rows.length).filter(n -> rows[n].length > 0).toArray();
      assertThat(filled).hasSizeBetween(30, 400);
      assertThat(IntStream.of(filled))
          .allMatch(node -> KdTree.squaredDistance(rows[node], grid.point(node)) * 255 * 255 <= 2);
    }
  }

  @Test
  void layersContinueAnAffineTableEvenWhereEveryOtherNodeIsEmpty() {
    Grid grid = Grid.even(7, 1);
    for (boolean sieve : new boolean[] {false, true}) {
      double[][] rows = new double[grid.size()][];
      Arrays.setAll(
          rows,
          node -> {
            IntStream at = IntStream.range(0, 3).map(k -> grid.index(node, k));
            boolean empty = sieve ? at.allMatch(i -> i % 2 == 1) : at.anyMatch(i -> i < 4 || i > 5);
            return empty ? new double[0] : grid.point(node);
          });

      assertThat(Layers.extrapolate(grid, rows)).isTrue();
      for (int node = 0; node < rows.length; node++) {
        assertThat(rows[node]).containsExactly(grid.point(node), within(1e-12));
      }
    }
  }

  @Test
  void aLayerAveragesOverItsDirections() {
    Grid grid = Grid.even(3, 2);
    double[][] rows = new double[27][];
    Arrays.setAll(rows, node -> new double[] {Math.pow(grid.point(node)[0], 2), 0, 0});
    rows[0] = new double[0];
    Layers.extrapolate(grid, rows);

    // Four of the seven directions move along the first axis, and give 2 x 1 - 4.
    assertThat(rows[0][0]).isCloseTo(4 * -2 / 7.0, within(1e-12));
  }

  @Test
  void oneNodeCannotBeContinued() {
    double[][] rows = new double[27][0];
    rows[13] = new double[3];

    assertThat(Layers.extrapolate(Grid.even(3, 1), rows)).isFalse();
  }

  private static double[][] points(Random random, int count) {
    return Stream.generate(() -> random.doubles(3).toArray()).limit(count).toArray(double[][]::new);
  }

  /** Whether some weights, none negative and one in all, blend the set into the place. */
  private static boolean encloses(double[][] points, int[] set, double[] place) {
    double[] ones = IntStream.of(set).mapToDouble(i -> 1).toArray();
    List<LinearConstraint> rules = new ArrayList<>();
    rules.add(new LinearConstraint(ones, Relationship.EQ, 1));
    for (int axis = 0; axis < 3; axis++) {
      int k = axis;
      double[] coordinates = IntStream.of(set).mapToDouble(i -> points[i][k]).toArray();
      rules.add(new LinearConstraint(coordinates, Relationship.EQ, place[k]));
    }
    try {
      new SimplexSolver(1e-9, 10, 1e-12)
          .optimize(
              new LinearObjectiveFunction(ones, 0),
              new LinearConstraintSet(rules),
              new NonNegativeConstraint(true));
      return true;
    } catch (NoFeasibleSolutionException outside) {
      return false;
    }
  }
}
