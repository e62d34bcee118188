package huebit.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Operator;
import huebit.fixedpoint.memory.Meaning;
import huebit.fixedpoint.memory.Memory;
import huebit.fixedpoint.sim.Trace;
import huebit.model.sixhue.SixHue.Form;
import huebit.model.sixhue.SixHue.Space;
import huebit.testkit.Project;
import huebit.testkit.RandomDesigns;
import huebit.testkit.Scratch;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SixHueTest {
  private static final Path FOLDER = Scratch.folder();

  private static Design.Builder neutral(String input) {
    return Design.builder("hue", input).stage("six-hue");
  }

  private static Map<String, Object> region(int slot, String sector, int aq, int ap, double gain) {
    return Map.of(
        "slot", slot, "sector", sector, "aq", aq, "ap", ap, "gain", List.of(gain, gain, gain));
  }

  private static Trace trace(Design design, int... x) {
    return design.circuit().interpreter().trace(x[0], x[1], x[2]);
  }

  /** The sectors, by name, in which two 4-bit designs differ. */
  private static Set<String> changedSectors(Design a, Design b) {
    Set<String> sectors = new TreeSet<>();
    for (int i = 0; i < 1 << 12; i++) {
      Trace trace = trace(a, i >> 8, i >> 4 & 15, i & 15);
      if (!Arrays.equals(trace.outputs(), trace(b, i >> 8, i >> 4 & 15, i & 15).outputs())) {
        sectors.add(RandomDesigns.SECTORS.get((int) trace.code("sector") - 1));
      }
    }
    return sectors;
  }

  @ParameterizedTest
  @CsvSource({
    "200, 10,  60,  1, 190, 140, 50,  190", "200, 60,  10,  2, 140, 190, 190, 50",
    "10,  200, 60,  3, 140, 190, 190, 50", "60,  200, 10,  4, 190, 140, 50,  190",
    "10,  60,  200, 5, 190, 140, 50,  190", "60,  10,  200, 6, 140, 190, 190, 50",
    "7,   7,   7,   1, 0,   0,   0,   0", "9,   9,   0,   2, 0,   9,   9,   9",
    "0,   9,   0,   3, 9,   9,   9,   0", "0,   0,   9,   5, 9,   9,   0,   9"
  })
  void theBlocksFollowTheSectorTable(
      int r, int g, int b, long sector, long p1, long p2, long q1, long q2) {
    for (Space space : Space.values()) {
      Trace trace =
          trace(
              neutral("u8").set("space", space).set("complement_input", space == Space.CMY).build(),
              r,
              g,
              b);
      assertThat(List.of("sector", "p1", "p2", "q1", "q2").stream().map(trace::code))
          .containsExactly(sector, p1, p2, q1, q2);
    }
  }

  @Property(seed = "1")
  void defaultCoefficientsGiveTheIdentity(
      @ForAll Form form,
      @ForAll Space space,
      @ForAll boolean complements,
      @ForAll @IntRange(min = 4, max = 16) int bits) {
    Design design =
        neutral("u" + bits)
            .set("form", form)
            .set("space", space)
            .set("complement_input", complements)
            .set("complement_output", complements)
            .build();
    Random random = new Random(bits);
    for (int i = 0; i < 50; i++) {
      int[] x = RandomDesignTest.pixel(design, random);
      assertThat(design.convert(x[0], x[1], x[2])).isEqualTo(x);
    }
  }

  @Property(seed = "2", tries = 40)
  void theSynthesizerLeavesGreyAlone(@ForAll long seed) {
    Design design =
        Design.read(RandomDesigns.sixHue(seed, 6, FOLDER))
            .without(0, "alpha")
            .with(
                0,
                Map.of(
                    "form",
                    "synthesizer",
                    "complement_input",
                    seed < 0,
                    "complement_output",
                    seed < 0));
    IntStream.range(0, 64)
        .forEach(grey -> assertThat(design.convert(grey, grey, grey)).containsOnly(grey));
  }

  @Property(seed = "3", tries = 24)
  void aHueChangesOnlyItsTwoSectorsAndARegionOnlyItsOwn(
      @ForAll @IntRange(max = 5) int which, @ForAll Space space) {
    Design plain = neutral("u4").set("space", space).build();
    String hue = RandomDesigns.HUES.get(which);
    assertThat(changedSectors(plain, plain.with(0, "hue." + hue, List.of(0.4, -0.4, 0.4))))
        .containsExactlyInAnyOrderElementsOf(
            RandomDesigns.SECTORS.stream().filter(name -> name.contains(hue)).toList());
    String sector = RandomDesigns.SECTORS.get(which);
    assertThat(
            changedSectors(
                plain, plain.with(0, "region", List.of(region(1 + 2 * which, sector, 2, 3, 0.3)))))
        .containsExactly(sector);
  }

  /** A tie goes to the first sector, so swapping green and blue sends it to the other. */
  @Property(seed = "4", tries = 40)
  void onATieEitherSectorGivesTheSameOutput(@ForAll long seed) {
    Design design = Design.read(RandomDesigns.sixHue(seed, 5, FOLDER));
    Memory slots = design.circuit().graph().memory("slots");
    int[] mirrored = {0, 2, 1, 5, 6, 3, 4};
    Design mirror = design;
    for (String hue : RandomDesigns.HUES) {
      String other =
          Map.of("green", "blue", "blue", "green", "magenta", "yellow", "yellow", "magenta")
              .getOrDefault(hue, hue);
      mirror = mirror.with(0, "hue." + hue, design.get(0, "hue." + other).orElseThrow());
    }
    List<?> rows = (List<?>) design.get(0, "matrix").orElseThrow();
    mirror =
        mirror.with(
            0,
            "matrix",
            rows.stream()
                .map(row -> (List<?>) row)
                .map(row -> List.of(row.get(0), row.get(2), row.get(1)))
                .toList());
    mirror =
        Design.of(
            mirror
                .circuit()
                .with(
                    slots.withContents(
                        (a, f) -> f == 0 ? mirrored[(int) slots.code(a, f)] : slots.code(a, f))));
    for (int i = 0; i < 32 * 32; i++) {
      int a = i / 32;
      int b = i % 32;
      for (int[] x : new int[][] {{a, b, b}, {b, a, b}, {b, b, a}}) {
        assertThat(mirror.convert(x[0], x[2], x[1])).isEqualTo(design.convert(x[0], x[1], x[2]));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 160", "1, 1, 120", "2, 1, 80"})
  void aqAndApPlaceTheRegionsPeak(int aq, int ap, int redAtPeak) {
    Design design =
        neutral("u8").set("region", List.of(region(1, "yellow-green", aq, ap, 0.1))).build();
    assertThat(
            IntStream.rangeClosed(0, 240)
                .boxed()
                .max(Comparator.comparingLong(red -> trace(design, red, 240, 0).code("t3"))))
        .hasValue(redAtPeak);
  }

  @Test
  void inRomContentsTheLowerSlotWinsAndOddCodesAreUnused() {
    Design design =
        neutral("u8")
            .set(
                "region",
                List.of(region(2, "red-yellow", 1, 1, 0.25), region(3, "green-cyan", 1, 1, 0.5)))
            .build();
    Memory slots = design.circuit().graph().memory("slots");
    assertThat(blue(design, slots)).isEqualTo(25);
    assertThat(blue(design, slots.with(2, 0, 2))).isEqualTo(25);
    assertThat(blue(design, slots.with(2, 0, 2).with(1, 0, 7))).isEqualTo(50);
    assertThat(blue(design, slots.with(1, 0, 0))).isZero();
    assertThat(blue(design, slots.with(1, 1, 0))).isZero();
    assertThat(blue(design, slots.with(1, 2, 0))).isZero();
  }

  private static int blue(Design design, Memory slots) {
    return Design.of(design.circuit().with(slots)).convert(200, 100, 0)[2];
  }

  @Test
  void theSynthesizerFormHasSixCoefficientMultipliersAChannel() {
    Graph graph = neutral("u8").build().circuit().graph();
    assertThat(graph.blocks().stream().map(block -> block.name()))
        .containsExactly(
            "alpha_beta_calculator",
            "hue_data_calculator",
            "zero_remover",
            "min_selectors",
            "coefficient_selector",
            "matrix_multiplier",
            "synthesizer");
    assertThat(graph.signalsOf(graph.blocks().get(5)))
        .filteredOn(s -> s.op() instanceof Op.Binary op && op.operator() == Operator.MULTIPLY)
        .hasSize(18);
  }

  @Test
  void theRomLayoutIsTheStoredOne() {
    Design design = Design.read(Project.file("examples/warm_yellow.toml"));
    Memory rom = design.circuit().graph().memory("coefficients");
    assertThat(rom).hasToString("coefficients (45 x 12)");
    assertThat(rom.meaning(25, 0).text()).isEqualTo("hue.yellow, green channel");
    assertThat(rom.meaning(1, 0).text()).isEqualTo("matrix, red channel from green");
    assertThat(rom.meaning(38, 0).text()).isEqualTo("slot 4 gain, blue channel");
    assertThat(rom.word(25)).isEqualTo(0xf85);
    Memory slots = design.circuit().graph().memory("slots");
    assertThat(slots.word(3)).isEqualTo(0b100_0100_0001);
    assertThat(slots.meaning(3, 1)).isEqualTo(new Meaning("region.aq", "slot 4 aq", 4));
    assertThat(
            design.with(0, "hue_format", "s-2.8").circuit().graph().memories().stream()
                .map(Memory::toString))
        .containsExactlyInAnyOrder(
            "coefficients (27 x 12)", "hue_coefficients (18 x 7)", "slots (6 x 11)");
  }

  @Test
  void theWarmYellowExampleHoldsLuminanceBetweenItsHues() {
    Design design = Design.read(Project.file("examples/warm_yellow.toml"));
    assertThat(design.convert(200, 200, 0)).containsExactly(200, 176, 0);
    assertThat(design.convert(0, 200, 0)).containsExactly(0, 200, 30);
    for (int red = 40; red <= 160; red++) {
      double[] out = design.reference(red, 200, 0);
      assertThat(0.2126 * (out[0] - red) + 0.7152 * (out[1] - 200) + 0.0722 * out[2])
          .isCloseTo(0, within(0.01));
    }
  }
}
