package huebit.benchmarks.gamut;

import huebit.calibration.Device;
import huebit.calibration.DeviceOptions;
import huebit.calibration.Gamut;
import huebit.calibration.GamutMapping;
import huebit.calibration.MappingOptions;
import huebit.calibration.MappingOptions.Method;
import huebit.calibration.NamingTable;
import huebit.calibration.NamingTable.Vote;
import huebit.colorimetry.ColorDifference;
import huebit.colorimetry.Lab;
import huebit.colorimetry.Measurements;
import huebit.colorimetry.RgbSpace;
import huebit.colorimetry.Xyz;
import huebit.io.Progress;
import huebit.model.Design;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Maps sRGB to FOGRA39L by clipping, by the patent's method and by ours. Half of the survey's votes
 * fit the mappings and the other half judge them. Arguments: the seed of that split, and a PNG file
 * in which to draw a photo and the ramps under each method.
 */
public final class GamutBenchmark {
  private static final Path DATA = Path.of("../shared/data");
  private static final int COLORS = 20_000;

  // Votes in the small experiments; the first is one round on the naming page.
  private static final List<Integer> ANSWERS = List.of(240, 2000);

  private record Score(double kept, double difference) {}

  private final Gamut screen = Gamut.of(RgbSpace.SRGB);
  private final Gamut press;
  private final NamingTable fitting;
  private final Jury jury;
  private final List<NamingTable> experiments;
  private final List<Lab> outside;
  private final List<Lab> inside;

  private GamutBenchmark(Random random) {
    Measurements chart = Measurements.read(DATA.resolve("measured/cmyk_FOGRA39L.ti3"));
    press = Gamut.of(Device.fit(chart, DeviceOptions.DEFAULT, Progress.NONE));
    List<Vote> fitted = new ArrayList<>();
    List<Vote> heldOut = new ArrayList<>();
    for (Vote vote :
        NamingTable.read(DATA.resolve("naming/xkcd_c3_basic11.csv"), Xyz.D65).votes()) {
      long heads =
          Stream.generate(random::nextBoolean).limit((long) vote.count()).filter(h -> h).count();
      fitted.add(new Vote(vote.color(), vote.name(), (double) heads));
      heldOut.add(new Vote(vote.color(), vote.name(), vote.count() - (double) heads));
    }
    fitting = new NamingTable("survey", fitted);
    jury = new Jury(new NamingTable("held out", heldOut));
    List<Lab> colors =
        Stream.generate(() -> random.ints(3, 0, 256).mapToDouble(code -> code / 255.0).toArray())
            .limit(COLORS)
            .map(screen::colorOf)
            .toList();
    outside = colors.stream().filter(color -> !press.contains(color)).toList();
    inside = colors.stream().filter(press::contains).toList();
    experiments = ANSWERS.stream().map(count -> experiment(fitting, count, random)).toList();
  }

  /** One vote, drawn at random, on each of a few of the survey's colours. */
  private static NamingTable experiment(NamingTable survey, int answers, Random random) {
    Map<Lab, List<Vote>> ballots = new LinkedHashMap<>();
    for (Vote vote : survey.votes()) {
      ballots
          .computeIfAbsent(vote.color(), color -> new ArrayList<>())
          .addAll(Collections.nCopies((int) vote.count(), new Vote(vote.color(), vote.name(), 1)));
    }
    List<List<Vote>> boxes = new ArrayList<>(ballots.values());
    boxes.removeIf(List::isEmpty);
    Collections.shuffle(boxes, random);
    return new NamingTable(
        answers + " answers",
        boxes.stream().limit(answers).map(box -> box.get(random.nextInt(box.size()))).toList());
  }

  public static void main(String[] args) throws IOException {
    GamutBenchmark benchmark =
        new GamutBenchmark(new Random(args.length > 0 ? Long.parseLong(args[0]) : 1));
    List<GamutMapping> mappings = benchmark.report();
    if (args.length > 1) {
      ContactSheet.write(Path.of(args[1]), DATA.resolve("photos/astronaut.png"), mappings);
    }
  }

