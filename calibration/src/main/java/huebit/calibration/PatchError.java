package huebit.calibration;

import huebit.colorimetry.ColorDifference;
import huebit.colorimetry.Lab;
import huebit.colorimetry.Measurements.Patch;

/** A measured patch beside the colour that was predicted for it from other patches. */
public record PatchError(Patch patch, Lab predicted) {
  /** CIEDE2000 between the measured and the predicted colour. */
  public double error() {
    return ColorDifference.CIEDE2000.between(patch.color(), predicted);
  }
}
