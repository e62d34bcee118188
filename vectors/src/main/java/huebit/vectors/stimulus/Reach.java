package huebit.vectors.stimulus;

import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.fault.Pixels;
import huebit.fixedpoint.memory.Range;
import huebit.model.circuit.Chain;
import huebit.model.curve.Curve;
import huebit.model.matrix.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Which codes can arrive at a stage. It looks back through the curves before it to a matrix that
 * saturates, and takes anything for possible beyond those.
 */
final class Reach {
  private final Preimage preimage;
  private final int stage;

  /** The nearest first. */
  private final List<CurveInverse> curves = new ArrayList<>();

  private final Optional<Parallelepiped> matrix;

  Reach(Chain chain, int stage, Preimage preimage) {
    this.preimage = preimage;
    this.stage = stage;
    int before = stage - 1;
    for (; before >= 0 && chain.links().get(before).stage() instanceof Curve; before--) {
      curves.add(preimage.curve(before));
    }
    matrix =
        before >= 0
                && chain.links().get(before).stage() instanceof Matrix found
                && found.resize().overflow() == Overflow.SATURATE
            ? Optional.of(new Parallelepiped(found))
            : Optional.empty();
  }

  static List<Range> boxOf(int[] codes) {
    return List.of(
        new Range(codes[0], codes[0]),
        new Range(codes[1], codes[1]),
        new Range(codes[2], codes[2]));
  }

  /** False only if no input brings any code of a box to the stage. */
  boolean allows(List<Range> box) {
    return depth(box) >= 0;
  }

  /** The greater, the more surely some input brings a code of a box to the stage. */
  double depth(List<Range> box) {
    Optional<List<Range>> before = beforeCurves(box);
    if (before.isEmpty()) {
      return Double.NEGATIVE_INFINITY;
    }
    return matrix.isPresent() ? matrix.get().depth(before.get()) : 0;
  }

  /** For each of some allowed targets, an input that brings it or a code near it to the stage. */
  Pixels inputs(Pixels targets) {
    if (matrix.isEmpty()) {
      return preimage.of(stage, targets);
    }
    Pixels atMatrix = new Pixels();
    for (int i = 0; i < targets.size(); i++) {
      atMatrix.add(matrix.get().deepestInput(beforeCurves(boxOf(targets.get(i))).orElseThrow()));
    }
    return preimage.of(stage - curves.size() - 1, atMatrix);
  }

  private Optional<List<Range>> beforeCurves(List<Range> box) {
    List<Range> sides = new ArrayList<>();
    for (Range side : box) {
      Optional<Range> before = Optional.of(side);
      for (CurveInverse curve : curves) {
        before = before.flatMap(outputs -> curve.hull(sides.size(), outputs));
      }
      if (before.isEmpty()) {
        return Optional.empty();
      }
      sides.add(before.get());
    }
    return Optional.of(sides);
  }
}
