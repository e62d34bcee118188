package huebit.vectors.stimulus;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.memory.Range;
import huebit.model.matrix.Matrix;
import huebit.model.stage.Deviation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;

/** What a matrix stage that saturates makes of its input cube, in output codes. */
final class Parallelepiped {
  private static final int AXES = 3;

  /** Far more than doubles lose on codes of 20 bits. */
  private static final double MARGIN = 1e-4;

  /** The shape lies between {@code low} and {@code high} along the normal. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Slab(double[] normal, double low, double high) {}

  private final Format input;
  private final Format output;
  private final double[][] rows;

  /** How far rounding can move an output. */
  private final double slack;

  /** Those of the output axes come first. A box that misses the shape misses one of them. */
  private final List<Slab> slabs = new ArrayList<>();

  Parallelepiped(Matrix stage) {
    input = stage.input();
    output = stage.output();
    rows = rows(stage);
    int bits = stage.coefficient(0, 0).format().fractionBits() + input.fractionBits();
    Deviation each = stage.product().deviation(bits);
    slack = stage.resize().worstCodes(each.plus(each).plus(each), stage.product().bitsAfter(bits));
    List<Vector3D> edges =
        new ArrayList<>(List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K));
    edges.forEach(this::addSlab);
    for (int column = 0; column < AXES; column++) {
      Vector3D edge = new Vector3D(rows[0][column], rows[1][column], rows[2][column]);
      edges.forEach(other -> addSlab(edge.crossProduct(other)));
      edges.add(edge);
    }
  }

  /** The stored coefficients, from input codes to output codes. */
  static double[][] rows(Matrix stage) {
    int scale = stage.output().fractionBits() - stage.input().fractionBits();
    double[][] rows = new double[AXES][AXES];
    for (int row = 0; row < AXES; row++) {
      for (int column = 0; column < AXES; column++) {
        rows[row][column] = Math.scalb(stage.coefficient(row, column).stored(), scale);
      }
    }
    return rows;
  }

  /** How far a box of outputs reaches into the shape. Below zero, no input gives one of them. */
  double depth(List<Range> box) {
    double[][] ends = ends(box);
    double depth = Double.POSITIVE_INFINITY;
    for (Slab slab : slabs) {
      double low = 0;
      double high = 0;
      for (int axis = 0; axis < AXES; axis++) {
        double weight = slab.normal()[axis];
        low += weight * ends[axis][weight < 0 ? 1 : 0];
        high += weight * ends[axis][weight < 0 ? 0 : 1];
      }
      depth = Math.min(depth, Math.min(high - slab.low(), slab.high() - low));
    }
    return depth + slack + MARGIN;
  }

  /** The input whose outputs lie farthest inside a box, or nearest to it. */
  int[] deepestInput(List<Range> box) {
    // The unknowns are each input's share of its range, and the distance to the box's sides.
    double span = (double) (input.maxCode() - input.minCode());
    double[][] ends = ends(box);
    List<LinearConstraint> limits = new ArrayList<>();
    for (int axis = 0; axis < AXES; axis++) {
      double[] row = rows[axis];
      double origin = (row[0] + row[1] + row[2]) * (double) input.minCode();
      double[] share = new double[AXES + 1];
      share[axis] = 1;
      limits.add(new LinearConstraint(share, Relationship.GEQ, 0));
      limits.add(new LinearConstraint(share, Relationship.LEQ, 1));
      for (int end = 0; end <= 1; end++) {
        limits.add(
            new LinearConstraint(
                new double[] {row[0], row[1], row[2], 2 * end - 1},
                end == 0 ? Relationship.GEQ : Relationship.LEQ,
                (ends[axis][end] - origin) / span));
      }
    }
    double[] best =
        new SimplexSolver()
            .optimize(
                MaxIter.unlimited(),
                PivotSelectionRule.BLAND,
                new LinearObjectiveFunction(new double[] {0, 0, 0, 1}, 0),
                new LinearConstraintSet(limits),
                GoalType.MAXIMIZE)
            .getPoint();
    return IntStream.range(0, AXES)
        .map(
            axis ->
                (int) (input.minCode() + Math.round(span * Math.max(0, Math.min(1, best[axis])))))
        .toArray();
  }

  /** By axis, low and high. A side that ends on a limit takes in all that saturates there. */
  private double[][] ends(List<Range> box) {
    double[][] ends = new double[AXES][];
    for (int axis = 0; axis < AXES; axis++) {
      double low = (double) box.get(axis).min();
      double high = (double) box.get(axis).max();
      ends[axis] =
          new double[] {
            box.get(axis).min() == output.minCode() ? Math.min(low, slabs.get(axis).low()) : low,
            box.get(axis).max() == output.maxCode() ? Math.max(high, slabs.get(axis).high()) : high
          };
    }
    return ends;
  }

  /** Any normal gives a true slab, so it does not matter that this one is rounded. */
  private void addSlab(Vector3D direction) {
    double length = direction.getNorm1();
    if (length == 0) {
      return;
    }
    double[] normal = Arrays.stream(direction.toArray()).map(part -> part / length).toArray();
    double low = 0;
    double high = 0;
    for (int column = 0; column < AXES; column++) {
      double weight =
          normal[0] * rows[0][column] + normal[1] * rows[1][column] + normal[2] * rows[2][column];
      low += weight * (double) (weight < 0 ? input.maxCode() : input.minCode());
      high += weight * (double) (weight < 0 ? input.minCode() : input.maxCode());
    }
    slabs.add(new Slab(normal, low, high));
  }
}
