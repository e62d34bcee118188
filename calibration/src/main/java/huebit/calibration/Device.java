package huebit.calibration;

import huebit.calibration.grid.SplineField;
import huebit.calibration.inks.BlackCurve;
import huebit.calibration.inks.InkRange;
import huebit.calibration.inks.InkSolver;
import huebit.calibration.scatter.SmoothFit;
import huebit.calibration.scatter.Spread;
import huebit.colorimetry.Lab;
import huebit.colorimetry.Measurements;
import huebit.colorimetry.Measurements.Channels;
import huebit.colorimetry.Xyz;
import huebit.io.BadInputException;
import huebit.io.Progress;
import huebit.io.text.Numbers;
import java.util.Arrays;

/**
 * A model of a measured RGB, CMY or CMYK device, both ways. Immutable and thread-safe.
 *
 * <p>Its colours are media-relative, as ICC defines that: X, Y and Z are each scaled so that the
 * device's white becomes {@link Xyz#D50}. Device values run from 0 to 1.
 */
public final class Device {
  private static final String TASK = "fitting the device";
  private static final double DARKEST_WHITE = 30;

  private final Measurements chart;
  private final DeviceOptions options;
  private final Lab white;
  private final InkSolver solver;

  private Device(Measurements chart, DeviceOptions options, Lab white, InkSolver solver) {
    this.chart = chart;
    this.options = options;
    this.white = white;
    this.solver = solver;
  }

  /**
   * Fits the model.
   *
   * @throws BadInputException if the patches are too few, coplanar or constant, or the device's
   *     white is not light
   */
  public static Device fit(Measurements chart, DeviceOptions options, Progress progress) {
    progress.report(TASK, 0, 2);
    SmoothFit fit = SmoothFit.of(Spread.require(chart));
    progress.report(TASK, 1, 2);
    int channels = chart.channels().count();
    Lab white = white(chart, fit);
    Xyz paper = white.toXyz(Xyz.D50);
    SplineField model =
        new SplineField(
            channels, values -> Lab.of(fit.at(values)).toXyz(Xyz.D50).toLab(paper).toArray());
    progress.report(TASK, 2, 2);
    if (channels == 3) {
      return new Device(chart, options, white, new InkSolver(model));
    }
    double[] most = {1, 1, 1, options.blackLimit() / 100};
    BlackCurve black = new BlackCurve(options.blackStart() / 100, options.blackShape());
    InkRange range = new InkRange(most, options.inkLimit() / 100);
    return new Device(chart, options, white, new InkSolver(model, range, black));
  }

  /** The measurements that it was fitted to. */
  public Measurements chart() {
    return chart;
  }

  /** The options that it was fitted with. */
  public DeviceOptions options() {
    return options;
  }

  /** What its device values are. */
  public Channels channels() {
    return chart.channels();
  }

  /** The most that its device values may add up to: 3 stands for 300%. */
  public double inkLimit() {
    return solver.range().limit();
  }

  /** Its paper or other white, as measured rather than media-relative. */
  public Lab white() {
    return white;
  }

  /**
   * The colour that these device values give.
   *
   * @throws BadInputException unless there is one for each channel
   */
  public Lab colorOf(double... values) {
    if (values.length != channels().count()) {
      throw new BadInputException(values.length + " values for a " + channels() + " device");
    }
    return Lab.of(solver.model().at(values));
  }

  /** The device values that give {@link #nearest}, within the ink limit and by the black curve. */
  public double[] valuesOf(Lab color) {
    return solver.solve(color.toArray());
  }

  /** The colour itself if the device can give it, else the nearest in CIELAB that it can. */
  public Lab nearest(Lab color) {
    return colorOf(valuesOf(color));
  }

  InkSolver solver() {
    return solver;
  }

  private static Lab white(Measurements chart, SmoothFit fit) {
    double[] values = new double[chart.channels().count()];
    Arrays.fill(values, chart.channels().white());
    Lab white = Lab.of(fit.at(values));
    Xyz paper = white.toXyz(Xyz.D50);
    if (!(white.l() >= DARKEST_WHITE && paper.x() > 0.01 && paper.z() > 0.01)) {
      throw BadInputException.in(
          chart.source(),
          (chart.channels() == Channels.RGB ? "full drive" : "no ink")
              + " should give white, but gives "
              + String.join(
                  " ", Arrays.stream(white.toArray()).mapToObj(v -> Numbers.fixed(v, 1)).toList())
              + " (Lab); are the device values inverted?");
    }
    return white;
  }
}
