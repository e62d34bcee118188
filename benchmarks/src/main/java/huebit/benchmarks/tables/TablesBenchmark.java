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
 * optional arguments are the folder of measured charts and the huebit launcher.
 */
public final class TablesBenchmark {
  private static final List<String> RGB_CHARTS =
      List.of(
          "rgb_printer_isis_2871.txt",
          "rgb_printer_canon_pro1000_522.txt",
          "rgb_printer_glossy_demo_1168.ti3",
          "rgb_scanner_2871.txt");
  private static final List<String> PRESSES = List.of("cmyk_FOGRA39L.ti3", "cmyk_GRACoL_TR006.ti3");
  private static final String MEASURE = "table measure chart.ti3 -o table.csv --method ";

  private final Workshop shop;

  private TablesBenchmark(Workshop shop) {
    this.shop = shop;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Path charts = Path.of(args.length > 0 ? args[0] : "../shared/data/measured");
    if (!Files.isDirectory(charts)) {
      System.err.println(charts + " is absent; name a folder with " + RGB_CHARTS + PRESSES);
      System.exit(2);
    }
    try (Workshop shop = new Workshop(Path.of(args.length > 1 ? args[1] : "huebit"))) {
      shop.huebit("--version"); // The launcher may have to build first.
      TablesBenchmark benchmark = new TablesBenchmark(shop);
      for (String name : RGB_CHARTS) {
        benchmark.measure(name, Measurements.read(charts.resolve(name)));
      }
      for (String name : PRESSES) {
        benchmark.separate(name, Measurements.read(charts.resolve(name)));
      }
      benchmark.scale();
    }
  }

  /** Every fifth row is held out, and read back trilinearly from the written table. */
  private void measure(String name, Measurements chart) throws IOException, InterruptedException {
    List<Patch> heldOut = rows(chart, true);
    List<Lab> measured = heldOut.stream().map(Patch::color).toList();
    List<double[]> points = heldOut.stream().map(Samples::point).toList();
    shop.put(chart.withPatches(rows(chart, false)), name.contains("scanner"));
    heading(name + ", " + heldOut.size() + " patches held out");
    Time argyll = shop.colprof("-qm");
    row("colprof -qm", measured, labs(shop.lookUp("-ff -ia", points)), argyll, argyll);
    Grid grid = Grid.even(17, 1);
    for (Method method : Method.values()) {
      Time time = shop.huebit(MEASURE + Words.of(method));
      double[][] nodes = Samples.of(Measurements.read(shop.file("table.csv")).patches()).values();
      List<Lab> read = labs(points.stream().map(p -> grid.trilinear(p).of(nodes)).toList());
      row(Words.of(method), measured, read, time, argyll);
    }
  }

  /** Colours come from Argyll's model of the press, and the inks for them go back through it. */
  private void separate(String name, Measurements chart) throws IOException, InterruptedException {
    shop.put(chart, false);
    Time argyll = shop.colprof("-qm -l300 -kr");
    Time time = shop.huebit("table separate chart.ti3 -o press.toml");
    Design design = Design.read(shop.file("press.toml"));
    Random random = new Random(1);
    Stream<double[]> drawn = Stream.generate(() -> random.doubles(4).toArray()).limit(10_000);
    for (Stream<double[]> inks : List.of(drawn, chart.patches().stream().map(Samples::point))) {
      List<double[]> allowed = inks.filter(cmyk -> Arrays.stream(cmyk).sum() <= 3).toList();
      List<Lab> wanted =
          labs(shop.lookUp("-ff -ir", allowed)).stream()
              .filter(TablesBenchmark::isCovered)
              .toList();
      heading(
          name + ", " + wanted.size() + (inks.equals(drawn) ? " random" : " chart") + " colours");
      List<double[]> theirs = shop.lookUp("-fb -ir", wanted.stream().map(Lab::toArray).toList());
      row("colprof -qm -l300 -kr", wanted, labs(shop.lookUp("-ff -ir", theirs)), argyll, argyll);
      List<double[]> ours = wanted.stream().map(color -> inks(design, color)).toList();
      row("table separate", wanted, labs(shop.lookUp("-ff -ir", ours)), time, argyll);
    }
  }

  private void scale() throws IOException, InterruptedException {
    System.out.printf(
        Locale.ROOT, "%n%-24s%-15s%9s%9s%n", "computed patches", "method", "wall s", "CPU s");
    Random random = new Random(1);
    List<Patch> patches = new ArrayList<>();
    for (int count : new int[] {1000, 10_000, 100_000}) {
      while (patches.size() < count) {
        List<Double> rgb = random.doubles(3).boxed().toList();
        Lab lab =
            CoatedPress.colour(1 - rgb.get(0), 1 - rgb.get(1), 1 - rgb.get(2), 0).toLab(Xyz.D50);
        Lab noisy = new Lab(lab.l() + 0.1 * random.nextGaussian(), lab.a(), lab.b());
        patches.add(new Patch(Integer.toString(patches.size()), 0, rgb, noisy));
      }
      shop.put(Measurements.of("computed", Channels.RGB, patches), false);
      for (Method method : Method.values()) {
        Time time = shop.huebit(MEASURE + Words.of(method));
        System.out.printf(
            Locale.ROOT,
            "%-24d%-15s%9.1f%9.1f%n",
            count,
            Words.of(method),
            time.wall(),
            time.cpu());
      }
    }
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
    System.out.printf(Locale.ROOT, "%n%s%n%-24s%8s%8s", title, "CIEDE2000", "mean", "max");
    System.out.printf(Locale.ROOT, "%9s%9s%16s%n", "wall s", "CPU s", "faster by CPU");
  }

  private static void row(String method, List<Lab> wanted, List<Lab> got, Time time, Time argyll) {
    Accuracy error =
        Accuracy.of(
            IntStream.range(0, wanted.size())
                .mapToDouble(i -> ColorDifference.CIEDE2000.between(wanted.get(i), got.get(i)))
                .toArray());
    System.out.printf(Locale.ROOT, "%-24s%8.3f%8.2f", method, error.mean(), error.max());
    System.out.printf(
        Locale.ROOT, "%9.1f%9.1f%16.1f%n", time.wall(), time.cpu(), argyll.cpu() / time.cpu());
  }
}
