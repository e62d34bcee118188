package huebit.calibration;

import static huebit.calibration.ComputedNames.SCREEN;
import static huebit.calibration.MappingOptions.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.calibration.MappingOptions.Method;
import huebit.calibration.NamingTable.Vote;
import huebit.colorimetry.Lab;
import huebit.colorimetry.Xyz;
import huebit.io.Progress;
import huebit.model.Design;
import huebit.testkit.Project;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class GamutMappingTest {
  private static final NamingTable SOURCE = example("screen");
  private static final NamingTable PRINT = example("print");
  private static final GamutMapping OURS = toPrint(DEFAULT);
  private static final GamutMapping PATENT = toPrint(DEFAULT.withMethod(Method.PATENT));
  private static final GamutMapping SELF =
      GamutMapping.fit(SOURCE, SCREEN, SOURCE, SCREEN, DEFAULT);
  private static final GamutMapping DERIVED =
      GamutMapping.fit(SOURCE, SCREEN, null, OURS.destination(), DEFAULT);

  @Provide
  Arbitrary<Lab> colors() {
    return Arbitraries.doubles()
        .between(0, 1)
        .ofScale(4)
        .array(double[].class)
        .ofSize(3)
        .map(SCREEN::colorOf);
  }

  @Property(seed = "1", tries = 10)
  void controlPointsGoToTheirPartners(@ForAll long seed, @ForAll boolean undivided) {
    Random random = new Random(seed);
    double squeeze = random.nextDouble(50, 400);
    double twist = random.nextDouble(-0.2, 0.2);
    UnaryOperator<Lab> warp =
        x ->
            Lab.ofLch(
                8 + 0.9 * x.l(),
                x.chroma() / (1 + x.chroma() / squeeze),
                x.hue() + twist * x.chroma());
    List<ColorPair> surface =
        SCREEN.corners().stream().map(x -> new ColorPair(x, warp.apply(x))).toList();
    for (Method method : List.of(Method.PATENT, Method.KEEP_NAMES)) {
      GamutMapping mapping =
          GamutMapping.fit(
              SOURCE,
              null,
              warped(SOURCE, warp),
              null,
              new MappingOptions(method, undivided, List.of(), surface));
      assertThat(mapping.categories()).hasSize(9);
      Stream.concat(mapping.categories().stream().map(c -> c.centroids()), surface.stream())
          .forEach(
              pair ->
                  assertThat(mapping.map(pair.source()).distance(pair.destination()))
                      .isLessThan(0.002));
    }
  }

  @Property(seed = "1", tries = 300)
  void aDeviceMappedToItselfStaysPut(@ForAll("colors") Lab color) {
    assertThat(SELF.map(color).distance(color)).isLessThan(1e-4);
  }

  @Example
  void onlyTheUndividedFormMovesADeviceMappedToItself() {
    for (boolean undivided : new boolean[] {false, true}) {
      MappingOptions options = new MappingOptions(Method.PATENT, undivided, List.of(), List.of());
      GamutMapping self = GamutMapping.fit(SOURCE, SCREEN, SOURCE, SCREEN, options);
      double mean =
          sample(100).stream().mapToDouble(x -> self.map(x).distance(x)).average().orElseThrow();
      assertThat(mean).isBetween(undivided ? 1.0 : 0, undivided ? 5 : 1e-6);
    }
  }

  @Example
  void thePatentsStepsRecoverAnAffineCompression() {
    UnaryOperator<Lab> squeeze =
        x -> new Lab(10 + 0.8 * x.l(), 0.7 * x.a() + 0.1 * x.b(), 0.6 * x.b());
    List<ColorPair> surface =
        SCREEN.corners().stream().map(x -> new ColorPair(x, squeeze.apply(x))).toList();
    GamutMapping mapping =
        GamutMapping.fit(
            SOURCE,
            null,
            warped(SOURCE, squeeze),
            null,
            DEFAULT.withMethod(Method.PATENT).withSurface(surface));
    assertThat(
            SOURCE.colors().stream()
                .map(x -> mapping.map(x).distance(squeeze.apply(x)))
                .filter(miss -> miss > 0.01))
        .isEmpty();
  }

  @Property(seed = "1", tries = 300)
  void resultsLieInTheDestination(@ForAll("colors") Lab color) {
    Lab unreal = new Lab(20 * color.l() - 1000, 9 * color.a(), 9 * color.b());
    for (GamutMapping mapping : List.of(OURS, PATENT, DERIVED)) {
      for (Lab y : List.of(mapping.map(color), mapping.map(unreal))) {
        assertThat(mapping.destination().nearest(y).distance(y)).isLessThan(1e-6);
      }
    }
  }

  @Property(seed = "1", tries = 60)
  void nearbyColoursStayNearby(@ForAll("colors") Lab from, @ForAll("colors") Lab to) {
    assertThat(largestStretch(OURS, from, to)).isLessThan(5);
    assertThat(largestStretch(DERIVED, from, to)).isLessThan(5);
  }

  @Example
  void thePatentsStepsAloneJump() {
    List<Lab> ends = sample(40);
    assertThat(ends.stream().anyMatch(end -> largestStretch(PATENT, ends.get(0), end) > 5))
        .isTrue();
  }

  @Example
  void losesFewerNamesThanClippingOrThePatent() {
    List<Lab> outside = sample(1500).stream().filter(x -> !OURS.destination().contains(x)).toList();
    long clipped = lost(toPrint(DEFAULT.withMethod(Method.CLIP)), outside);
    assertThat(lost(OURS, outside)).isLessThan(clipped).isLessThan(lost(PATENT, outside));
    assertThat(lost(DERIVED, outside)).isLessThan(clipped);
    assertThat(DERIVED.warnings().get(0)).contains("derived from the");
  }

  @Example
  void theBakedCircuitGivesTheMappingAtItsNodes() {
    Design design = OURS.bake("baked", SCREEN, 6, Progress.NONE);
    assertThat(design.warnings()).isEmpty();
    for (int[] node : new int[][] {{0, 0, 255}, {51, 204, 102}, {255, 255, 255}}) {
      Lab due = OURS.map(SCREEN.colorOf(Arrays.stream(node).mapToDouble(c -> c / 255.0).toArray()));
      int[] codes = design.convert(node[0], node[1], node[2]);
      assertThat(new Lab(codes[0] / 256.0, codes[1] / 256.0, codes[2] / 256.0).distance(due))
          .isLessThan(0.01);
    }
    assertThat(SELF.bake("same", SCREEN, 4, Progress.NONE).convert(12, 200, 255))
        .containsExactly(12, 200, 255);
  }

  @Example
  void thinCategoriesAreRegularisedByName() {
    List<Vote> votes = new ArrayList<>(SOURCE.votes());
    votes.add(new Vote(new Lab(50, -30, -8), "Teal", 3));
    for (int i = 0; i < 9; i++) {
      votes.add(new Vote(new Lab(85, i, 20 + i * i % 7), "sand", 1));
    }
    NamingTable table = new NamingTable("extra.csv", votes);
    MappingOptions all = new MappingOptions(Method.PATENT, false, table.names(), List.of());
    GamutMapping mapping = GamutMapping.fit(table, null, table, null, all);
    assertThat(String.join("\n", mapping.warnings()))
        .contains("\"teal\" has only 1 colour", "\"sand\" has coplanar colours");
    assertThat(mapping.map(new Lab(52, -28, -8)).distance(new Lab(52, -28, -8))).isLessThan(1e-6);
    assertThat(
            GamutMapping.fit(table, null, table, null, DEFAULT.withMethod(Method.CLIP)).warnings())
        .containsExactly("extra.csv: left out, as names of no category: \"sand\", \"teal\"");
  }

  @Example
  void anyNamesWorkAndUnusableOnesAreRefused() {
    NamingTable two = renamed(x -> x.b() > 0 ? "warm" : "kühl");
    GamutMapping mapping = GamutMapping.fit(two, SCREEN, null, OURS.destination(), DEFAULT);
    assertThat(mapping.categories()).extracting(c -> c.name()).containsExactly("kühl", "warm");
    assertThat(mapping.map(SCREEN.colorOf(0, 0, 1)).b()).isLessThan(-20);
    assertThatThrownBy(() -> GamutMapping.fit(two, null, PRINT, null, DEFAULT))
        .hasMessageContainingAll("two categories", "\"warm\"", "\"blue\"");
    List<Vote> twins = new ArrayList<>(renamed(x -> "this").votes());
    twins.addAll(renamed(x -> "that").votes());
    NamingTable alike = new NamingTable("alike.csv", twins);
    assertThatThrownBy(() -> GamutMapping.fit(alike, null, alike, null, DEFAULT))
        .hasMessageContaining("\"that\" and \"this\" have the same centroid");
  }

  @Property(seed = "1", tries = 25)
  void aFewClustersKeepTheirNamesThoughTheyReachNoCorner(@ForAll long seed) {
    Random random = new Random(seed);
    List<Lab> centres = new ArrayList<>(SCREEN.corners().subList(0, 6));
    Collections.shuffle(centres, random);
    List<Vote> votes = new ArrayList<>();
    for (Lab centre : centres.subList(0, random.nextInt(2, 5))) {
      Lab middle = centre.toward(new Lab(40, 0, 0), 0.4);
      for (int i = 0; i < 8; i++) {
        double[] x =
            Arrays.stream(middle.toArray()).map(v -> v + random.nextDouble(-8, 8)).toArray();
        votes.add(new Vote(Lab.of(x), "hue " + Math.round(centre.hue()), 1));
      }
    }
    UnaryOperator<Lab> squeeze = x -> new Lab(10 + 0.8 * x.l(), 0.7 * x.a(), 0.7 * x.b());
    NamingTable source = new NamingTable("few", votes);
    GamutMapping mapping = GamutMapping.fit(source, null, warped(source, squeeze), null, DEFAULT);
    assertThat(source.colors()).allMatch(x -> mapping.map(x).distance(squeeze.apply(x)) < 12);
  }

  @Example
  void theScreensBlueBecomesADeepBlueAndNoCyan() {
    Lab printed = OURS.map(SCREEN.colorOf(0, 0, 1));
    assertThat(ComputedNames.name(printed)).isEqualTo("blue");
    assertThat(printed.l()).isLessThan(40);
    assertThat(printed.hue()).isGreaterThan(265);
  }

  @Example
  void aDeviceGetsWhiteAndBlackThoughNobodyNamedThem() {
    NamingTable midtones =
        new NamingTable(
            "midtones",
            SOURCE.votes().stream().filter(v -> Math.abs(v.color().l() - 55) < 25).toList());
    GamutMapping mapping = GamutMapping.fit(midtones, null, null, SCREEN, DEFAULT);
    for (double lightness : new double[] {0, 20, 85, 100}) {
      Lab grey = new Lab(lightness, 0, 0);
      assertThat(mapping.map(grey).distance(grey)).isLessThan(lightness % 100 == 0 ? 0.002 : 5);
    }
  }

  /** How much longer than the original the longest of 100 steps from one colour to another gets. */
  private static double largestStretch(GamutMapping mapping, Lab from, Lab to) {
    double step = Math.max(0.01, from.distance(to) / 100);
    double largest = 0;
    Lab last = mapping.map(from);
    for (int i = 1; i <= 100; i++) {
      Lab next = mapping.map(from.toward(to, i / 100.0));
      largest = Math.max(largest, next.distance(last) / step);
      last = next;
    }
    return largest;
  }

  private static long lost(GamutMapping mapping, List<Lab> colors) {
    return colors.stream()
        .filter(x -> !ComputedNames.name(x).equals(ComputedNames.name(mapping.map(x))))
        .count();
  }

  private static List<Lab> sample(int count) {
    Random random = new Random(1);
    return Stream.generate(() -> SCREEN.colorOf(random.doubles(3).toArray())).limit(count).toList();
  }

  private static NamingTable warped(NamingTable table, UnaryOperator<Lab> warp) {
    return new NamingTable(
        "warped",
        table.votes().stream().map(v -> new Vote(warp.apply(v.color()), v.name(), 1)).toList());
  }

  private static NamingTable renamed(Function<Lab, String> name) {
    return new NamingTable(
        "renamed", SOURCE.colors().stream().map(x -> new Vote(x, name.apply(x), 1)).toList());
  }

  private static GamutMapping toPrint(MappingOptions options) {
    return GamutMapping.fit(SOURCE, SCREEN, PRINT, null, options);
  }

  private static NamingTable example(String medium) {
    return NamingTable.read(
        Project.file("examples/data/computed_" + medium + "_names.csv"), Xyz.D50);
  }
}
