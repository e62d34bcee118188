package huebit.calibration.measure;

import huebit.calibration.MeasureOptions.Interpolation;
import huebit.calibration.grid.Blend;
import huebit.calibration.grid.Grid;

/**
 * A filled grid.
 *
 * @param extrapolated how many nodes the samples did not surround
 */
@SuppressWarnings("ArrayRecordComponent")
public record NodeTable(Grid grid, Interpolation interpolation, double[][] rows, int extrapolated) {
  public double[] at(double[] point) {
    return blend(point).of(rows);
  }

  Blend blend(double[] point) {
    return interpolation == Interpolation.TRILINEAR
        ? grid.trilinear(point)
        : grid.tetrahedral(point);
  }
}
