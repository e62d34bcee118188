package huebit.model.lut;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.memory.Grid;
import huebit.model.stage.Deviation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The table stage's worst-case error. Every interpolation blends corners with weights that are not
 * negative and sum to 1. So an entry's or an inner step's error passes through no larger, and a
 * move along an axis changes the result by at most the cell's steepest edge on that axis.
 */
final class Lut3dBound {
  private final Lut3d stage;
  private final Grid grid;
  private final double[][] fractionError;

  /** The addresses of a cell's corners, from its low one. */
  private final int[] corners = new int[Grid.BANKS];

  Lut3dBound(Lut3d stage) {
    this.stage = stage;
    this.grid = stage.entries();
    Arrays.setAll(corners, corner -> grid.flatAddress(corner >> 2, corner >> 1 & 1, corner & 1));
    this.fractionError = new double[Grid.AXES][];
    for (int axis = 0; axis < Grid.AXES; axis++) {
      boolean likeFirst =
          axis > 0 && Arrays.equals(stage.axes().get(axis).codes(), stage.axes().get(0).codes());
      fractionError[axis] = likeFirst ? fractionError[0] : fractionError(axis);
    }
  }

  double[] of(double[] inputError) {
    return IntStream.range(0, stage.values().names().size())
        .mapToDouble(channel -> of(channel, inputError))
        .toArray();
  }

  private double of(int channel, double[] inputError) {
    Deviation own = Deviation.NONE;
    double carried = 0;
    Format entry = stage.entry();
    double[] nodeErrors = new double[grid.flat().depth()];
    Arrays.setAll(
        nodeErrors,
        node -> entry.value(grid.flat().code(node, channel)) - stage.values().value(node, channel));
    for (int low = 0; low < grid.flat().depth(); low++) {
      int[] node = grid.node(low);
      if (node[0] == fractionError[0].length
          || node[1] == fractionError[1].length
          || node[2] == fractionError[2].length) {
        continue;
      }
      double slip = 0;
      double drift = 0;
      for (int axis = 0; axis < Grid.AXES; axis++) {
        double steepest = stage.edges(low, axis, channel).steepest();
        Axis nodes = stage.axes().get(axis);
        slip += steepest * fractionError[axis][node[axis]];
        drift +=
            steepest * inputError[axis] / (nodes.code(node[axis] + 1) - nodes.code(node[axis]));
      }
      own = own.or(entryError(low, nodeErrors).plus(new Deviation(slip, slip)));
      carried = Math.max(carried, drift);
    }
    int bits = stage.entry().fractionBits() + stage.fractionBits();
    int innerSteps =
        switch (stage.interpolation()) {
          case TETRAHEDRAL -> 0;
          case PRISM -> 1;
          case TRILINEAR -> 2;
        };
    for (int step = 0; step < innerSteps; step++) {
      own = own.plus(stage.lerp().deviation(bits));
      bits = stage.lerp().bitsAfter(bits) + stage.fractionBits();
    }
    return stage.resize().worstCodes(own, bits)
        + Math.scalb(carried, stage.output().fractionBits());
  }

  private Deviation entryError(int low, double[] nodeErrors) {
    double least = 0;
    double greatest = 0;
    for (int corner : corners) {
      double error = nodeErrors[low + corner];
      least = error < least ? error : least;
      greatest = error > greatest ? error : greatest;
    }
    return Deviation.of(least).or(Deviation.of(greatest));
  }

  /** For each cell of an axis, how far any code's rounded fraction lies from its exact one. */
  private double[] fractionError(int axis) {
    Locator locator = new Locator(stage, axis);
    double[] worst = new double[grid.nodes().get(axis) - 1];
    for (long code = 0; code <= stage.input().maxCode(); code++) {
      int cell = stage.axes().get(axis).cell(code);
      double rounded = Math.scalb((double) locator.fraction(code), -stage.fractionBits());
      worst[cell] = Math.max(worst[cell], Math.abs(rounded - locator.exactFraction(code)));
    }
    return worst;
  }
}
