package huebit.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import huebit.colorimetry.ColorDifference;
import huebit.colorimetry.RgbSpace;
import huebit.explore.SweepResult.Bin;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.sim.Trace;
import huebit.io.BadInputException;
import huebit.io.Progress;
import huebit.model.Design;
import huebit.testkit.RandomDesigns;
import huebit.testkit.Scratch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;

class SweepTest {
  private static final Path FOLDER = Scratch.folder();
  private static final Offset<Double> NOISE = within(1e-7);

  /** Red gains 0.3 of the yellow term, and blue loses 0.2 of it. */
  static Design yellow(int bits) {
    return Design.builder("yellow", "u" + bits)
        .stage("six-hue")
        .set("hue.yellow", List.of(0.3, 0, -0.2))
        .build();
  }

  static SweepResult sweep(Design design, SweepOptions options) {
    return Sweep.run(design, options, Progress.NONE);
  }

  @Property(seed = "1", tries = 16)
  void everyFigureEqualsThatOfAPlainLoop(@ForAll long seed) {
    Design design = small(seed, 4);
    SweepResult result = Sweep.run(design);
    List<int[]> pixels = everyPixel(design);
    assertThat(result.exhaustive()).isTrue();
    assertThat(result.pixels()).isEqualTo(pixels.size());
    List<Trace> traces =
        pixels.stream().map(x -> design.circuit().interpreter().trace(x[0], x[1], x[2])).toList();
    List<double[]> ideal = pixels.stream().map(x -> design.reference(x[0], x[1], x[2])).toList();
    List<double[]> all = new ArrayList<>();
    for (SweepResult.Channel channel : result.channels()) {
      int c = all.size();
      double[] errors =
          IntStream.range(0, pixels.size())
              .mapToDouble(i -> (double) traces.get(i).outputs()[c] - ideal.get(i)[c])
              .toArray();
      assertFigures(errors, channel.maxError(), channel.rmsError(), channel.meanError());
      assertHistogram(errors, channel.histogram());
      assertThat(Math.abs(error(design, channel.worstInput(), c)))
          .isCloseTo(channel.maxError(), NOISE);
      assertThat(channel.errorBound()).isEqualTo(design.errorBound()[c]);
      all.add(errors);
    }
    double[] errors = all.stream().flatMapToDouble(Arrays::stream).toArray();
    assertFigures(errors, result.maxError(), result.rmsError(), result.meanError());
    assertHistogram(errors, result.histogram());
    assertThat(result.worst())
        .allSatisfy(
            worst ->
                assertThat(error(design, worst.input(), worst.channel()))
                    .isCloseTo(worst.error(), NOISE));
    assertRanges(result, traces);
  }

  /** At 6 bits the pilot sample misses most inputs, so the sweep itself has to widen the ranges. */
  @Example
  void signalRangesCoverInputsThatThePilotMisses() {
    Design design =
        yellow(6)
            .with(
                0,
                "region",
                List.of(
                    Map.of(
                        "slot",
                        1,
                        "sector",
                        "red-yellow",
                        "aq",
                        7,
                        "ap",
                        11,
                        "gain",
                        List.of(0.1, 0, 0))));
    long peak = 0;
    for (int t1 = 0; t1 < 64; t1++) {
      peak = Math.max(peak, Math.min(11 * t1, 7 * (63 - t1)));
    }
    assertThat(Sweep.run(design).signals())
        .filteredOn(signal -> signal.name().equals("t3"))
        .singleElement()
        .extracting(SweepResult.SignalRange::max)
        .isEqualTo(peak);
  }

  @Example
  void countsSaturationAndWraps() {
    long red = 0;
    long blue = 0;
    long either = 0;
    for (int[] x : everyPixel(yellow(5))) {
      int term = Math.max(0, Math.min(x[0], x[1]) - x[2]);
      boolean over = x[0] + ((307 * term + 512) >> 10) > 31;
      boolean under = x[2] + ((-205 * term + 512) >> 10) < 0;
      red += over ? 1 : 0;
      blue += under ? 1 : 0;
      either += over || under ? 1 : 0;
    }
    assertThat(Sweep.run(yellow(5)).overflows())
        .isEqualTo(new SweepResult.Overflows(either, List.of(red, 0L, blue), 0, 0));
    SweepResult wrapping = Sweep.run(yellow(5).with(0, "overflow", "wrap"));
    assertThat(wrapping.overflows())
        .isEqualTo(new SweepResult.Overflows(0, List.of(0L, 0L, 0L), 0, either));
    assertThat(wrapping.maxError()).isEqualTo(31);
  }

