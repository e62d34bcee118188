package huebit.cli;

import huebit.calibration.ChartReview;
import huebit.calibration.Device;
import huebit.calibration.DeviceOptions;
import huebit.calibration.Gamut;
import huebit.colorimetry.Measurements;
import huebit.colorimetry.notation.Notation;
import huebit.io.Progress;
import java.nio.file.Path;
import java.util.function.Consumer;

/** A device as a flag names it: an RGB standard, or a file of measurements. */
final class Devices {
  static final String FORMS =
      "a measurement file, or srgb, linear-srgb, display-p3, adobe-rgb or rec2020";

  private Devices() {}

  static Gamut gamut(Path device, double inkLimit, Progress progress, Consumer<String> warnings) {
    DeviceOptions options = DeviceOptions.DEFAULT.withInkLimit(inkLimit);
    return Notation.rgbSpace(device.toString())
        .map(Gamut::of)
        .orElseGet(() -> Gamut.of(Device.fit(reviewed(device, warnings), options, progress)));
  }

  /** No summary of this chart is printed, so whatever is odd about it becomes a warning. */
  private static Measurements reviewed(Path file, Consumer<String> warnings) {
    ChartReview review = ChartReview.of(Measurements.read(file));
    review.warnings().forEach(warnings);
    if (!review.suspects().isEmpty()) {
      warnings.accept(
          file + ": used, though they look mis-measured: " + ChartSummary.of(review).suspectList());
    }
    return review.chart();
  }
}
