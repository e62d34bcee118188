package huebit.model.view;

import huebit.io.html.Axis;
import huebit.io.html.HeatMap;
import huebit.io.html.Picture;
import huebit.io.html.Plot;
import huebit.io.html.Point;
import huebit.io.html.Section;
import huebit.io.html.Svg;
import huebit.model.Design;
import huebit.model.image.Appearance;
import huebit.model.image.ImageCodes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** The part of a report that shows what a design's circuit does to colours. */
public final class Look {
  private static final int PICTURE_WIDTH = 300;
  private static final int PICTURE_HEIGHT = 200;
  private static final int HUE_STEP = 3;
  private static final double PROBE_CHROMA = 0.6;
  private static final double PROBE_GREY = 0.2;

  /** Below this a result is a grey, and has no hue. */
  private static final double LEAST_CHROMA = 0.02;

  /** Colours in sRGB, clipped, as they enter and leave the circuit. */
  private record Pairs(List<double[]> before, List<double[]> after) {}

  private final Design design;
  private final Appearance input;
  private final Appearance output;

  private Look(Design design) {
    this.design = design;
    input = Appearance.ofInput(design);
    output = Appearance.ofOutput(design);
  }

  /** Adds before-and-after pictures, of the image or else of a computed one, and the hue shift. */
  public static void addTo(Section section, Design design, Optional<ImageCodes> image) {
    Look look = new Look(design);
    section.text(look.assumption());
    section.pictures(image.map(look::pictures).orElseGet(look::testPictures));
    look.addShifts(section);
  }

  private String assumption() {
    return "The bit-exact outputs, shown in sRGB. "
        + switch (output.kind()) {
          case RGB, GREY -> "Codes are taken as sRGB values.";
          case CMY -> "Cyan, magenta and yellow are shown as the complements of sRGB.";
          case XYZ, LAB -> "Colours outside sRGB are clipped.";
          case INKS ->
              "The first four outputs are printed as C, M, Y and K on an imaginary coated press,"
                  + " so this is a guide and not a proof.";
        };
  }

  private Picture[] testPictures() {
    return pictures(
        PICTURE_WIDTH,
        PICTURE_HEIGHT,
        i ->
            codes(
                TestPicture.at(
                    (i % PICTURE_WIDTH + 0.5) / PICTURE_HEIGHT,
                    (Math.floorDiv(i, PICTURE_WIDTH) + 0.5) / PICTURE_HEIGHT)));
  }

  private Picture[] pictures(ImageCodes image) {
    double step = Math.max(1, Math.max(image.width(), image.height()) / (double) PICTURE_WIDTH);
    int width = (int) Math.max(1, image.width() / step);
    int height = (int) Math.max(1, image.height() / step);
    return pictures(
        width,
        height,
        i -> image.at((int) (i % width * step), (int) (Math.floorDiv(i, width) * step)));
  }

  private Picture[] pictures(int width, int height, IntFunction<int[]> pixels) {
    Pairs pairs = convert(width * height, pixels);
    double[] change = new double[width * height];
    Arrays.setAll(change, i -> distance(pairs.before().get(i), pairs.after().get(i)));
    double largest = Arrays.stream(change).max().orElse(0);
    return new Picture[] {
      new Picture(
          "Before", width, height, (x, y) -> Appearance.pack(pairs.before().get(y * width + x))),
      new Picture(
          "After", width, height, (x, y) -> Appearance.pack(pairs.after().get(y * width + x))),
      new Picture(
          "Change: dark is none, light is " + Math.round(100 * largest) + "% of full scale",
          width,
          height,
          (x, y) -> HeatMap.shade(largest == 0 ? 0 : change[y * width + x] / largest))
    };
  }

  private void addShifts(Section section) {
    Pairs pairs =
        convert(
            360 / HUE_STEP, i -> codes(new Hexagon(i * HUE_STEP, PROBE_CHROMA, PROBE_GREY).rgb()));
    List<Point> hue = new ArrayList<>();
    List<Point> chroma = new ArrayList<>();
    List<Point> luma = new ArrayList<>();
    for (int i = 0; i < pairs.before().size(); i++) {
      double[] from = pairs.before().get(i);
      double[] to = pairs.after().get(i);
      Hexagon before = Hexagon.of(from);
      Hexagon after = Hexagon.of(to);
      if (after.chroma() > LEAST_CHROMA) {
        double turn = Hexagon.turn(before.hue(), after.hue());
        String details = "Hue " + i * HUE_STEP + "° turns by " + Svg.brief(turn) + "°";
        hue.add(Point.of(i * HUE_STEP, turn, details).coloured(Appearance.pack(from)));
      }
      chroma.add(Point.of(i * HUE_STEP, 100 * (after.chroma() - before.chroma())));
      luma.add(Point.of(i * HUE_STEP, 100 * (Hexagon.luma(to) - Hexagon.luma(from))));
    }
    section.add(
        new Plot("Hue shift", Hexagon.HUE_AXIS, Axis.of("Degrees")).bars("", HUE_STEP, hue),
        "Colours from 20% to 80% of full scale. Upward turns red toward yellow.");
    section.add(
        new Plot("Chroma and luminance shift", Hexagon.HUE_AXIS, Axis.of("% of full scale"))
            .line("Chroma", chroma)
            .line("Luminance", luma),
        "Chroma is largest less smallest channel; luminance is Rec. 709's.");
  }

  private int[] codes(double[] srgb) {
    return input.codes(srgb[0], srgb[1], srgb[2]);
  }

  private Pairs convert(int count, IntFunction<int[]> pixels) {
    int[][] inputs = new int[3][count];
    Pairs pairs = new Pairs(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < count; i++) {
      int[] pixel = pixels.apply(i);
      for (int channel = 0; channel < 3; channel++) {
        inputs[channel][i] = pixel[channel];
      }
      pairs.before().add(clipped(input.srgb(pixel)));
    }
    int[][] outputs = design.convert(inputs);
    int[] pixel = new int[outputs.length];
    for (int i = 0; i < count; i++) {
      for (int channel = 0; channel < pixel.length; channel++) {
        pixel[channel] = outputs[channel][i];
      }
      pairs.after().add(clipped(output.srgb(pixel)));
    }
    return pairs;
  }

  private static double[] clipped(double[] srgb) {
    Arrays.setAll(srgb, i -> Math.max(0, Math.min(1, srgb[i])));
    return srgb;
  }

  private static double distance(double[] a, double[] b) {
    return Math.max(Math.abs(a[0] - b[0]), Math.max(Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2])));
  }
}
