package huebit.explore.report;

import huebit.io.html.Axis;
import huebit.io.html.HeatMap;
import huebit.io.html.Plot;
import huebit.io.html.Point;
import huebit.io.html.Section;
import huebit.io.html.Svg;
import huebit.io.text.Numbers;
import huebit.model.view.Hexagon;
import java.util.List;
import java.util.stream.Collectors;

/** How far the circuit lies from the float reference, and where. */
final class ErrorPart {
  private ErrorPart() {}

  static void addTo(Section section, ErrorFigures errors, double[][] map) {
    String worst =
        errors.worstInput().stream().map(String::valueOf).collect(Collectors.joining(" "));
    section.text(
        "Error is the circuit less the float reference, in output codes; a perfect design reaches"
            + (" 0.5. Measured "
                + errors.basis()
                + ", the RMS is "
                + Numbers.fixed(errors.rmsError(), 3))
            + (". The largest error found is "
                + Numbers.fixed(errors.maxError(), 3)
                + ", at input "
                + worst
                + ".")
            + (errors.exhaustive()
                ? ""
                : " A sample can miss the worst input; huebit sweep tries them all."));
    if (!errors.bins().isEmpty()) {
      section.add(histogram(errors.bins()), "All channels together, " + errors.basis() + ".");
    }
    section.add(
        new HeatMap(
            "Error over hue and saturation",
            Hexagon.HUE_AXIS,
            Axis.of("Saturation, %").from(0).to(100),
            "LSB",
            map),
        "In each cell, the largest error among "
            + ErrorSample.PER_CELL
            + " colours from dark to bright.");
  }

  private static Plot histogram(List<ErrorFigures.Bin> bins) {

    List<Point> bars =
        bins.stream()
            .filter(bin -> bin.count() > 0)
            .map(
                bin ->
                    Point.of(
                        (bin.low() + bin.high()) / 2,
                        (double) bin.count(),
                        (Svg.brief(bin.low()) + " to " + Svg.brief(bin.high()) + " LSB\n")
                            + (Datasheet.count(bin.count()) + " values")))
            .toList();
    return new Plot("Error histogram", Axis.of("Error, LSB"), Axis.of("Values").log().from(1))
        .bars("", bins.get(0).high() - bins.get(0).low(), bars)
        .markX(-0.5, "")
        .markX(0.5, "±0.5");
  }
}
