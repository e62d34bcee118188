package huebit.calibration.pages;

import huebit.calibration.Accuracy;
import huebit.calibration.ChartReview;
import huebit.calibration.MeasureOptions;
import huebit.calibration.MeasuredTable;
import huebit.io.html.Axis;
import huebit.io.html.Page;
import huebit.io.html.Plot;
import huebit.io.html.Point;
import huebit.io.html.Section;
import huebit.io.text.Words;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The report on a table made from measurements. */
public final class TablePage {
  private TablePage() {}

  public static Page of(MeasuredTable table) {
    ChartReview review = table.review();
    MeasureOptions options = table.options();
    Page page =
        new Page(
            "Table from measurements",
            ChartSections.title(review.chart()),
            ChartSections.summary(review));
    int nodes = options.nodes() * options.nodes() * options.nodes();
    page.figure("Method", Words.of(options.method()), options.nodes() + " nodes an axis");
    ChartSections.figure(page, "Held-out error", Accuracy.of(table.heldOut()));
    page.figure(
        "Extrapolated", Integer.toString(table.extrapolatedNodes()), "of " + nodes + " nodes");
    ChartSections.cautions(page, review, review.warnings());
    ChartSections.heldOut(
        page,
        "a table made from the others, with "
            + Words.of(options.interpolation())
            + " interpolation",
        table.heldOut(),
        review.chart());
    ChartSections.suspects(page, review);
    ramps(page.section("Ramps through the table"), table);
    return page;
  }

  private static void ramps(Section section, MeasuredTable table) {
    if (table.options().output() == MeasureOptions.Output.DEVICE) {
      section.add(ramp(table, "Neutrals", "2.55 L*", code -> table.at(code, 128, 128)), "");
      return;
    }
    double white = 255 * table.review().chart().channels().white();
    List<String> names = table.columns();
    section
        .add(ramp(table, "All channels equal", "code", code -> table.at(code, code, code)), "")
        .add(fromWhite(table, names.get(0), code -> table.at(code, white, white)), "")
        .add(fromWhite(table, names.get(1), code -> table.at(white, code, white)), "")
        .add(fromWhite(table, names.get(2), code -> table.at(white, white, code)), "");
  }

  private static Plot fromWhite(MeasuredTable table, String channel, IntFunction<double[]> values) {
    return ramp(table, channel + " alone, the others as for white", channel, values);
  }

  private static Plot ramp(
      MeasuredTable table, String title, String input, IntFunction<double[]> values) {
    Plot plot = new Plot(title, Axis.of(input).from(0).to(255), Axis.of("value"));
    for (int c = 0; c < 3; c++) {
      int channel = c;
      plot.line(
          table.columns().get(3 + c),
          IntStream.rangeClosed(0, 85)
              .mapToObj(i -> Point.of(3 * i, values.apply(3 * i)[channel]))
              .toList());
    }
    return plot;
  }
}
