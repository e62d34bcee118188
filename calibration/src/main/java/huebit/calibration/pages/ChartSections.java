package huebit.calibration.pages;

import huebit.calibration.Accuracy;
import huebit.calibration.ChartReview;
import huebit.calibration.PatchError;
import huebit.colorimetry.Lab;
import huebit.colorimetry.Measurements;
import huebit.colorimetry.Measurements.Patch;
import huebit.colorimetry.Xyz;
import huebit.io.html.Axis;
import huebit.io.html.Page;
import huebit.io.html.Plot;
import huebit.io.html.Point;
import huebit.io.html.Section;
import huebit.io.text.Numbers;
import huebit.model.image.Appearance;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The parts that every report on a measured chart has. */
final class ChartSections {
  static final String ERROR = "CIEDE2000";

  private static final int MOST_DOTS = 1500;
  private static final int WORST_ROWS = 10;
  private static final int MOST_SUSPECT_ROWS = 200;

  private ChartSections() {}

  /** The chart's file without its folder, so that a report is the same wherever it is made. */
  static String title(Measurements chart) {
    return chart.source().substring(folder(chart).length());
  }

  /** The count of suspects, then the warnings, which leave the folder out as the title does. */
  static void cautions(Page page, ChartReview review, List<String> warnings) {
    int suspects = review.suspects().size();
    page.figure("Suspect", Integer.toString(suspects), suspects == 1 ? "patch" : "patches");
    String folder = folder(review.chart());
    warnings.forEach(
        text -> page.warning(text.startsWith(folder) ? text.substring(folder.length()) : text));
  }

  static String summary(ChartReview review) {
    Measurements chart = review.chart();
    return "%s %s patches, %s distinct, with device values from 0 to %s and colours from %s."
        .formatted(
            chart.patches().size(),
            chart.channels(),
            review.distinct(),
            Numbers.exact(chart.deviceScale()),
            chart.colorSource());
  }

  static void figure(Page page, String label, Accuracy accuracy) {
    if (accuracy.count() > 0) {
      page.figure(
          label,
          Numbers.fixed(accuracy.mean(), 2),
          "mean " + ERROR + "; at most " + Numbers.fixed(accuracy.max(), 2));
    }
  }

  static void heldOut(Page page, String predictor, List<PatchError> errors, Measurements chart) {
    Section section = page.section("Error per patch");
    if (errors.isEmpty()) {
      section.text("The chart is too small to hold any patches out.");
      return;
    }
    List<PatchError> worstFirst =
        errors.stream().sorted(Comparator.comparingDouble(PatchError::error).reversed()).toList();
    // Of a large chart, the worst and an even share of the rest are drawn.
    int stride = (errors.size() - 1) / MOST_DOTS + 1;
    List<PatchError> drawn =
        IntStream.range(0, errors.size())
            .filter(i -> i < WORST_ROWS || i % stride == 0)
            .mapToObj(worstFirst::get)
            .toList();
    double[] values = errors.stream().mapToDouble(PatchError::error).toArray();
    Plot byLine =
        new Plot("Held-out patches", Axis.of("line of the file"), Axis.of(ERROR).from(0))
            .dots("", drawn.stream().map(e -> dot((double) e.patch().line(), e)).toList());
    Plot byLightness =
        new Plot("By lightness", Axis.of("measured L*"), Axis.of(ERROR).from(0))
            .dots("", drawn.stream().map(e -> dot(e.patch().color().l(), e)).toList());
    section
        .text(errors.size() + " patches were held out, and predicted by " + predictor + ".")
        .add(
            byLine.markY(Accuracy.of(values).mean(), "mean").wide(),
            "Each dot has its patch's colour. A run of high ones suggests a misread strip.")
        .add(byLightness, "")
        .add(Plot.histogram("Spread of the error", ERROR, "patches", values), "");
    table(section, "The worst", worstFirst.stream().limit(WORST_ROWS).toList(), chart);
  }

  static void suspects(Page page, ChartReview review) {
    Section section = page.section("Patches that look mis-measured");
    if (review.suspects().isEmpty()) {
      section.text("None stands out from its neighbours and its repeats.");
      return;
    }
    section.text(
        "These disagree with their neighbours or their repeats, and were used all the same."
            + " Measure them again, or leave them out with --drop-suspects.");
    table(
        section, "", review.suspects().stream().limit(MOST_SUSPECT_ROWS).toList(), review.chart());
  }

  /** A colour as a screen shows it, 0xRRGGBB. */
  static int shown(Lab color) {
    return Appearance.pack(Appearance.srgbOf(color.toXyz(Xyz.D50)));
  }

  private static String folder(Measurements chart) {
    String path = chart.source();
    return path.substring(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  private static void table(
      Section section, String title, List<PatchError> errors, Measurements chart) {
    section.table(
        title,
        List.of("Patch", "Line", chart.channels().name(), "Measured Lab", "Predicted Lab", ERROR),
        errors.stream()
            .map(
                error ->
                    List.of(
                        error.patch().name(),
                        Long.toString(error.patch().line()),
                        device(error.patch(), chart),
                        text(error.patch().color()),
                        text(error.predicted()),
                        Numbers.fixed(error.error(), 2)))
            .toList());
  }

  private static Point dot(double x, PatchError error) {
    String details = "patch " + error.patch().name() + ": " + Numbers.fixed(error.error(), 2);
    return Point.of(x, error.error(), details).coloured(shown(error.patch().color()));
  }

  private static String device(Patch patch, Measurements chart) {
    return patch.device().stream()
        .map(value -> Numbers.rounded(value * chart.deviceScale(), 2))
        .collect(Collectors.joining(", "));
  }

  private static String text(Lab color) {
    return Arrays.stream(color.toArray())
        .mapToObj(value -> Numbers.fixed(value, 1))
        .collect(Collectors.joining(", "));
  }
}
