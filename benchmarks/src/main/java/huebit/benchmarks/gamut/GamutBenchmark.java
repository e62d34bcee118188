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
import huebit.io.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Maps sRGB to FOGRA39L by clipping, by the patent's method and by ours. Half of the survey's votes
 * fit the mappings and the other half judge them. Arguments: the seed of that split, and a PNG file
 * in which to draw a photo and the ramps under each method.
 */
public final class GamutBenchmark {
  private static final Path DATA = Path.of("../shared/data");
  private static final int COLORS = 20_000;

  private final Gamut screen = Gamut.of(RgbSpace.SRGB);
  private final Gamut press;
  private final NamingTable fitting;
  private final Jury jury;
  private final List<Lab> colors;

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
    colors =
        Stream.generate(() -> screen.colorOf(random.doubles(3).toArray())).limit(COLORS).toList();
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
    List<Lab> outside = colors.stream().filter(color -> !press.contains(color)).toList();
    List<Lab> inside = colors.stream().filter(press::contains).toList();
    System.out.printf(
        Locale.ROOT,
        "%d of %d random sRGB colours lie outside FOGRA39L%n%n"
            + "            out of gamut       in gamut           ramps    greys   17 nodes%n"
            + "method      names kept   mean  names kept   mean  largest  chroma  fit, bake%n",
        outside.size(),
        COLORS);
    List<GamutMapping> mappings = new ArrayList<>();
    for (Method method : List.of(Method.CLIP, Method.PATENT, Method.KEEP_NAMES)) {
      long start = System.nanoTime();
      GamutMapping mapping =
          GamutMapping.fit(fitting, screen, null, press, MappingOptions.DEFAULT.withMethod(method));
      mapping.bake("timed", screen, 17, Progress.NONE);
      double seconds = (System.nanoTime() - start) / 1e9;
      System.out.printf(
          Locale.ROOT,
          "%-10s  %s  %s  %7.2f  %6.2f  %7.1f s%n",
          Words.of(method),
          score(mapping, outside),
          score(mapping, inside),
          largestStep(mapping),
          greyChroma(mapping),
          seconds);
      mappings.add(mapping);
    }
    System.out.println("\nMeans and the largest step are CIEDE2000.");
    return mappings;
  }

  private String score(GamutMapping mapping, List<Lab> originals) {
    int kept = 0;
    double difference = 0;
    for (Lab original : originals) {
      Lab mapped = mapping.map(original);
      kept += jury.name(original) == jury.name(mapped) ? 1 : 0;
      difference += ColorDifference.CIEDE2000.between(original, mapped);
    }
    return String.format(
        Locale.ROOT,
        "%9.2f%% %6.2f",
        100.0 * kept / originals.size(),
        difference / originals.size());
  }

  private double largestStep(GamutMapping mapping) {
    double largest = 0;
    for (List<double[]> ramp : Ramps.all()) {
      List<Lab> mapped = ramp.stream().map(screen::colorOf).map(mapping::map).toList();
      for (int i = 1; i < mapped.size(); i++) {
        largest =
            Math.max(largest, ColorDifference.CIEDE2000.between(mapped.get(i - 1), mapped.get(i)));
      }
    }
    return largest;
  }

  private double greyChroma(GamutMapping mapping) {
    double largest = 0;
    for (int code = 0; code <= 255; code++) {
      double grey = code / 255.0;
      largest = Math.max(largest, mapping.map(screen.colorOf(grey, grey, grey)).chroma());
    }
    return largest;
  }
}
