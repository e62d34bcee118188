package huebit.model.lut;

import huebit.model.stage.Reference;

/** The table reference for many pixels, as steps from corner to corner of each one's cell. */
final class Lut3dBatch implements Reference.Batch {
  /** Finds a code's cell on one axis, starting from a coarse table. */
  private static final class Ruler {
    private static final int MARKS = 1024;

    private final double[] nodes;
    private final double marksPerCode;
    private final int[] cellAtMark = new int[MARKS + 1];

    Ruler(double[] nodes, int inputBits) {
      this.nodes = nodes;
      this.marksPerCode = Math.scalb((double) MARKS, -inputBits);
      for (int mark = 1; mark <= MARKS; mark++) {
        cellAtMark[mark] = onward(cellAtMark[mark - 1], mark / marksPerCode);
      }
    }

    int cell(double code) {
      return onward(cellAtMark[(int) (code * marksPerCode)], code);
    }

    double fraction(int cell, double code) {
      return (code - nodes[cell]) / (nodes[cell + 1] - nodes[cell]);
    }

    private int onward(int start, double code) {
      int cell = start;
      while (nodes[cell + 1] <= code && cell < nodes.length - 2) {
        cell++;
      }
      return cell;
    }
  }

  private final NodeValues values;
  private final Interpolation interpolation;
  private final int outputs;
  private final Ruler[] rulers = new Ruler[3];
  private final int stride0;
  private final int stride1;
  private final double scale;
  private final double min;
  private final double max;

  Lut3dBatch(Lut3d stage) {
    values = stage.values();
    interpolation = stage.interpolation();
    outputs = values.names().size();
    for (int axis = 0; axis < rulers.length; axis++) {
      rulers[axis] = new Ruler(values.axis(axis), stage.input().width());
    }
    stride1 = values.axis(2).length;
    stride0 = values.axis(1).length * stride1;
    scale = Math.scalb(1.0, stage.output().fractionBits());
    min = (double) stage.output().minCode();
    max = (double) stage.output().maxCode();
  }

  @Override
  public void apply(double[][] channels, int count) {
    double x0 = Double.NaN;
    double x1 = Double.NaN;
    double f0 = 0;
    double f1 = 0;
    int row = 0;
    for (int i = 0; i < count; i++) {
      // A sweep changes the last axis fastest.
      if (channels[0][i] != x0 || channels[1][i] != x1) {
        x0 = channels[0][i];
        x1 = channels[1][i];
        int cell0 = rulers[0].cell(x0);
        int cell1 = rulers[1].cell(x1);
        f0 = rulers[0].fraction(cell0, x0);
        f1 = rulers[1].fraction(cell1, x1);
        row = cell0 * stride0 + cell1 * stride1;
      }
      int cell2 = rulers[2].cell(channels[2][i]);
      double f2 = rulers[2].fraction(cell2, channels[2][i]);
      if (interpolation == Interpolation.TETRAHEDRAL) {
        tetrahedral(channels, i, row + cell2, f0, f1, f2);
      } else {
        betweenFaces(channels, i, row + cell2, f0, f1, f2);
      }
    }
  }

  private void tetrahedral(double[][] out, int i, int low, double f0, double f1, double f2) {
    int early = f0 >= f1 ? stride0 : stride1;
    double larger = f0 >= f1 ? f0 : f1;
    double smaller = f0 >= f1 ? f1 : f0;
    int first = low + (f2 > larger ? 1 : early);
    int second = low + (f2 > smaller ? early + 1 : stride0 + stride1);
    int high = low + stride0 + stride1 + 1;
    double most = f2 > larger ? f2 : larger;
    double middle = Reference.clamp(f2, smaller, larger);
    double least = f2 > smaller ? smaller : f2;
    for (int channel = 0; channel < outputs; channel++) {
      double a = values.value(low, channel);
      double b = values.value(first, channel);
      double c = values.value(second, channel);
      double d = values.value(high, channel);
      out[channel][i] = code(a + most * (b - a) + middle * (c - b) + least * (d - c));
    }
  }

  private void betweenFaces(double[][] out, int i, int low, double f0, double f1, double f2) {
    for (int channel = 0; channel < outputs; channel++) {
      double near = face(low, channel, f0, f1);
      out[channel][i] = code(near + f2 * (face(low + 1, channel, f0, f1) - near));
    }
  }

  /** On the face of a cell across axes 0 and 1: bilinear, or on the prism's triangle. */
  private double face(int low, int channel, double f0, double f1) {
    double v00 = values.value(low, channel);
    double v01 = values.value(low + stride1, channel);
    double v10 = values.value(low + stride0, channel);
    double v11 = values.value(low + stride0 + stride1, channel);
    double both = interpolation == Interpolation.TRILINEAR ? f0 * f1 : f0 < f1 ? f0 : f1;
    return v00 + f0 * (v10 - v00) + f1 * (v01 - v00) + both * ((v11 - v10) - (v01 - v00));
  }

  private double code(double value) {
    return Reference.clamp(value * scale, min, max);
  }
}
