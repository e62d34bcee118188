package huebit.calibration;

import static huebit.calibration.ComputedCharts.scattered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.calibration.SeparationOptions.Input;
import huebit.colorimetry.ColorDifference;
import huebit.colorimetry.Lab;
import huebit.colorimetry.Measurements;
import huebit.colorimetry.Measurements.Channels;
import huebit.colorimetry.RgbSpace;
import huebit.colorimetry.Xyz;
import huebit.colorimetry.ink.CoatedPress;
import huebit.io.Progress;
import huebit.model.Design;
import huebit.testkit.Project;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeparationTest {
  private static final Measurements CHART =
      Measurements.read(Project.file(ComputedCharts.PRESS_FILE));
  private static final Device PRESS = Device.fit(CHART, DeviceOptions.DEFAULT, Progress.NONE);
  private static final Device THIN =
      Device.fit(CHART, new DeviceOptions(180.5, 15, 1.5, 90), Progress.NONE);
  private static final Separation XYZ =
      Separation.of(PRESS, SeparationOptions.DEFAULT, Progress.NONE);
  private static final SeparationOptions SMALL_SRGB =
      SeparationOptions.DEFAULT.withInput(Input.SRGB).withNodes(7);

  @Test
  void printableColoursComeOutRightOnTheTruePress() {
    double[] errors =
        scattered(4, 600, 5).stream()
            .filter(inks -> Arrays.stream(inks).sum() <= 3)
            .map(inks -> CoatedPress.colour(inks[0], inks[1], inks[2], inks[3]).toLab(Xyz.D50))
            .flatMap(color -> XYZ.inksOf(color).map(inks -> miss(color, inks)).stream())
            .mapToDouble(error -> error)
            .toArray();

    assertThat(errors).hasSizeGreaterThan(550);
    assertThat(Accuracy.of(errors).mean()).isLessThan(0.45);
    assertThat(XYZ.accuracy().mean()).isBetween(0.1, 0.45);
  }

  @Test
  void whiteGivesNoInkAndBlackGivesBlack() {
    Design design = XYZ.design();
    int[] monitorWhite = design.codesOf(new Lab(100, 0, 0));

    assertThat(XYZ.inksOf(new Lab(100, 0, 0)).orElseThrow()).containsOnly(0);
    assertThat(design.convert(monitorWhite[0], monitorWhite[1], monitorWhite[2])).containsOnly(0);
    assertThat(design.convert(65535, 65535, 65535)).containsOnly(0);
    assertThat(design.convert(0, 0, 0)[3]).isGreaterThan(240);
  }

  @Test
  void theGridHoldsTheBreakpointAndNodesInsideTheToe() {
    assertThat(XYZ.warnings()).isEmpty();
    assertThat(XYZ.design().toString()).contains("grid = [0, 99, 165, 198, 261,");
    assertThat(XYZ.design().with(1, "j", 0.25).warnings())
        .singleElement()
        .asString()
        .contains("205");
  }

  @Test
  void theInkLimitHoldsForXyzWhereInkIsHeaviest() {
    Random random = new Random(1);
    int[][] pixels = new int[3][];
    Arrays.setAll(
        pixels, k -> random.ints(200_000, 0, 1 << 16).map(x -> x >> random.nextInt(8)).toArray());

    assertThat(mostInk(XYZ.design().convert(pixels))).isBetween(760, 765);
    assertThat(XYZ.mostInk()).isLessThanOrEqualTo(300);
  }

  /** 180.5% is 460.275 codes. The planted table is a quarter of a code heavier than is safe. */
  @Test
  void theInkLimitHoldsForEverySrgbInputAndItsMarginIsNeeded() {
    Separation separation = Separation.of(THIN, SMALL_SRGB, Progress.NONE);
    int most = 0;
    int mostBlack = 0;
    for (int red = 0; red < 256; red++) {
      int[][] inks = separation.design().convert(plane(red));
      most = Math.max(most, mostInk(inks));
      mostBlack = Math.max(mostBlack, Arrays.stream(inks[3]).max().orElseThrow());
    }

    assertThat(most).isEqualTo(460);
    assertThat(mostBlack).isEqualTo(229);
    assertThat(separation.mostInk()).isBetween(180.0, 180.5);
    assertThat(separation.design().convert(255, 255, 255)).containsOnly(0);
    assertThat(mostInk(flatTable("114.5,114.5,114.5,115.25").convert(plane(0)))).isEqualTo(460);
    assertThat(mostInk(flatTable("114.5,114.5,114.5,115.5").convert(plane(0)))).isEqualTo(461);
  }

  @Test
  void theInkLimitHoldsForABakedMappingToo() {
    Gamut screen = Gamut.of(RgbSpace.SRGB);
    NamingTable names =
        NamingTable.read(Project.file("examples/data/computed_screen_names.csv"), Xyz.D50);
    MappingOptions clip = MappingOptions.DEFAULT.withMethod(MappingOptions.Method.CLIP);
    Design design =
        GamutMapping.fit(names, screen, null, Gamut.of(THIN), clip)
            .bake("baked", screen, 5, Progress.NONE);

    assertThat(IntStream.range(0, 32).map(red -> mostInk(design.convert(plane(red)))).max())
        .hasValue(460);
    assertThat(design.convert(255, 255, 255)).containsOnly(0);
  }

  @Test
  void rampsShowNoSteps() {
    for (int corner = 1; corner < 8; corner++) {
      int[] last = inksOfSrgb(corner, 0);
      for (int code = 1; code < 256; code++) {
        int[] inks = inksOfSrgb(corner, code);
        for (int ink = 0; ink < 4; ink++) {
          assertThat(Math.abs(inks[ink] - last[ink])).as("%d at %d", corner, code).isLessThan(13);
        }
        last = inks;
      }
    }
  }

  @Test
  void unprintableColoursGoToTheNearestPrintableOne() {
    List<Lab> printable =
        ComputedCharts.lattice(4, 12).stream()
            .filter(inks -> Arrays.stream(inks).sum() <= 3)
            .map(PRESS::colorOf)
            .toList();
    for (double[] rgb : ComputedCharts.lattice(3, 4)) {
      Lab color = relative(rgb[0], rgb[1], rgb[2]);
      double searched = printable.stream().mapToDouble(color::distance).min().orElseThrow();
      double[] inks = fractions(inks(color));

      assertThat(PRESS.nearest(color).distance(color)).isLessThan(searched + 0.1);
      assertThat(PRESS.colorOf(inks).distance(color)).isLessThan(searched + 3);
    }
  }

  @Test
  void theBlackCurveChangesTheInksAndNotTheColour() {
    Lab grey = new Lab(50, 0, 0);
    Device heavy = Device.fit(CHART, new DeviceOptions(300, 0, 0.5, 100), Progress.NONE);
    Device light = Device.fit(CHART, new DeviceOptions(300, 85, 1.5, 100), Progress.NONE);

    assertThat(light.valuesOf(grey)[3]).isLessThan(0.01);
    assertThat(PRESS.valuesOf(grey)[3]).isBetween(0.2, 0.45);
    assertThat(heavy.valuesOf(grey)[3]).isGreaterThan(0.55);
    assertThat(PRESS.valuesOf(new Lab(93, 0, 0))[3]).isLessThan(0.001);
    assertThat(List.of(light, PRESS, heavy)).allMatch(p -> p.nearest(grey).distance(grey) < 0.02);
  }

  @Test
  void aMappingTakesThePlaceOfClipping() {
    Separation grey =
        Separation.of(PRESS, SMALL_SRGB, color -> new Lab(color.l(), 0, 0), Progress.NONE);

    assertThat(PRESS.colorOf(fractions(grey.design().convert(255, 0, 0))).chroma()).isLessThan(1);
  }

  @Test
  void anRgbDeviceGoesBothWaysButHasNoSeparation() {
    Measurements chart = Measurements.read(Project.file(ComputedCharts.PRINTER_FILE));
    Device printer = Device.fit(chart, DeviceOptions.DEFAULT, Progress.NONE);

    assertThat(printer.colorOf(1, 1, 1).distance(new Lab(100, 0, 0))).isLessThan(1e-9);
    assertThat(printer.valuesOf(printer.colorOf(0.3, 0.6, 0.8))[1]).isBetween(0.599, 0.601);
    assertThatThrownBy(() -> Separation.of(printer, SMALL_SRGB, Progress.NONE))
        .hasMessageContaining("needs CMYK");
  }

  @Test
  void invertedInksAreRefused() {
    Measurements inverted =
        ComputedCharts.chart(
            Channels.CMYK,
            ComputedCharts.lattice(4, 3),
            p -> ComputedCharts.press(Arrays.stream(p).map(v -> 1 - v).toArray()));

    assertThatThrownBy(() -> Device.fit(inverted, DeviceOptions.DEFAULT, Progress.NONE))
        .hasMessageContaining("no ink should give white");
  }

  @Test
  void aMeasuredPressPrintsItsOwnPatchesAgain() {
    Measurements chart = Measurements.read(Project.shared("data/measured/cmyk_FOGRA39L.ti3"));
    Separation fogra =
        Separation.of(
            Device.fit(chart, DeviceOptions.DEFAULT, Progress.NONE),
            SeparationOptions.DEFAULT,
            Progress.NONE);

    assertThat(Accuracy.of(fogra.heldOut()).mean()).isLessThan(0.233);
    assertThat(fogra.accuracy().mean()).isLessThan(0.4);
  }

  private static Design flatTable(String inks) {
    StringBuilder csv = new StringBuilder("R,G,B,C,M,Y,K\n");
    for (double[] node : ComputedCharts.lattice(3, 2)) {
      Arrays.stream(node).forEach(value -> csv.append(Math.round(255 * value)).append(','));
      csv.append(inks).append('\n');
    }
    return Design.builder("flat", "u8")
        .stage("lut3d")
        .table(csv.toString())
        .set("entry", "u8.2")
        .build();
  }

  private static int[][] plane(int red) {
    return new int[][] {
      IntStream.range(0, 1 << 16).map(i -> red).toArray(),
      IntStream.range(0, 1 << 16).map(i -> i >> 8).toArray(),
      IntStream.range(0, 1 << 16).map(i -> i & 255).toArray()
    };
  }

  private static int mostInk(int[][] inks) {
    return IntStream.range(0, inks[0].length)
        .map(i -> inks[0][i] + inks[1][i] + inks[2][i] + inks[3][i])
        .max()
        .orElseThrow();
  }

  private static int[] inksOfSrgb(int corner, int code) {
    double value = code / 255.0;
    return inks(relative((corner >> 2) * value, (corner >> 1 & 1) * value, (corner & 1) * value));
  }

  /** Also for the brightest sRGB colours, which lie a little outside the virtual monitor. */
  private static int[] inks(Lab color) {
    int[] codes = XYZ.design().codesOf(color);
    return XYZ.design().convert(codes[0], codes[1], codes[2]);
  }

  private static Lab relative(double r, double g, double b) {
    return RgbSpace.SRGB.toXyz(r, g, b).adapt(Xyz.D65, Xyz.D50).toLab(Xyz.D50);
  }

  private static double miss(Lab color, int[] codes) {
    double[] inks = fractions(codes);
    return ColorDifference.CIEDE2000.between(
        color, CoatedPress.colour(inks[0], inks[1], inks[2], inks[3]).toLab(Xyz.D50));
  }

  private static double[] fractions(int[] codes) {
    return Arrays.stream(codes).mapToDouble(code -> code / 255.0).toArray();
  }
}