  @Example
  void judgesTheGreyRamp() {
    SweepResult.GreyRamp neutral = Sweep.run(yellow(4)).greyRamp();
    assertThat(neutral.maxSpread()).isZero();
    assertThat(neutral.monotonic()).isTrue();
    // Blue is 1.25 x grey and wraps: 12 gives 15, 13 gives 0, 14 gives 2 and 15 gives 3.
    SweepResult.GreyRamp tinted =
        Sweep.run(
                yellow(4)
                    .with(
                        0,
                        Map.of(
                            "form",
                            "alpha-term",
                            "alpha",
                            List.of(1, 1, 1.25),
                            "overflow",
                            "wrap")))
            .greyRamp();
    assertThat(tinted.maxSpread()).isEqualTo(13);
    assertThat(tinted.leastNeutralInput()).containsExactly(13, 13, 13);
    assertThat(tinted.monotonic()).isFalse();
    assertThat(tinted.channels().get(2))
        .isEqualTo(new SweepResult.Slope(true, 1, 15, List.of(13, 13, 13), 0));
  }

  @Example
  void measuresTheColourDifference() {
    Design design = yellow(4);
    double[] differences =
        everyPixel(design).stream()
            .mapToDouble(
                x -> {
                  int[] model = design.convert(x[0], x[1], x[2]);
                  double[] ideal = design.reference(x[0], x[1], x[2]);
                  return ColorDifference.CIEDE2000.between(
                      RgbSpace.SRGB.toLab(ideal[0] / 15, ideal[1] / 15, ideal[2] / 15),
                      RgbSpace.SRGB.toLab(model[0] / 15.0, model[1] / 15.0, model[2] / 15.0));
                })
            .toArray();
    SweepResult.Difference found =
        sweep(design, SweepOptions.DEFAULT.withCiede2000(true)).ciede2000();
    assertFigures(differences, found.max(), found.rms(), found.mean());
  }

  @Property(seed = "2", tries = 6)
  void nothingDependsOnTheThreadCount(@ForAll long seed) {
    Design design = small(seed, 6);
    for (SweepOptions options :
        List.of(
            SweepOptions.DEFAULT,
            SweepOptions.DEFAULT.withSamples(1 << 16),
            SweepOptions.DEFAULT.withLimit(0.6))) {
      assertThat(sweep(design, options.withThreads(5)))
          .isEqualTo(sweep(design, options.withThreads(1)));
    }
  }

  @Example
  void aSampleIsLabelledAsALowerBoundAndItsSearchComesClose() {
    Design design = yellow(7).with(0, "coefficient", "s1.4");
    SweepResult whole = sweep(design, SweepOptions.DEFAULT.withLean(true));
    SweepResult sample = sweep(design, SweepOptions.DEFAULT.withSamples(1000));
    assertThat(sample.pixels()).isEqualTo(1024);
    assertThat(sample.sampled()).isTrue();
    assertThat(sample.exhaustive()).isFalse();
    assertThat(sample.maxError()).isBetween(0.98 * whole.maxError(), whole.maxError());
    assertThat(sample.rmsError()).isCloseTo(whole.rmsError(), within(0.1 * whole.rmsError()));
    assertThat(sample.summary(false)).anyMatch(line -> line.contains("LOWER BOUND"));
    assertThat(whole.summary(false)).noneMatch(line -> line.contains("LOWER BOUND"));
  }

