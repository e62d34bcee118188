package huebit.benchmarks.fit;

import huebit.calibration.SixHueFit;
import huebit.fixedpoint.Rounding;
import huebit.io.Progress;
import huebit.io.output.TextTable;
import huebit.io.text.Numbers;
import huebit.model.Design;
import huebit.model.sixhue.Hue;
import huebit.model.sixhue.Sector;
import huebit.rtl.tools.WorkFolder;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Fits random 8-bit six-hue designs from random pairs, and compares each result with its original
 * on all 2^24 inputs. Arguments: how many designs (15), and how many pairs (20000).
 */
public final class FitBenchmark {
  private static final int PLANE = 1 << 16;

  private final Random random;

  private FitBenchmark(int seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  public static void main(String[] args) throws IOException {
    int designs = args.length > 0 ? Integer.parseInt(args[0]) : 15;
    int pairs = args.length > 1 ? Integer.parseInt(args[1]) : 20_000;
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "design",
            "slots",
            "found",
            "largest difference",
            "% that differ",
            "3 x 3 largest",
            "CPU s"));
    int recovered = 0;
    try (WorkFolder folder = WorkFolder.create()) {
      for (int seed = 0; seed < designs; seed++) {
        FitBenchmark run = new FitBenchmark(seed);
        List<Map<String, Object>> regions = run.regions(seed % 5);
        Design original = run.design(regions);
        Path file =
            Files.writeString(folder.path().resolve("pairs.csv"), run.pairs(original, pairs));
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        SixHueFit fit = SixHueFit.toFile(file, SixHueFit.Options.DEFAULT, Progress.NONE);
        long time = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
        long[] counts = differences(original, fit.design());
        int largest = IntStream.range(0, counts.length).filter(d -> counts[d] > 0).max().orElse(0);
        recovered += largest <= 1 ? 1 : 0;
        rows.add(
            List.of(
                Integer.toString(seed),
                Integer.toString(regions.size()),
                Integer.toString(fit.summary().slots()),
                Integer.toString(largest),
                Numbers.fixed(100 - 100 * (double) counts[0] / (3 << 24), 2),
                Numbers.fixed(fit.summary().matrix().maxError(), 0),
                Numbers.fixed((double) time / 1e9, 1)));
      }
    }
    TextTable.lines(rows).forEach(System.out::println);
    System.out.println(
        recovered + " of " + designs + " within one code on every input (target: all)");
  }

  /** How many outputs differ by each number of codes. */
  private static long[] differences(Design original, Design fitted) {
    long[] counts = new long[256];
    int[][] plane = new int[3][PLANE];
    Arrays.setAll(plane[1], i -> i >> 8);
    Arrays.setAll(plane[2], i -> i & 255);
    for (int red = 0; red < 256; red++) {
      Arrays.fill(plane[0], red);
      int[][] expected = original.convert(plane);
      int[][] actual = fitted.convert(plane);
      for (int channel = 0; channel < 3; channel++) {
        for (int i = 0; i < PLANE; i++) {
          counts[Math.abs(expected[channel][i] - actual[channel][i])]++;
        }
      }
    }
    return counts;
  }

  private Design design(List<Map<String, Object>> regions) {
    String form = pick(List.of("synthesizer", "alpha-term", "direct"));
    Design.Builder design =
        Design.builder("original", "u8")
            .stage("six-hue")
            .set("form", form)
            .set("space", pick(List.of("rgb", "cmy")))
            .set("complement_input", random.nextBoolean())
            .set("complement_output", random.nextBoolean())
            .set("coefficient", "s1." + (5 + random.nextInt(10)))
            .set("rounding", pick(List.of(Rounding.values())))
            .set("matrix", List.of(near(0.3, 1, 0, 0), near(0.3, 0, 1, 0), near(0.3, 0, 0, 1)));
    if (!form.equals("synthesizer")) {
      design.set("alpha", form.equals("direct") ? near(0.2, 0, 0, 0) : near(0.2, 1, 1, 1));
    }
    Arrays.stream(Hue.values()).forEach(hue -> design.set(hue.key(), near(0.3, 0, 0, 0)));
    return (regions.isEmpty() ? design : design.set("region", regions)).build();
  }

  /** Every slot of that many terms. */
  private List<Map<String, Object>> regions(int terms) {
    List<Map<String, Object>> regions = new ArrayList<>();
    List<Sector> sectors = new ArrayList<>(List.of(Sector.values()));
    for (int slot = 0; slot < 3 * terms; slot++) {
      if (slot % 3 == 0) {
        Collections.shuffle(sectors, random);
      }
      regions.add(
          Map.of(
              "slot", slot + 1,
              "sector", sectors.get(slot % 3),
              "aq", 1 + random.nextInt(15),
              "ap", 1 + random.nextInt(15),
              "gain", near(0.15, 0, 0, 0)));
    }
    return regions;
  }

  private String pairs(Design design, int count) {
    int[][] in = new int[3][];
    Arrays.setAll(in, channel -> random.ints(count, 0, 256).toArray());
    int[][] out = design.convert(in);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      for (int[] column : List.of(in[0], in[1], in[2], out[0], out[1], out[2])) {
        text.append(column[i]).append(' ');
      }
      text.append('\n');
    }
    return text.toString();
  }

  private double[] near(double reach, double... centre) {
    return Arrays.stream(centre)
        .map(value -> value + reach * (2 * random.nextDouble() - 1))
        .toArray();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
