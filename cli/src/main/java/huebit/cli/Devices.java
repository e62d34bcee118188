package huebit.cli;

import huebit.calibration.Device;
import huebit.calibration.DeviceOptions;
import huebit.calibration.Gamut;
import huebit.colorimetry.Measurements;
import huebit.colorimetry.notation.Notation;
import huebit.io.Progress;
import java.nio.file.Path;

/** A device as a flag names it: an RGB standard, or a file of measurements. */
final class Devices {
  static final String FORMS =
      "a measurement file, or srgb, linear-srgb, display-p3, adobe-rgb or rec2020";

  private Devices() {}

  static Gamut gamut(Path device, double inkLimit, Progress progress) {
    DeviceOptions options = DeviceOptions.DEFAULT.withInkLimit(inkLimit);
    return Notation.rgbSpace(device.toString())
        .map(Gamut::of)
        .orElseGet(() -> Gamut.of(Device.fit(Measurements.read(device), options, progress)));
  }
}
