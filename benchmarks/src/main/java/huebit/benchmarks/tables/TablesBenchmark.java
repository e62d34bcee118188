package huebit.benchmarks.tables;

import huebit.benchmarks.tables.Workshop.Time;
import huebit.calibration.Accuracy;
import huebit.calibration.MeasureOptions.Method;
import huebit.calibration.grid.Grid;
import huebit.calibration.scatter.Samples;
import huebit.colorimetry.ColorDifference;
import huebit.colorimetry.Lab;
import huebit.colorimetry.Measurements;
import huebit.colorimetry.Measurements.Channels;
import huebit.colorimetry.Measurements.Patch;
import huebit.colorimetry.VirtualMonitor;
import huebit.colorimetry.Xyz;
import huebit.colorimetry.ink.CoatedPress;
import huebit.io.text.Words;
import huebit.model.Design;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Accuracy and time of {@code table measure} and {@code table separate} beside ArgyllCMS. Its
 * optional arguments are the folder of measured charts and the huebit launcher. It exits with 1 if
 * a target is missed.
 */
public final class TablesBenchmark {
  private static final String MAIN_CHART = "rgb_printer_isis_2871.txt";
  private static final List<String> RGB_CHARTS =
      List.of(
          MAIN_CHART,
          "rgb_printer_canon_pro1000_522.txt",
          "rgb_printer_glossy_demo_1168.ti3",
          "rgb_scanner_2871.txt");
  private static final List<String> PRESSES = List.of("cmyk_FOGRA39L.ti3", "cmyk_GRACoL_TR006.ti3");
  private static final String MEASURE = "table measure chart.ti3 -o table.csv --method ";

  private final Workshop shop;
  private int missed;

  private TablesBenchmark(Workshop shop) {
    this.shop = shop;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Path charts = Path.of(args.length > 0 ? args[0] : "../shared/data/measured");
    if (!Files.isDirectory(charts)) {
      System.err.println(charts + " is absent; name a folder with " + RGB_CHARTS + PRESSES);
      System.exit(2);
    }
    int missed;
    try (Workshop shop = new Workshop(Path.of(args.length > 1 ? args[1] : "huebit"))) {
      missed = new TablesBenchmark(shop).run(charts);
    }
    print("%n%s missed%n", Words.count(missed, "target"));
    System.exit(missed == 0 ? 0 : 1);
  }

  private int run(Path charts) throws IOException, InterruptedException {
    shop.huebit("--version"); // The launcher may have to build first.
    for (String name : RGB_CHARTS) {
      measure(name, Measurements.read(charts.resolve(name)));
    }
    for (String name : PRESSES) {
      separate(name, Measurements.read(charts.resolve(name)));
    }
    scale();
    return missed;
  }

  /** Every fifth row is held out, and read back trilinearly from the written table. */
  private void measure(String name, Measurements chart) throws IOException, InterruptedException {
    List<Patch> heldOut = rows(chart, true);
    List<Lab> measured = heldOut.stream().map(Patch::color).toList();
    List<double[]> points = heldOut.stream().map(Samples::point).toList();
    shop.put(chart.withPatches(rows(chart, false)), name.contains("scanner"));
    heading(name + ", " + heldOut.size() + " patches held out");
    Time argyll = shop.colprof("-qm");
    Accuracy theirs = row("colprof -qm", measured, labs(shop.lookUp("-ff -ia", points)), argyll);
    Grid grid = Grid.even(17, 1);
    for (Method method : Method.values()) {
      Time time = shop.huebit(MEASURE + Words.of(method));
      double[][] nodes = Samples.of(Measurements.read(shop.file("table.csv")).patches()).values();
      List<Lab> read = labs(points.stream().map(p -> grid.trilinear(p).of(nodes)).toList());
      Accuracy ours = row(Words.of(method), measured, read, time);
      if (method == Method.SMOOTH) {
        boolean main = name.equals(MAIN_CHART);
        atMost("mean", ours.mean(), main ? 0.46 : theirs.mean());
        atMost("max", ours.max(), main ? 2.1 : theirs.max());
        atMost("share of colprof's wall time", time.wall() / argyll.wall(), 1.0 / 3);
      }
    }
  }

  /** Colours come from Argyll's model of the press, and the inks for them go back through it. */
  private void separate(String name, Measurements chart) throws IOException, InterruptedException {
    shop.put(chart, false);
    Time argyll = shop.colprof("-qm -l300 -kr");
    Time time = shop.huebit("table separate chart.ti3 -o press.toml");
    Design design = Design.read(shop.file("press.toml"));
    Random random = new Random(1);
    List<double[]> drawn =
        Stream.generate(() -> random.doubles(4).toArray()).limit(10_000).toList();
    List<double[]> patches = chart.patches().stream().map(Samples::point).toList();
    roundTrip(name + ", random inks", drawn, design, time, argyll);
    roundTrip(name + ", the chart's inks", patches, design, time, argyll);
    atMost("seconds", time.wall(), 30);
    atMost("ink for white, %", 100 * Arrays.stream(inks(design, new Lab(100, 0, 0))).sum(), 0);
    atMost("ink for a million XYZ, %", mostInk(design, random), 300);
  }

