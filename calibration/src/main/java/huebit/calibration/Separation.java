package huebit.calibration;

import huebit.calibration.grid.TableText;
import huebit.calibration.inks.InkCodes;
import huebit.calibration.measure.HeldOut;
import huebit.calibration.pages.SeparationPage;
import huebit.calibration.scatter.Samples;
import huebit.calibration.scatter.SmoothFit;
import huebit.calibration.separate.Entrance;
import huebit.calibration.separate.InkTable;
import huebit.calibration.separate.MonitorEntrance;
import huebit.calibration.separate.Printables;
import huebit.calibration.separate.SrgbEntrance;
import huebit.colorimetry.ColorDifference;
import huebit.colorimetry.Lab;
import huebit.colorimetry.Measurements.Channels;
import huebit.io.BadInputException;
import huebit.io.Progress;
import huebit.io.text.Numbers;
import huebit.model.Design;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A circuit that turns colours into the inks of a measured CMYK press. White gives no ink, and no
 * input gives more than the press's ink limit, rounding included. Immutable.
 */
public final class Separation {
  private static final int TEST_COLORS = 2000;
  // Past all the colours that a table is fitted to.
  private static final int FIRST_TEST_COLOR = 1_000_000;

  private final Device press;
  private final SeparationOptions options;
  private final Entrance entrance;
  private final Design design;
  private final double mostInk;
  private final ChartReview review;
  private final List<PatchError> heldOut;
  private final Accuracy accuracy;

  private Separation(
      Device press,
      SeparationOptions options,
      Optional<UnaryOperator<Lab>> mapping,
      Progress progress) {
    if (press.channels() != Channels.CMYK) {
      throw BadInputException.in(
          press.chart().source(),
          "a separation needs CMYK patches, and these are "
              + press.channels()
              + "; 'table measure --to device' goes from colours to three channels");
    }
    this.press = press;
    this.options = options;
    entrance =
        options.input() == SeparationOptions.Input.XYZ
            ? new MonitorEntrance(options.chromaScale())
            : new SrgbEntrance();
    double[][] entries =
        new InkTable(press.solver(), entrance, mapping, progress).entries(options.nodes());
    design = circuit(entries);
    mostInk = InkCodes.mostCodes(entries) / 2.55;
    progress.report("testing", 0, 3);
    review = ChartReview.of(press.chart());
    progress.report("testing", 1, 3);
    heldOut =
        HeldOut.errors(
            press.chart(),
            rest -> {
              SmoothFit partial = SmoothFit.of(rest);
              return patch -> Lab.of(partial.at(Samples.point(patch)));
            });
    progress.report("testing", 2, 3);
    accuracy = test(mapping);
  }

  /**
   * Keeps printable colours, and takes each other colour to the nearest printable one.
   *
   * @throws BadInputException unless the press is CMYK
   */
  public static Separation of(Device press, SeparationOptions options, Progress progress) {
    return new Separation(press, options, Optional.empty(), progress);
  }

  /**
   * Sends every colour through a gamut mapping first; what that leaves unprintable is clipped.
   *
   * @param mapping from and to media-relative CIELAB; it is called from several threads, and with
   *     the unreal colours at the edges of the table too
   * @throws BadInputException unless the press is CMYK
   */
  public static Separation of(
      Device press, SeparationOptions options, UnaryOperator<Lab> mapping, Progress progress) {
    return new Separation(press, options, Optional.of(mapping), progress);
  }

  /** The circuit, with 8-bit C, M, Y and K as its outputs. */
  public Design design() {
    return design;
  }

  /** The press that it was made for. */
  public Device press() {
    return press;
  }

  /** The options that it was made with. */
  public SeparationOptions options() {
    return options;
  }

  /** The press's chart, with its suspect patches. */
  public ChartReview review() {
    return review;
  }

  /** Rows 5, 10, 15 and so on of the chart, as predicted by a press model fitted without them. */
  public List<PatchError> heldOut() {
    return heldOut;
  }

  /**
   * The error of printable colours that the input covers, through the bit-exact circuit and then
   * the press model. With a gamut mapping, it is counted from the mapped colour.
   */
  public Accuracy accuracy() {
    return accuracy;
  }

  /** A proven bound on the total ink of any input, in percent. */
  public double mostInk() {
    return mostInk;
  }

  /** The circuit's four codes for a media-relative colour; nothing if its input cannot hold it. */
  public Optional<int[]> inksOf(Lab color) {
    return entrance.inputOf(color).map(codes -> design.convert(codes[0], codes[1], codes[2]));
  }

  /** The review's warnings, and where the separation goes beyond what the chart measured. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(review.warnings());
    DoubleSummaryStatistics totals =
        press.chart().patches().stream()
            .mapToDouble(patch -> 100 * Arrays.stream(Samples.point(patch)).sum())
            .summaryStatistics();
    String source = press.chart().source();
    if (totals.getMin() > 0) {
      warnings.add(source + ": no patch is bare paper, so the white is extrapolated");
    }
    if (totals.getMax() < mostInk - 5) {
      warnings.add(
          source
              + ": no patch has more than "
              + Numbers.fixed(totals.getMax(), 0)
              + "% ink, so the darkest colours are extrapolated; --ink-limit can keep within it");
    }
    warnings.addAll(design.warnings());
    return List.copyOf(warnings);
  }

  /** Writes the report, as one HTML page with its plots. */
  public void writeReport(Path file) {
    SeparationPage.of(this).write(file);
  }

  private Design circuit(double[][] entries) {
    double[] axis = entrance.axis(options.nodes());
    Design.Builder builder = entrance.begin(options.name()).stage("lut3d");
    builder.table(TableText.of(List.of("R", "G", "B", "C", "M", "Y", "K"), axis, n -> entries[n]));
    if (options.input() == SeparationOptions.Input.XYZ) {
      builder.set("grid", Arrays.stream(axis).mapToObj(code -> (long) code).toList());
    } else {
      builder.set("nodes", options.nodes());
    }
    return builder.set("entry", InkCodes.ENTRY).set("output", "u8").build();
  }

  private Accuracy test(Optional<UnaryOperator<Lab>> mapping) {
    return Accuracy.of(
        Printables.of(press.solver(), FIRST_TEST_COLOR, TEST_COLORS).stream()
            .flatMap(color -> inksOf(color).map(inks -> error(color, inks, mapping)).stream())
            .mapToDouble(Double::doubleValue)
            .toArray());
  }

  private double error(Lab color, int[] inks, Optional<UnaryOperator<Lab>> mapping) {
    Lab wanted = mapping.map(map -> press.nearest(map.apply(color))).orElse(color);
    Lab printed = press.colorOf(Arrays.stream(inks).mapToDouble(code -> code / 255.0).toArray());
    return ColorDifference.CIEDE2000.between(wanted, printed);
  }
}
