package huebit.calibration.scatter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import huebit.calibration.grid.SplineField;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class ScatterTest {
  @Property(seed = "1", tries = 60)
  void theIndexAgreesWithLookingAtEveryPoint(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int count) {
    Random random = new Random(seed);
    double[][] points = rows(random, count, 3);
    double[] place = random.doubles(3).toArray();
    int[] byDistance =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> KdTree.squaredDistance(points[i], place)))
            .mapToInt(i -> i)
            .toArray();
    int within =
        IntStream.of(byDistance)
            .filter(i -> points[i][0] - place[0] >= points[i][1] - place[1])
            .filter(i -> KdTree.squaredDistance(points[i], place) >= 0.04)
            .findFirst()
            .orElse(-1);
    KdTree index = new KdTree(points);

    assertThat(index.nearest(place, 9)).isEqualTo(Arrays.copyOf(byDistance, Math.min(9, count)));
    assertThat(index.nearestWithin(place, 0.2, List.of(new HalfSpace(new double[] {1, -1, 0}, 0))))
        .isEqualTo(within);
  }

  @Property(seed = "1", tries = 30)
  void choleskySolves(@ForAll long seed, @ForAll @IntRange(min = 1, max = 70) int size) {
    Random random = new Random(seed);
    RealMatrix root = MatrixUtils.createRealMatrix(rows(random, size, size));
    RealMatrix matrix =
        root.multiply(root.transpose()).add(MatrixUtils.createRealIdentityMatrix(size));
    double[] x = random.doubles(size).toArray();
    double[][] lower = new double[size][];
    Arrays.setAll(lower, i -> Arrays.copyOf(matrix.getRow(i), i + 1));

    assertThat(new Cholesky(lower).solve(matrix.operate(x))).containsExactly(x, within(1e-9));
  }

  @Test
  void crossValidationSmoothsNoisierChartsMore() {
    double quiet = SmoothFit.of(noisy(300, 0.02)).strength();
    SmoothFit loud = SmoothFit.of(noisy(300, 1));

    assertThat(loud.strength()).isGreaterThan(30 * quiet);
    assertThat(error(loud)).isLessThan(0.7 * Math.sqrt(3));
  }

  @Test
  void poolingALargeChartUsesAllItsPatches() {
    assertThat(error(SmoothFit.of(noisy(6000, 1), 200)))
        .isLessThan(error(SmoothFit.of(noisy(200, 1))) / 3);
  }

  @Test
  void splinesFollowAQuadraticAndItsSlopesExactly() {
    SplineField field =
        new SplineField(4, p -> new double[] {p[0] * p[0] + p[3], p[1] * p[2], 3 * p[3] * p[3]});

    assertThat(field.withSlopes(new double[] {0.01, 0.3, 0.99, 1}))
        .containsExactly(
            new double[] {1.0001, 0.297, 3, 0.02, 0, 0, 0, 0.99, 0, 0, 0.3, 0, 1, 0, 6},
            within(1e-9));
  }

  private static double[] truth(double[] p) {
    return new double[] {20 + 70 * p[0] * p[1], 40 * Math.sin(3 * p[1]), 60 * p[2] * p[2] - 20};
  }

  private static Samples noisy(int count, double noise) {
    Random random = new Random(1);
    double[][] points = rows(random, count, 3);
    double[][] values = new double[count][];
    Arrays.setAll(
        values,
        i -> Arrays.stream(truth(points[i])).map(v -> v + noise * random.nextGaussian()).toArray());
    return new Samples(points, values, IntStream.range(0, count).mapToDouble(i -> 1).toArray());
  }

  private static double error(SmoothFit fit) {
    return Arrays.stream(rows(new Random(2), 300, 3))
        .mapToDouble(point -> Math.sqrt(KdTree.squaredDistance(fit.at(point), truth(point))))
        .average()
        .orElseThrow();
  }

  private static double[][] rows(Random random, int count, int length) {
    return Stream.generate(() -> random.doubles(length).toArray())
        .limit(count)
        .toArray(double[][]::new);
  }
}
