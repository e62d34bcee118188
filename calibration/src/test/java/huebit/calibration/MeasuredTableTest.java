package huebit.calibration;

import static huebit.calibration.ComputedCharts.chart;
import static huebit.calibration.ComputedCharts.lattice;
import static huebit.calibration.ComputedCharts.scattered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import huebit.calibration.MeasureOptions.Interpolation;
import huebit.calibration.MeasureOptions.Method;
import huebit.calibration.MeasureOptions.Output;
import huebit.calibration.MeasureOptions.Span;
import huebit.colorimetry.ColorDifference;
import huebit.colorimetry.Lab;
import huebit.colorimetry.Measurements;
import huebit.colorimetry.Measurements.Channels;
import huebit.colorimetry.Measurements.Patch;
import huebit.colorimetry.Xyz;
import huebit.io.BadInputException;
import huebit.io.Progress;
import huebit.model.Design;
import huebit.testkit.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeasuredTableTest {
  private static final MeasureOptions SMALL = MeasureOptions.DEFAULT.withNodes(9);
  private static final MeasuredTable PRINTER_TABLE = table(printer(), MeasureOptions.DEFAULT);

  @Property(seed = "1", tries = 8)
  void smoothRecoversAnAffineDeviceEvenOutsideItsPatches(@ForAll long seed) {
    Function<double[], Lab> device = affine(seed);
    List<double[]> points = scattered(3, 40, seed);
    MeasuredTable table = table(chart(Channels.RGB, points, device), SMALL);

    assertThat(errors(table, device).max()).isLessThan(1e-6);
    assertThat(table.extrapolatedNodes()).isGreaterThanOrEqualTo(9 * 9 * 9 - 7 * 7 * 7);
  }

  /** A blend lands within a step of the lattice, or within the reach of sqrt(2) codes. */
  @Property(seed = "1", tries = 2)
  void theWeightSearchesRecoverAnAffineDevice(@ForAll long seed) {
    Function<double[], Lab> device = affine(seed);
    List<double[]> points = new ArrayList<>(lattice(3, 6));
    points.addAll(scattered(3, 60, seed));
    Measurements chart = chart(Channels.RGB, points, device);
    for (Method method : Method.values()) {
      assertThat(errors(table(chart, SMALL.withMethod(method)), device).mean())
          .as("%s", method)
          .isLessThan(0.2);
    }
  }

  @Test
  void smoothComesNearerToTheTruthThanEveryWeightSearch() {
    Measurements chart = printer();
    double smooth = errors(PRINTER_TABLE, ComputedCharts::printer).mean();

    assertThat(smooth).isLessThan(0.1);
    for (Method method : List.of(Method.values()).subList(1, 5)) {
      MeasuredTable table = table(chart, MeasureOptions.DEFAULT.withMethod(method));
      assertThat(errors(table, ComputedCharts::printer).mean()).isBetween(smooth, 1.0);
    }
  }

  @Test
  void heldOutErrorIsThatOfATableWhichNeverSawThosePatches() {
    Measurements chart = printer();
    MeasuredTable whole = table(chart, SMALL);
    List<Patch> heldOut = whole.heldOut().stream().map(PatchError::patch).toList();
    List<Patch> rest = new ArrayList<>(chart.patches());
    rest.removeAll(heldOut);
    double[] rgb = heldOut.get(7).device().stream().mapToDouble(v -> v).toArray();

    assertThat(heldOut).extracting(Patch::name).startsWith("5", "10", "15");
    assertThat(
            whole
                .heldOut()
                .get(7)
                .predicted()
                .distance(at(table(chart.withPatches(rest), SMALL), rgb)))
        .isLessThan(1e-9);
  }

  @Test
  void aChartOfFiveLevelsDoesNotLoseAWholeFaceToTheTest() {
    MeasuredTable table = table(chart(Channels.RGB, lattice(3, 5), ComputedCharts::printer), SMALL);

    assertThat(table.heldOut()).extracting(e -> e.patch().name()).startsWith("7", "14");
    assertThat(table.extrapolatedNodes()).isZero();
  }

  @Test
  void aChartMeasuredTwiceIsTestedAsHardAsOneMeasuredOnce() {
    Measurements once = chart(Channels.RGB, lattice(3, 4), ComputedCharts::printer);
    List<Patch> twice = new ArrayList<>(once.patches());
    twice.addAll(once.patches());
    MeasureOptions octant = SMALL.withMethod(Method.OCTANT).withNodes(4);

    assertThat(Accuracy.of(table(once.withPatches(twice), octant).heldOut()).mean())
        .isGreaterThan(0.1) // A repeat left among the rest would give no error at all.
        .isCloseTo(Accuracy.of(table(once, octant).heldOut()).mean(), within(1e-9));
  }

  @Test
  void repeatsAreAveraged() {
    List<Patch> patches =
        new ArrayList<>(chart(Channels.RGB, lattice(3, 3), ComputedCharts::printer).patches());
    Patch middle = patches.get(13);
    Lab color = middle.color();
    patches.add(
        new Patch("again", 28, middle.device(), new Lab(color.l() + 1, color.a(), color.b())));
    MeasuredTable table =
        table(Measurements.of("chart", Channels.RGB, patches), SMALL.withMethod(Method.OCTANT));

    assertThat(table.review().distinct()).isEqualTo(27);
    assertThat(table.at(127.5, 127.5, 127.5)[0]).isCloseTo(color.l() + 0.5, within(1e-9));
  }

  @Test
  void swappedPatchesAreSuspectAndTheirNeighboursAreNot() {
    Measurements clean = printer();
    List<Patch> patches = new ArrayList<>(clean.patches());
    Patch one = patches.get(100);
    Patch other = patches.get(101);
    patches.set(100, new Patch(one.name(), one.line(), one.device(), other.color()));
    patches.set(101, new Patch(other.name(), other.line(), other.device(), one.color()));
    Patch white = patches.get(337);
    patches.set(337, new Patch(white.name(), white.line(), white.device(), new Lab(88, 0, -2)));
    ChartReview review = ChartReview.of(clean.withPatches(patches));

    assertThat(ChartReview.of(clean).suspects()).isEmpty();
    assertThat(review.suspects())
        .extracting(suspect -> suspect.patch().name())
        .containsExactlyInAnyOrder("101", "102", "338");
    assertThat(review.withoutSuspects().patches()).hasSize(335);
  }

  @Test
  void aChartOfTheSurfaceAloneSaysSo(@TempDir Path folder) {
    List<double[]> surface =
        lattice(3, 6).stream().filter(p -> Arrays.stream(p).anyMatch(v -> v % 1 == 0)).toList();
    List<Patch> patches = chart(Channels.RGB, surface, ComputedCharts::printer).patches();
    MeasuredTable table = table(Measurements.of("/home/lab/lcd.txt", Channels.RGB, patches), SMALL);

    assertThat(table.review().warnings()).singleElement().asString().contains("only the surface");
    table.writeReport(folder.resolve("r.html"));
    assertThat(folder.resolve("r.html"))
        .content()
        .contains("lcd.txt: the patches cover only")
        .doesNotContain("/lab/");
    assertThat(table.extrapolatedNodes()).isEqualTo(7 * 7 * 7);
    assertThat(PRINTER_TABLE.review().warnings()).isEmpty();
  }

  @Test
  void aChartOfRampsAloneSaysHowFarItsTableGuesses() {
    List<double[]> ramps = new ArrayList<>();
    for (int step = 1; step <= 8; step++) {
      double v = step / 8.0;
      ramps.addAll(List.of(new double[][] {{v, 0, 0}, {0, v, 0}, {0, 0, v}, {v, v, v}}));
    }
    List<double[]> littleBlack = scattered(4, 200, 1);
    littleBlack.forEach(inks -> inks[3] *= 0.3);

    assertThat(ChartReview.of(chart(Channels.RGB, ramps, ComputedCharts::printer)).warnings())
        .singleElement()
        .asString()
        .contains("lie 82% of full scale from the nearest patch");
    assertThat(ChartReview.of(chart(Channels.CMYK, littleBlack, ComputedCharts::press)).warnings())
        .anyMatch(text -> text.contains("from the nearest patch"));
  }

  @Test
  void coloursInTheWrongOrderAreNoticed() {
    Iterator<double[]> others = scattered(3, 125, 1).iterator();
    Measurements shuffled =
        chart(Channels.RGB, lattice(3, 5), point -> ComputedCharts.printer(others.next()));

    assertThat(ChartReview.of(shuffled).warnings())
        .singleElement()
        .asString()
        .contains("this order");
  }

  @Test
  void chartsThatCannotSayWhatTheDeviceDoesAreRefused() {
    List<double[]> points = scattered(3, 30, 1);
    refused(chart(Channels.RGB, points.subList(0, 7), ComputedCharts::printer), "too few");
    refused(chart(Channels.RGB, List.of(), ComputedCharts::printer), "too few");
    refused(chart(Channels.RGB, points, point -> new Lab(50, 1, 2)), "colour is constant");
    points.forEach(point -> point[2] = (point[0] + point[1]) / 2);
    refused(chart(Channels.RGB, points, ComputedCharts::printer), "coplanar");
    points.forEach(point -> point[2] = 0.5);
    refused(chart(Channels.RGB, points, ComputedCharts::printer), "B is constant");
  }

  @Test
  void aGreyDeviceCannotBeInverted() {
    Measurements grey = chart(Channels.RGB, lattice(3, 3), p -> new Lab(50 * (p[0] + p[1]), 0, 0));

    assertThatThrownBy(() -> table(grey, SMALL.withOutput(Output.DEVICE)))
        .hasMessageContaining("colours are coplanar");
  }

  @Test
  void theDesignsGiveTheColourAndTheWayBack() {
    Measurements chart = printer();
    Design lab = PRINTER_TABLE.design("lab");
    Design xyz = table(chart, MeasureOptions.DEFAULT.withOutput(Output.XYZ)).design("xyz");
    Design back = table(chart, MeasureOptions.DEFAULT.withOutput(Output.DEVICE)).design("back");
    Lab truth = ComputedCharts.printer(new double[] {200 / 255.0, 120 / 255.0, 90 / 255.0});
    int[] codes = {
      (int) Math.round(truth.l() * 2.55),
      (int) Math.round(truth.a() + 128),
      (int) Math.round(truth.b() + 128)
    };

    assertThat(Lab.of(values(lab.convert(200, 120, 90), 256)).distance(truth)).isLessThan(0.3);
    assertThat(Xyz.of(values(xyz.convert(200, 120, 90), 32768)).toLab(Xyz.D50).distance(truth))
        .isLessThan(0.3);
    assertThat(values(back.convert(codes[0], codes[1], codes[2]), 1))
        .containsExactly(new double[] {200, 120, 90}, within(2.5));
    assertThat(List.of(lab, xyz, back)).allMatch(design -> design.warnings().isEmpty());
  }

  @Test
  void aWeightSearchInvertsToo() {
    MeasuredTable table =
        table(printer(), MeasureOptions.DEFAULT.withOutput(Output.DEVICE).withMethod(Method.TETRA));

    assertThat(Accuracy.of(table.heldOut()).mean()).isBetween(0.1, 3.0);
    assertThat(table.at(255, 0, 0))
        .satisfies(
            rgb -> assertThat(Arrays.stream(rgb).max().orElseThrow()).isLessThanOrEqualTo(255));
  }

  @Test
  void theCircuitReadsTheTableAsItWasFitted() {
    for (Span span : Span.values()) {
      for (Interpolation kind : Interpolation.values()) {
        MeasuredTable table =
            table(printer(), new MeasureOptions(Method.SMOOTH, Output.LAB, 8, span, kind, false));
        double[] reference = table.design("lab").reference(201, 17, 99);

        assertThat(Arrays.stream(reference).map(code -> code / 256).toArray())
            .containsExactly(table.at(201, 17, 99), within(1e-3));
      }
    }
  }

  @Test
  void aPressGivesACmyTableFromItsPatchesWithoutBlack() {
    MeasuredTable table = table(chart(Channels.CMYK, lattice(4, 4), ComputedCharts::press), SMALL);

    assertThat(table.csv()).startsWith("C,M,Y,L*,a*,b*\n0,0,0,9");
    assertThat(table.review().warnings()).anyMatch(text -> text.contains("only the 64 patches"));
    assertThat(table.design("cmy").inputNames()).startsWith("cyan");
  }

  @Test
  void meetsItsTargetOnTheMeasuredPrinter() {
    Measurements chart =
        Measurements.read(Project.shared("data/measured/rgb_printer_isis_2871.txt"));
    Accuracy heldOut = Accuracy.of(table(chart, MeasureOptions.DEFAULT).heldOut());

    assertThat(heldOut.count()).isEqualTo(574);
    assertThat(heldOut.mean()).isLessThanOrEqualTo(0.46);
    assertThat(heldOut.max()).isLessThanOrEqualTo(2.1);
  }

  private static Measurements printer() {
    return Measurements.read(Project.file(ComputedCharts.PRINTER_FILE));
  }

  private static MeasuredTable table(Measurements chart, MeasureOptions options) {
    return MeasuredTable.of(chart, options, Progress.NONE);
  }

  private static void refused(Measurements chart, String why) {
    for (Method method : Method.values()) {
      assertThatThrownBy(() -> table(chart, SMALL.withMethod(method)))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining(why);
    }
  }

  private static Function<double[], Lab> affine(long seed) {
    double[] m = new Random(seed).doubles(9, -1, 1).toArray();
    return p ->
        new Lab(
            50 + 15 * (m[0] * p[0] + m[1] * p[1] + m[2] * p[2]),
            40 * (m[3] * p[0] + m[4] * p[1] + m[5] * p[2]),
            40 * (m[6] * p[0] + m[7] * p[1] + m[8] * p[2]));
  }

  private static Accuracy errors(MeasuredTable table, Function<double[], Lab> truth) {
    return Accuracy.of(
        scattered(3, 300, 99).stream()
            .mapToDouble(p -> ColorDifference.CIEDE2000.between(at(table, p), truth.apply(p)))
            .toArray());
  }

  private static Lab at(MeasuredTable table, double[] point) {
    return Lab.of(table.at(255 * point[0], 255 * point[1], 255 * point[2]));
  }

  private static double[] values(int[] codes, double one) {
    return Arrays.stream(codes).mapToDouble(code -> code / one).toArray();
  }
}
