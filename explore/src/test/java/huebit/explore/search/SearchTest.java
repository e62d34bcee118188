package huebit.explore.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.explore.Candidate;
import huebit.explore.Candidate.Confirmation;
import huebit.explore.Cost;
import huebit.explore.Exploration;
import huebit.explore.ExploreOptions;
import huebit.explore.space.Space;
import huebit.io.BadInputException;
import huebit.io.Progress;
import huebit.model.Design;
import huebit.model.lut.TableCsv;
import huebit.rtl.Synthesis.Family;
import huebit.testkit.RandomDesigns;
import huebit.testkit.Scratch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
  private static final Path FOLDER = Scratch.folder();
  private static final List<String> SMALL_SPACE =
      List.of(
          "matrix_format=4..7",
          "hue_format=4..7",
          "gain_format=7",
          "product=1,3,exact",
          "product.rounding=floor,half-up",
          "sum",
          "rounding=half-up,ceil");

  private static Design hue(long seed) {
    return Design.read(RandomDesigns.sixHue(seed, 4, FOLDER))
        .without(0, "alpha")
        .without(0, "sum")
        .with(0, Map.of("form", "synthesizer", "overflow", "saturate"));
  }

  /** One pixel at a time, through neither the sweep nor the batch simulator. */
  private static double trueError(Design variant, Design original) {
    return trueError(variant, original, Double.POSITIVE_INFINITY);
  }

  /** The same, but it stops at the first error above a limit. */
  private static double trueError(Design variant, Design original, double limit) {
    int bits = original.input().width();
    int min = (int) original.input().minCode();
    int mask = (1 << bits) - 1;
    double worst = 0;
    for (int i = 0; i < 1 << (3 * bits) && worst <= limit; i++) {
      int[] x = {min + (i >> (2 * bits)), min + (i >> bits & mask), min + (i & mask)};
      int[] model = variant.convert(x[0], x[1], x[2]);
      double[] reference = original.reference(x[0], x[1], x[2]);
      for (int channel = 0; channel < model.length; channel++) {
        worst = Math.max(worst, Math.abs(model[channel] - reference[channel]));
      }
    }
    return worst;
  }

  private static Exploration search(Design design, ExploreOptions options, int enumerable) {
    return new Explorer(design, options, Progress.NONE, warning -> {}).search(enumerable);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void onASmallSpaceItFindsTheTrueOptimumWithOrWithoutEnumerating(long seed) {
    Design design = hue(seed);
    double limit = 1.0;
    Space space = Space.searching(design, SMALL_SPACE);
    long cheapest =
        space.points().stream()
            .map(point -> space.design(space.values(point)))
            .sorted(Comparator.comparingLong(variant -> Cost.of(variant, Family.ICE40).area()))
            .filter(variant -> trueError(variant, design, limit) <= limit)
            .mapToLong(variant -> Cost.of(variant, Family.ICE40).area())
            .findFirst()
            .orElseThrow();
    ExploreOptions options = ExploreOptions.DEFAULT.withMaxError(limit).withPins(SMALL_SPACE);
    for (int enumerable : new int[] {Search.ENUMERABLE, 0}) {
      Exploration result = search(design, options, enumerable);
      assertThat(result.complete()).isEqualTo(enumerable > 0);
      assertThat(result.best().orElseThrow().area()).isEqualTo(cheapest);
    }
  }

  @Test
  void everyFigureOnTheFrontIsTrueWhateverTheThreadCount() {
    Design design = hue(4);
    ExploreOptions options =
        ExploreOptions.DEFAULT.withMaxError(0.8).withPins(List.of("sum", "rounding"));
    Exploration result = search(design, options.withThreads(1), 0);
    assertThat(result.candidates()).hasSizeGreaterThan(3).contains(result.best().orElseThrow());
    assertThat(result.candidates()).extracting(Candidate::area).isSorted();
    for (Candidate candidate : result.candidates()) {
      assertThat(candidate.maxError())
          .isCloseTo(trueError(candidate.design(), design), Assertions.within(1e-9));
      assertThat(candidate.cost()).isEqualTo(Cost.of(candidate.design(), Family.ICE40));
    }
    assertThat(result.best().orElseThrow().maxError()).isLessThanOrEqualTo(0.8);
    assertThat(search(design, options.withThreads(3), 0).json()).isEqualTo(result.json());
  }

  @Test
  void aVariantThatFailsOnOneInputOnlyIsRejected() {
    // Every entry is a whole number but one, and only its own input shows all of its error.
    double[] axis = {0, 19, 20, 21, 63};
    String table =
        TableCsv.text(
            List.of("r", "g", "b", "k"),
            new double[][] {axis, axis, axis},
            x -> new double[] {x[0] == 20 && x[1] == 20 && x[2] == 20 ? 300 : 7});
    Design design =
        Design.builder("spike", "u6").stage("lut3d").table(table).set("output", "u9").build();
    List<String> pins =
        List.of(
            "entry=u8,u9",
            "fraction_bits",
            "fraction_rounding",
            "interpolation",
            "lerp",
            "nodes",
            "rounding");
    assertThat(Screen.of(design, false).look(design.with(0, "entry", "u8")).max()).isLessThan(0.5);
    Exploration result =
        search(design, ExploreOptions.DEFAULT.withMaxError(0.5).withPins(pins), Search.ENUMERABLE);
    assertThat(result.best().orElseThrow().keys()).containsExactly(Map.entry("entry", "u9"));
  }

  @Test
  void rmsBiasAndColourDifferenceCanBeLimited() {
    Design design = hue(5);
    ExploreOptions loose = ExploreOptions.DEFAULT.withMaxError(3).withPins(SMALL_SPACE);
    Candidate free = search(design, loose, Search.ENUMERABLE).best().orElseThrow();
    assertThat(free.rmsError()).isGreaterThan(0.33);
    assertThat(free.bias()).isGreaterThan(0.1);
    assertThat(
            search(design, loose.withMaxRms(0.33), Search.ENUMERABLE)
                .best()
                .orElseThrow()
                .rmsError())
        .isLessThanOrEqualTo(0.33);
    assertThat(
            search(design, loose.withMaxBias(0.1), Search.ENUMERABLE).best().orElseThrow().bias())
        .isLessThanOrEqualTo(0.1);
    double colour =
        search(design, loose.withMaxDeltaE(1000), Search.ENUMERABLE)
            .best()
            .orElseThrow()
            .maxDeltaE()
            .orElseThrow();
    Candidate limited =
        search(design, loose.withMaxDeltaE(0.98 * colour), Search.ENUMERABLE).best().orElseThrow();
    assertThat(limited.maxDeltaE().orElseThrow()).isLessThan(colour);
  }

  @Test
  void withNothingThatPassesItNamesTheObstacle() {
    Design design = hue(1);
    List<String> coarse = new ArrayList<>(SMALL_SPACE);
    coarse.set(1, "hue_format=2");
    Exploration pinned =
        search(
            design, ExploreOptions.DEFAULT.withMaxError(0.8).withPins(coarse), Search.ENUMERABLE);
    assertThat(pinned.failed()).isTrue();
    assertThat(pinned.obstacles()).anyMatch(reason -> reason.startsWith("hue_format is pinned"));
    assertThat(
            search(
                    design,
                    ExploreOptions.DEFAULT.withMaxError(0.4).withPins(SMALL_SPACE),
                    Search.ENUMERABLE)
                .summary())
        .anyMatch(line -> line.contains("The closest: maximum error 0."))
        .anyMatch(line -> line.contains("whole output codes alone"));
  }

  @Test
  void aBoundedSearchWidensTheStagesThatLimitIt() {
    Design design =
        Design.builder("toned", "u5")
            .stage("curve")
            .set("function", "s-curve")
            .set("output", "u4")
            .stage("six-hue")
            .set("hue.red", List.of(0, 0.2, 0))
            .stage("curve")
            .set("function", "linear")
            .set("output", "u6")
            .build();
    List<String> pins =
        List.of(
            "s2.product", "s2.sum", "s2.rounding", "knots", "s2.matrix_format", "s2.gain_format");
    Candidate best =
        search(
                design,
                ExploreOptions.DEFAULT
                    .withMaxError(0.9)
                    .withConfirmation(Confirmation.BOUND)
                    .withPins(pins),
                0)
            .best()
            .orElseThrow();
    assertThat(best.confirmation()).isEqualTo(Confirmation.BOUND);
    assertThat(best.design().get(0, "output")).isNotEqualTo(design.get(0, "output"));
    assertThat(trueError(best.design(), design))
        .isLessThanOrEqualTo(best.maxError())
        .isLessThanOrEqualTo(0.9);
  }

  @Test
  void aBoundPassesNothingThatMayWrap() {
    // Only the few inputs within a code or two of white can be rounded past the top.
    Design design =
        Design.builder("grey", "u16")
            .stage("matrix")
            .set("coefficient", "s1.18")
            .set("overflow", "wrap")
            .set("matrix", new double[][] {{0.5, 0.25, 0.25001}, {0, 0.5, 0}, {0, 0, 0.5}})
            .build();
    Design halved =
        design.with(0, "matrix", new double[][] {{0.3, 0.2, 0}, {0, 0.5, 0}, {0, 0, 0.5}});

    assertThat(design.convert(65535, 65535, 65535)[0]).isZero();
    assertThat(new DerivedBound(design).of(design)).containsOnly(65535);
    assertThat(new DerivedBound(halved).of(halved)[0]).isBetween(0.5, 1.0);
    ExploreOptions options =
        ExploreOptions.DEFAULT
            .withMaxError(0.9)
            .withPins(List.of("coefficient=2,18", "product", "rounding=half-up"));
    assertThat(
            search(
                    design.with(
                        0, "matrix", new double[][] {{0.6, 0.25, 0.2}, {0, 1, 0}, {0, 0, 1}}),
                    options,
                    Search.ENUMERABLE)
                .obstacles())
        .anyMatch(reason -> reason.contains("a wrap cannot be ruled out"));
  }

  @Property(seed = "1", tries = 60)
  void theDerivedBoundHoldsAgainstTheOriginalsReference(@ForAll long seed) {
    Design drawn =
        Design.read(
            seed % 2 == 0
                ? RandomDesigns.xyz(seed, 4, FOLDER)
                : seed % 3 == 0
                    ? RandomDesigns.toned(seed, 4, FOLDER)
                    : RandomDesigns.lut(seed, 4, FOLDER));
    // A design that may wrap gets the whole range, which tests little else.
    for (int stage = 0; seed % 5 != 0 && stage < drawn.stageKinds().size(); stage++) {
      drawn =
          drawn.get(stage, "overflow").isPresent()
              ? drawn.with(stage, "overflow", "saturate")
              : drawn;
    }
    Space space = Space.searching(drawn, List.of());
    Random random = new Random(seed);
    // Mostly fine values, so that the terms for other nodes and ranges are what is tested.
    List<Integer> point =
        space.knobs().stream()
            .map(
                knob ->
                    knob.key().matches("nodes|span|interpolation|output") || random.nextInt(6) == 0
                        ? random.nextInt(knob.values().size())
                        : knob.safest())
            .toList();
    Design variant;
    try {
      variant = space.design(space.values(point));
    } catch (BadInputException tooWide) {
      net.jqwik.api.Assume.that(false);
      return;
    }
    assertThat(trueError(variant, drawn))
        .isLessThanOrEqualTo(
            Arrays.stream(new DerivedBound(drawn).of(variant)).max().orElseThrow());
  }

  @Test
  void badPinsAreRefused() {
    Design design = hue(1);
    assertThatThrownBy(() -> Space.searching(design, List.of("coefficient=4..8", "hue_format")))
        .hasMessageContaining("hue_format is pinned twice");
    Map.of(
            "prodcut", "explore has no such key for this design; it has coefficient, matrix_format",
            "rounding=nearest", "\"nearest\" is not floor, ceil",
            "product=few", "\"few\" is not a number or exact",
            "coefficient=9..2", "a range rises",
            "coefficient=Q2.10", "ambiguous",
            "coefficient=99", "0 to 62 are allowed",
            "=3", "is not KEY or KEY=VALUES")
        .forEach(
            (pin, message) ->
                assertThatThrownBy(
                        () ->
                            search(
                                design,
                                ExploreOptions.DEFAULT.withMaxError(1).withPins(List.of(pin)),
                                0))
                    .hasMessageContaining(message));
  }
}
