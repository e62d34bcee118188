package huebit.calibration;

import huebit.io.BadInputException;
import huebit.io.text.Numbers;

/**
 * How a CMYK press may use its inks. Devices of three channels ignore all of it.
 *
 * @param inkLimit the most that the four inks may add up to, in percent: 100 to 400
 * @param blackStart the grey component at which black begins, in percent: 0 to 99
 * @param blackShape the exponent of black's rise from there, 0.2 to 5; more gives less black
 * @param blackLimit the most black, in percent: 0 to 100
 */
public record DeviceOptions(
    double inkLimit, double blackStart, double blackShape, double blackLimit) {
  /** A limit of 300%, and a medium amount of black from 15% grey on. */
  public static final DeviceOptions DEFAULT = new DeviceOptions(300, 15, 1.5, 100);

  /** Throws {@link BadInputException} for a value outside its range. */
  public DeviceOptions {
    require("ink limit", inkLimit, 100, 400, " percent");
    require("black start", blackStart, 0, 99, " percent");
    require("black shape", blackShape, 0.2, 5, "");
    require("black limit", blackLimit, 0, 100, " percent");
  }

  /** The same with another ink limit, in percent. */
  public DeviceOptions withInkLimit(double percent) {
    return new DeviceOptions(percent, blackStart, blackShape, blackLimit);
  }

  static void require(String name, double value, double least, double most, String unit) {
    if (!(value >= least && value <= most)) {
      throw new BadInputException(
          name
              + " "
              + Numbers.exact(value)
              + " is outside "
              + Numbers.exact(least)
              + " to "
              + Numbers.exact(most)
              + unit);
    }
  }
}