  private void roundTrip(String title, List<double[]> inks, Design design, Time time, Time argyll)
      throws IOException, InterruptedException {
    List<double[]> allowed = inks.stream().filter(cmyk -> Arrays.stream(cmyk).sum() <= 3).toList();
    List<Lab> wanted = printed(allowed).stream().filter(TablesBenchmark::isCovered).toList();
    heading(title + ", " + wanted.size() + " colours");
    List<double[]> theirs = shop.lookUp("-fb -ir", wanted.stream().map(Lab::toArray).toList());
    row("colprof -qm -l300 -kr", wanted, printed(theirs), argyll);
    List<double[]> ours = wanted.stream().map(color -> inks(design, color)).toList();
    atMost("mean", row("table separate", wanted, printed(ours), time).mean(), 0.72);
  }

  private List<Lab> printed(List<double[]> inks) throws IOException, InterruptedException {
    return labs(shop.lookUp("-ff -ir", inks));
  }

  private void scale() throws IOException, InterruptedException {
    print("%nWall seconds for computed patches%n%-24s%9d%9d%9d%n", "", 1000, 10_000, 100_000);
    List<Patch> patches = computedPatches();
    double steepest = 0;
    for (Method method : Method.values()) {
      print("%-24s", Words.of(method));
      double before = Double.POSITIVE_INFINITY;
      for (int count = 1000; count <= patches.size(); count *= 10) {
        shop.put(Measurements.of("computed", Channels.RGB, patches.subList(0, count)), false);
        double seconds = shop.huebit(MEASURE + Words.of(method)).wall();
        print("%9.1f", seconds);
        steepest = Math.max(steepest, seconds / before);
        before = seconds;
      }
      print("%n");
    }
    atMost("times as long for ten times the patches", steepest, 10);
  }

  private void atMost(String what, double value, double limit) {
    boolean met = value <= limit;
    missed += met ? 0 : 1;
    print("    %s: %s %.3f, at most %.3f%n", met ? "met" : "MISSED", what, value, limit);
  }

  private static List<Patch> computedPatches() {
    Random random = new Random(1);
    List<Patch> patches = new ArrayList<>();
    while (patches.size() < Measurements.MAX_PATCHES) {
      List<Double> rgb = random.doubles(3).boxed().toList();
      Lab lab =
          CoatedPress.colour(1 - rgb.get(0), 1 - rgb.get(1), 1 - rgb.get(2), 0).toLab(Xyz.D50);
      Lab noisy = new Lab(lab.l() + 0.1 * random.nextGaussian(), lab.a(), lab.b());
      patches.add(new Patch(Integer.toString(patches.size()), 0, rgb, noisy));
    }
    return patches;
  }

  /** Whether the virtual monitor, with its toe, holds a colour. */
  private static boolean isCovered(Lab color) {
    double[] rgb = VirtualMonitor.of(1.05).space().fromXyz(color.toXyz(Xyz.D50));
    return Arrays.stream(rgb).allMatch(value -> value >= -0.1 && value <= 1);
  }

  private static double[] inks(Design design, Lab color) {
    int[] xyz = design.codesOf(color);
    return IntStream.of(design.convert(xyz[0], xyz[1], xyz[2]))
        .mapToDouble(c -> c / 255.0)
        .toArray();
  }

  /** In percent. Most of the inputs are dark, since that is where ink is heavy. */
  private static double mostInk(Design design, Random random) {
    int[][] xyz = new int[3][];
    Arrays.setAll(
        xyz, k -> random.ints(1_000_000, 0, 1 << 16).map(x -> x >> random.nextInt(9)).toArray());
    int[][] inks = design.convert(xyz);
    int most =
        IntStream.range(0, inks[0].length)
            .map(i -> inks[0][i] + inks[1][i] + inks[2][i] + inks[3][i])
            .max()
            .orElseThrow();
    return 100.0 * most / 255;
  }

  private static List<Patch> rows(Measurements chart, boolean heldOut) {
    return IntStream.range(0, chart.patches().size())
        .filter(i -> (i % 5 == 4) == heldOut)
        .mapToObj(chart.patches()::get)
        .toList();
  }

  private static List<Lab> labs(List<double[]> rows) {
    return rows.stream().map(Lab::of).toList();
  }

  private static void heading(String title) {
    print("%n%s%n%-24s%9s%9s%9s%9s%n", title, "CIEDE2000", "mean", "max", "wall s", "CPU s");
  }

  private static Accuracy row(String method, List<Lab> wanted, List<Lab> got, Time time) {
    Accuracy error =
        Accuracy.of(
            IntStream.range(0, wanted.size())
                .mapToDouble(i -> ColorDifference.CIEDE2000.between(wanted.get(i), got.get(i)))
                .toArray());
    print(
        "%-24s%9.3f%9.2f%9.1f%9.1f%n", method, error.mean(), error.max(), time.wall(), time.cpu());
    return error;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void print(String format, Object... values) {
    System.out.printf(Locale.ROOT, format, values);
  }
}
