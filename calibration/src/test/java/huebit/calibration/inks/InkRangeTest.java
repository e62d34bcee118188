package huebit.calibration.inks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

class InkRangeTest {
  /** The cost is convex, so a point is best if no way toward another allowed one leads down. */
  @Property(seed = "1", tries = 300)
  void findsTheAllowedInksOfLeastCost(@ForAll long seed) {
    Random random = new Random(seed);
    InkRange range =
        new InkRange(new double[] {1, 1, 1, random.nextInt(3) / 2.0}, 1 + random.nextInt(5) / 2.0);
    double[][] root = new double[4][];
    Arrays.setAll(root, i -> random.doubles(4, -1, 1).toArray());
    RealMatrix half = MatrixUtils.createRealMatrix(root);
    RealMatrix curvature =
        half.multiply(half.transpose())
            .add(MatrixUtils.createRealIdentityMatrix(4).scalarMultiply(0.01));
    RealVector slope = MatrixUtils.createRealVector(random.doubles(4, -3, 2).toArray());
    RealVector start = allowed(range, random);

    RealVector best =
        MatrixUtils.createRealVector(
            range.minimise(curvature.getData(), slope.toArray(), start.toArray()));

    assertThat(best.getMinValue()).isNotNegative();
    assertThat(best.getL1Norm()).isLessThanOrEqualTo(range.limit() + 1e-12);
    RealVector slopeThere = slope.add(curvature.operate(best.subtract(start)));
    for (int i = 0; i < 100; i++) {
      assertThat(slopeThere.dotProduct(allowed(range, random).subtract(best))).isGreaterThan(-1e-7);
    }
  }

  private static RealVector allowed(InkRange range, Random random) {
    return MatrixUtils.createRealVector(range.confine(random.doubles(4, -0.5, 1.5).toArray()));
  }
}