  private List<GamutMapping> report() {
    System.out.printf(
        Locale.ROOT,
        "%d of %d random sRGB colours lie outside FOGRA39L%n%n"
            + "                          out of gamut       in gamut           ramps    greys%n"
            + "method                    names kept   mean  names kept   mean  largest  chroma%n",
        outside.size(),
        COLORS);
    GamutMapping clip = fit(fitting, Method.CLIP);
    GamutMapping patent = fit(fitting, Method.PATENT);
    long start = System.nanoTime();
    GamutMapping ours = fit(fitting, Method.KEEP_NAMES);
    Design baked = ours.bake("baked", screen, 17, Progress.NONE);
    double seconds = (System.nanoTime() - start) / 1e9;

    double clipLoses = row("clip", clip::map);
    row("patent", patent::map);
    double oursLoses = row("keep-names", ours::map);
    row("keep-names, 17 nodes", color -> printed(baked, color));
    for (NamingTable few : experiments) {
      row("keep-names, " + few.source(), fit(few, Method.KEEP_NAMES)::map);
    }
    System.out.printf(
        Locale.ROOT,
        "%nMeans and the largest step are CIEDE2000.%n"
            + "keep-names loses %.2f times as many names as clip (target: at most 0.5).%n"
            + "It is fitted and baked into 17 nodes in %.1f s (target: under 10).%n",
        oursLoses / clipLoses,
        seconds);
    return List.of(clip, patent, ours);
  }

  private GamutMapping fit(NamingTable names, Method method) {
    return GamutMapping.fit(names, screen, null, press, MappingOptions.DEFAULT.withMethod(method));
  }

  /** What the press makes of the circuit's inks. */
  private Lab printed(Design design, Lab color) {
    int[] rgb =
        Arrays.stream(screen.valuesOf(color)).mapToInt(v -> (int) Math.round(255 * v)).toArray();
    int[] inks = design.convert(rgb[0], rgb[1], rgb[2]);
    return press.colorOf(Arrays.stream(inks).mapToDouble(code -> code / 255.0).toArray());
  }

  /** Returns the share of out-of-gamut colours that lose their name. */
  private double row(String method, UnaryOperator<Lab> mapping) {
    Score out = score(mapping, outside);
    Score in = score(mapping, inside);
    System.out.printf(
        Locale.ROOT,
        "%-24s  %9.2f%% %6.2f  %9.2f%% %6.2f  %7.2f  %6.2f%n",
        method,
        100 * out.kept(),
        out.difference(),
        100 * in.kept(),
        in.difference(),
        largestStep(mapping),
        greyChroma(mapping));
    return 1 - out.kept();
  }

  private Score score(UnaryOperator<Lab> mapping, List<Lab> originals) {
    double kept = 0;
    double difference = 0;
    for (Lab original : originals) {
      Lab mapped = mapping.apply(original);
      kept += jury.name(original) == jury.name(mapped) ? 1 : 0;
      difference += ColorDifference.CIEDE2000.between(original, mapped);
    }
    return new Score(kept / originals.size(), difference / originals.size());
  }

  private double largestStep(UnaryOperator<Lab> mapping) {
    double largest = 0;
    for (List<double[]> ramp : Ramps.all()) {
      List<Lab> mapped = ramp.stream().map(screen::colorOf).map(mapping).toList();
      for (int i = 1; i < mapped.size(); i++) {
        largest =
            Math.max(largest, ColorDifference.CIEDE2000.between(mapped.get(i - 1), mapped.get(i)));
      }
    }
    return largest;
  }

  private double greyChroma(UnaryOperator<Lab> mapping) {
    double largest = 0;
    for (int code = 0; code <= 255; code++) {
      double grey = code / 255.0;
      largest = Math.max(largest, mapping.apply(screen.colorOf(grey, grey, grey)).chroma());
    }
    return largest;
  }
}
