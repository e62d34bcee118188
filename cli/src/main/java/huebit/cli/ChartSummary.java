package huebit.cli;

import huebit.calibration.Accuracy;
import huebit.calibration.ChartReview;
import huebit.colorimetry.Measurements;
import huebit.io.text.Numbers;
import huebit.io.text.Words;
import java.util.List;

/** What the table commands report of their measurements, as text or as JSON. */
record ChartSummary(
    int patches,
    int distinctPatches,
    String channels,
    double deviceScale,
    String colorSource,
    List<Suspect> suspects) {
  private static final int MOST_LISTED = 10;

  record Suspect(String patch, long line, double error) {}

  static ChartSummary of(ChartReview review) {
    Measurements chart = review.chart();
    return new ChartSummary(
        chart.patches().size(),
        review.distinct(),
        chart.channels().name(),
        chart.deviceScale(),
        chart.colorSource(),
        review.suspects().stream()
            .map(found -> new Suspect(found.patch().name(), found.patch().line(), found.error()))
            .toList());
  }

  /** One line on some errors; {@code one} and {@code many} say what they are of. */
  static String line(String label, Accuracy accuracy, String one, String many) {
    return accuracy.count() == 0
        ? label + ": not known, for too few " + many
        : "%s: CIEDE2000 mean %s, 95%% within %s, max %s (%s %s)"
            .formatted(
                label,
                Numbers.fixed(accuracy.mean(), 3),
                Numbers.fixed(accuracy.p95(), 2),
                Numbers.fixed(accuracy.max(), 2),
                accuracy.count(),
                accuracy.count() == 1 ? one : many);
  }

  List<String> lines() {
    return List.of(
        "Patches: "
            + patches
            + " "
            + channels
            + ", "
            + distinctPatches
            + " after averaging repeats",
        "Device values: taken as 0 to " + Numbers.exact(deviceScale),
        "Colours: from " + colorSource,
        "Suspect patches: " + (suspects.isEmpty() ? "none" : suspectList()));
  }

  String suspectList() {
    List<String> listed =
        suspects.stream()
            .limit(MOST_LISTED)
            .map(
                suspect ->
                    "%s (line %s, off by %s)"
                        .formatted(
                            suspect.patch().replaceAll("\\p{Cc}", "?"),
                            suspect.line(),
                            Numbers.fixed(suspect.error(), 1)))
            .toList();
    return Words.andMore(listed, suspects.size() - listed.size());
  }
}
