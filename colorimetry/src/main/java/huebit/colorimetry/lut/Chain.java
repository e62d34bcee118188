package huebit.colorimetry.lut;

import java.util.List;
import java.util.function.UnaryOperator;

/** A source as the steps its file lists: ranges, shapers and a table, one after another. */
record Chain(
    int nodes, List<String> outputNames, List<UnaryOperator<double[]>> steps, List<String> warnings)
    implements LutSource {
  static final List<String> RGB = List.of("R", "G", "B");

  @Override
  public double[] sample(double r, double g, double b) {
    double[] colour = {r, g, b};
    for (UnaryOperator<double[]> step : steps) {
      colour = step.apply(colour);
    }
    return colour;
  }

  /** Extends a step that clamps to the unit cube, by its slope over the last {@code cell}. */
  static UnaryOperator<double[]> continued(UnaryOperator<double[]> step, double cell) {
    return colour -> {
      double[] edge = clamped(colour);
      double[] outside = new double[3];
      double reach = 0;
      for (int axis = 0; axis < 3; axis++) {
        outside[axis] = colour[axis] - edge[axis];
        reach = Math.max(reach, Math.abs(outside[axis]) / cell);
      }
      double[] result = step.apply(edge);
      if (reach > 0) {
        double[] inside = new double[3];
        for (int axis = 0; axis < 3; axis++) {
          inside[axis] = edge[axis] - outside[axis] / reach;
        }
        double[] before = step.apply(inside);
        for (int i = 0; i < result.length; i++) {
          result[i] += reach * (result[i] - before[i]);
        }
      }
      return result;
    };
  }

  static double[] clamped(double[] colour) {
    double[] inside = new double[colour.length];
    for (int i = 0; i < colour.length; i++) {
      inside[i] = Math.max(0, Math.min(1, colour[i]));
    }
    return inside;
  }
}