  @Example
  void coversEveryInputUpToTenBitsAndBeyondOnRequest() {
    assertThat(SweepOptions.DEFAULT.pixelsOf(1L << 30)).isEqualTo(1L << 30);
    assertThat(SweepOptions.DEFAULT.pixelsOf(1L << 33)).isEqualTo(1L << 24);
    SweepResult last =
        sweep(yellow(12), SweepOptions.DEFAULT.withEveryInput().withShard(1 << 19, 1 << 19));
    assertThat(last.pixels()).isEqualTo(1L << 17);
    assertThat(last.sampled()).isFalse();
    assertThat(last.worstInput().get(0)).isEqualTo(4095);
  }

  @Example
  void aLimitStopsTheSweepJustWhenAnErrorIsAboveIt() {
    double worst = Sweep.run(yellow(6)).maxError();
    assertThat(sweep(yellow(6), SweepOptions.DEFAULT.withLimit(worst)).exhaustive()).isTrue();
    assertThat(sweep(yellow(6), SweepOptions.DEFAULT.withLimit(worst)).stopped()).isFalse();
    assertThat(sweep(yellow(6), SweepOptions.DEFAULT.withLimit(Math.nextDown(worst))).stopped())
        .isTrue();
  }

  @Example
  void measuresAgainstAnotherDesignWithTheSamePorts() {
    SweepResult result =
        sweep(yellow(4).without(0, "hue"), SweepOptions.DEFAULT.withReference(yellow(4)));
    // The most that red can gain: 0.3 x 11 at 11 11 0, since 12 + 0.3 x 12 would pass 15.
    assertThat(result.maxError()).isCloseTo(3.3, NOISE);
    assertThat(result.errorBound()).isNull();
    assertThatThrownBy(() -> sweep(yellow(5), SweepOptions.DEFAULT.withReference(yellow(4))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("must be alike");
  }

  private static Design small(long seed, int bits) {
    return Design.read(
        switch (Math.floorMod(seed, 3)) {
          case 0 -> RandomDesigns.sixHue(seed, bits, FOLDER);
          case 1 -> RandomDesigns.lut(seed, bits, FOLDER);
          default -> RandomDesigns.toned(seed, bits, FOLDER);
        });
  }

  private static List<int[]> everyPixel(Design design) {
    int codes = 1 << design.input().width();
    return IntStream.range(0, codes * codes * codes)
        .mapToObj(i -> new int[] {i / codes / codes, i / codes % codes, i % codes})
        .toList();
  }

  private static double error(Design design, List<Integer> x, int channel) {
    return design.convert(x.get(0), x.get(1), x.get(2))[channel]
        - design.reference(x.get(0), x.get(1), x.get(2))[channel];
  }

  private static void assertFigures(double[] errors, double max, double rms, double mean) {
    DoubleSummaryStatistics plain = Arrays.stream(errors).summaryStatistics();
    assertThat(max).isCloseTo(Math.max(plain.getMax(), -plain.getMin()), NOISE);
    assertThat(mean).isCloseTo(plain.getAverage(), NOISE);
    assertThat(rms)
        .isCloseTo(Math.sqrt(Arrays.stream(errors).map(e -> e * e).average().orElseThrow()), NOISE);
  }

  /** An error within the rounding of doubles of a bin's edge may count on either side. */
  private static void assertHistogram(double[] errors, List<Bin> bins) {
    long counted = 0;
    for (Bin bin : bins) {
      counted += bin.count();
      assertThat(counted)
          .isBetween(
              Arrays.stream(errors).filter(e -> e < bin.to() - NOISE.value).count(),
              Arrays.stream(errors).filter(e -> e < bin.to() + NOISE.value).count());
    }
    assertThat(counted).isEqualTo(errors.length);
  }

  private static void assertRanges(SweepResult result, List<Trace> traces) {
    Map<String, Signal> byName =
        traces.get(0).shown().stream().collect(Collectors.toMap(Signal::name, signal -> signal));
    assertThat(result.signals()).hasSize(byName.size());
    for (SweepResult.SignalRange range : result.signals()) {
      Signal signal = byName.get(range.name());
      LongSummaryStatistics seen =
          traces.stream().mapToLong(trace -> trace.code(signal)).summaryStatistics();
      assertThat(List.of(range.min(), range.max()))
          .as(range.name())
          .containsExactly(seen.getMin(), seen.getMax());
    }
  }
}
