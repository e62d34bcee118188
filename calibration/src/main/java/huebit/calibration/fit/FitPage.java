package huebit.calibration.fit;

import huebit.calibration.SixHueFit;
import huebit.io.html.Axis;
import huebit.io.html.Page;
import huebit.io.html.Plot;
import huebit.io.html.Point;
import huebit.io.html.Section;
import huebit.io.html.Svg;
import huebit.io.text.Numbers;
import huebit.io.text.Words;
import huebit.model.image.Appearance;
import huebit.model.image.ImageCodes;
import huebit.model.view.Hexagon;
import huebit.model.view.Look;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The report of a fit. */
public final class FitPage {
  private static final int MAX_DOTS = 1500;
  private static final int WORST_DOTS = 50;

  private FitPage() {}

  public static Page of(Outcome outcome, SixHueFit.Summary summary, Optional<ImageCodes> image) {
    Page page =
        new Page(
                "Six-hue fit",
                outcome.design().name(),
                "The bit-exact circuit against "
                    + Words.count(summary.samples(), "wanted colour")
                    + ".")
            .figure(
                "RMS error",
                Numbers.fixed(summary.sixHue().rmsError(), 2),
                "codes; 3 x 3 matrix: " + Numbers.fixed(summary.matrix().rmsError(), 2))
            .figure(
                "Largest error",
                Numbers.fixed(summary.sixHue().maxError(), 1),
                "codes; 3 x 3 matrix: " + Numbers.fixed(summary.matrix().maxError(), 1))
            .figure(
                "Mean CIEDE2000",
                Numbers.fixed(summary.sixHue().meanCiede2000(), 2),
                "3 x 3 matrix: " + Numbers.fixed(summary.matrix().meanCiede2000(), 2))
            .figure(
                "Slots",
                Integer.toString(summary.slots()),
                "in " + outcome.stage().coefficients().terms() + " region terms")
            .figure("Coefficients", summary.coefficient(), summary.form() + " form");
    summary.warnings().forEach(page::warning);
    Section errors = page.section("What remains");
    summary.wishes().forEach(errors::text);
    errors.table("", SixHueFit.Summary.columns(), summary.rows());
    double[] fitted = outcome.largestErrors(outcome.fitted);
    errors.add(
        byHue(outcome, fitted),
        "Each dot is one colour, with the largest error of its three channels. Of many, the worst and a random choice are shown.");
    errors.add(
        new Plot(
                "Colours within an error",
                Axis.of("Error, codes").from(0),
                Axis.of("% of colours").from(0).to(100))
            .line("Six-hue", quantiles(fitted))
            .line("3 x 3 matrix", quantiles(outcome.largestErrors(outcome.matrix))),
        "The sooner a curve reaches the top, the better.");
    Look.addTo(page.section("The look"), outcome.design(), image);
    page.section("The design").code("Design file", outcome.design().toString());
    return page;
  }

  private static Plot byHue(Outcome outcome, double[] errors) {
    double worst =
        Arrays.stream(errors)
            .sorted()
            .skip(Math.max(0, errors.length - WORST_DOTS))
            .findFirst()
            .orElse(0);
    Random random = new Random(1);
    List<Point> dots = new ArrayList<>();
    for (int sample = 0; sample < errors.length; sample++) {
      int i = sample;
      if (errors[i] > worst || random.nextInt(errors.length) < MAX_DOTS) {
        double[] colour = outcome.samples.colour(i);
        String details =
            "Input %s\nWanted %s\nCircuit %s"
                .formatted(
                    triple(c -> outcome.samples.input(i, c)),
                    triple(c -> outcome.samples.wanted(i, c)),
                    triple(c -> outcome.fitted[c][i]));
        dots.add(
            Point.of(Hexagon.of(colour).hue(), errors[i], details)
                .coloured(Appearance.pack(colour)));
      }
    }
    return new Plot("Error of each colour", Hexagon.HUE_AXIS, Axis.of("Codes").from(0))
        .dots("", dots);
  }

  private static List<Point> quantiles(double[] errors) {
    double[] sorted = Arrays.stream(errors).sorted().toArray();
    return IntStream.rangeClosed(0, 100)
        .mapToObj(percent -> Point.of(sorted[(sorted.length - 1) * percent / 100], percent))
        .toList();
  }

  private static String triple(IntToDoubleFunction channel) {
    return IntStream.range(0, 3)
        .mapToDouble(channel)
        .mapToObj(Svg::brief)
        .collect(Collectors.joining(" "));
  }
}
