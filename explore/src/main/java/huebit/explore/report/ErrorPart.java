package huebit.explore.report;

import huebit.explore.SweepResult.Bin;
import huebit.io.html.Axis;
import huebit.io.html.HeatMap;
import huebit.io.html.Page;
import huebit.io.html.Plot;
import huebit.io.html.Point;
import huebit.io.html.Section;
import huebit.io.html.Svg;
import huebit.io.text.Numbers;
import huebit.model.view.Hexagon;
import java.util.List;

/** How far the circuit lies from the float reference, and where. */
final class ErrorPart {
  private ErrorPart() {}

  static Section addTo(Page page, ErrorFigures errors) {
    page.figure(
        "Largest error",
        Numbers.fixed(errors.maxError(), 3),
        errors.exhaustive() ? "LSB, over every input" : "LSB, in a sample");
    Section section = page.section("Error");
    section.text(summary(errors));
    if (!errors.bins().isEmpty()) {
      section.add(
          histogram("Error histogram", "Error, LSB", " LSB", errors.bins())
              .markX(-0.5, "")
              .markX(0.5, "±0.5"),
          "All channels together, " + errors.basis() + ".");
    }
    return section;
  }

  static void addMap(Section section, ErrorSample colours) {
    section.add(
        new HeatMap(
            "Error over hue and saturation",
            Hexagon.HUE_AXIS,
            Axis.of("Saturation, %").from(0).to(100),
            "LSB",
            colours.map()),
        "In each cell, the largest error among "
            + ErrorSample.PER_CELL
            + " colours from dark to bright.");
  }

  static Plot histogram(String title, String axis, String unit, List<Bin> bins) {
    List<Point> bars =
        bins.stream().filter(bin -> bin.count() > 0).map(bin -> bar(bin, unit)).toList();
    return new Plot(title, Axis.of(axis), Axis.of("Values").log().from(1))
        .bars("", bins.get(0).to() - bins.get(0).from(), bars);
  }

  private static Point bar(Bin bin, String unit) {
    String range = Svg.brief(bin.from()) + " to " + Svg.brief(bin.to()) + unit;
    return Point.of(
        (bin.from() + bin.to()) / 2,
        (double) bin.count(),
        range + "\n" + Datasheet.count(bin.count()) + " values");
  }

  private static String summary(ErrorFigures errors) {
    String text =
        "Error is the circuit less the float reference, in output codes; a perfect design reaches 0.5.";
    text +=
        " Measured %s, the RMS is %s."
            .formatted(errors.basis(), Numbers.fixed(errors.rmsError(), 3));
    if (!errors.worstInput().isEmpty()) {
      text +=
          " The largest error found is %s, at input %s."
              .formatted(Numbers.fixed(errors.maxError(), 3), Numbers.spaced(errors.worstInput()));
    }
    if (!errors.exhaustive()) {
      text += " A sample can miss the worst input; huebit sweep --exhaustive tries them all.";
    }
    return text;
  }
}
