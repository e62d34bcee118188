package huebit.calibration.pages;

import huebit.calibration.Accuracy;
import huebit.calibration.ChartReview;
import huebit.calibration.DeviceOptions;
import huebit.calibration.Separation;
import huebit.io.html.Axis;
import huebit.io.html.Page;
import huebit.io.html.Plot;
import huebit.io.html.Point;
import huebit.io.html.Section;
import huebit.io.text.Numbers;
import huebit.model.Design;
import huebit.model.image.Appearance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The report on a CMYK separation. */
public final class SeparationPage {
  private static final int STEPS = 200;
  private static final List<String> INK_COLORS =
      List.of("#00a0dc", "#e0148c", "#d8b800", "currentColor");
  // A corner is the set of its channels, and indexes the two lists.
  private static final int GREY = 0;
  private static final int BLUE = 1;
  private static final int GREEN = 2;
  private static final int RED = 4;
  private static final List<String> CORNERS =
      List.of("Grey", "Blue", "Green", "Cyan", "Red", "Magenta", "Yellow");

  private static final List<String> RAMP_COLORS =
      List.of("currentColor", "#3c50dc", "#1e9e50", "#00a0dc", "#e03c32", "#e0148c", "#d8b800");

  private SeparationPage() {}

  public static Page of(Separation separation) {
    ChartReview review = separation.review();
    DeviceOptions inks = separation.press().options();
    Page page =
        new Page(
            "CMYK separation", ChartSections.title(review.chart()), ChartSections.summary(review));
    ChartSections.figure(page, "Printable colours", separation.accuracy());
    ChartSections.figure(page, "Press model, held out", Accuracy.of(separation.heldOut()));
    page.figure(
        "Most ink",
        Numbers.fixed(separation.mostInk(), 1) + "%",
        "for any input; the limit is " + Numbers.exact(inks.inkLimit()) + "%");
    ChartSections.cautions(page, review, separation.warnings());
    ramps(page.section("Ink ramps"), separation.design(), inks);
    ChartSections.heldOut(
        page, "a press model fitted to the others", separation.heldOut(), review.chart());
    ChartSections.suspects(page, review);
    page.section("Design").code("The circuit", separation.design().toString());
    return page;
  }

  private static void ramps(Section section, Design design, DeviceOptions options) {
    section.text(
        ("The bit-exact circuit's outputs along sRGB ramps from white to black. Black"
                + " starts at a grey component of %s%%, rises with shape %s and stops at %s%%.")
            .formatted(
                Numbers.exact(options.blackStart()),
                Numbers.exact(options.blackShape()),
                Numbers.exact(options.blackLimit())));
    Plot totals =
        new Plot("Total ink on these ramps", across(), Axis.of("ink, %").from(0).to(400))
            .markY(options.inkLimit(), "limit");
    for (int corner : new int[] {GREY, RED, RED | GREEN, GREEN, GREEN | BLUE, BLUE, BLUE | RED}) {
      List<int[]> ramp = ramp(design, corner);
      String name = CORNERS.get(corner);
      Plot plot =
          new Plot(
              corner == GREY ? name : name + ", pure at 50%",
              across(),
              Axis.of("ink, %").from(0).to(100));
      for (int i = 0; i < 4; i++) {
        int ink = i;
        plot.line(design.outputNames().get(ink), points(ramp, codes -> codes[ink]))
            .coloured(INK_COLORS.get(ink));
      }
      section.add(plot, "");
      totals
          .line("", points(ramp, codes -> Arrays.stream(codes).sum()))
          .coloured(RAMP_COLORS.get(corner));
    }
    section.add(totals, "");
  }

  private static Axis across() {
    return Axis.of("white to black, %").from(0).to(100);
  }

  private static List<int[]> ramp(Design design, int corner) {
    Appearance input = Appearance.ofInput(design);
    List<int[]> ramp = new ArrayList<>();
    for (int step = 0; step <= STEPS; step++) {
      double t = (double) step / STEPS;
      int[] codes =
          input.codes(level(corner, RED, t), level(corner, GREEN, t), level(corner, BLUE, t));
      ramp.add(design.convert(codes[0], codes[1], codes[2]));
    }
    return ramp;
  }

  /** One channel on the way from white, through the corner, to black. */
  private static double level(int corner, int channel, double t) {
    if (corner == GREY) {
      return 1 - t;
    }
    return (corner & channel) != 0 ? Math.min(1, 2 - 2 * t) : Math.max(0, 1 - 2 * t);
  }

  private static List<Point> points(List<int[]> ramp, ToDoubleFunction<int[]> codes) {
    return IntStream.range(0, ramp.size())
        .mapToObj(i -> Point.of(100.0 * i / STEPS, codes.applyAsDouble(ramp.get(i)) / 2.55))
        .toList();
  }
}
