package huebit.vectors.stimulus;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.fixedpoint.fault.BoxSearch;
import huebit.fixedpoint.fault.EntryFaults;
import huebit.fixedpoint.fault.FaultSimulator;
import huebit.fixedpoint.fault.Findings;
import huebit.fixedpoint.fault.Pixels;
import huebit.fixedpoint.memory.Memory;
import huebit.io.Progress;
import huebit.model.Design;
import huebit.testkit.RandomDesigns;
import huebit.vectors.Coverage;
import huebit.vectors.Stimulus;
import huebit.vectors.StimulusOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the search to all the inputs of small random designs, of every kind. */
class FaultSearchTest {
  private static final List<String> ROUNDING_KEYS =
      List.of("rounding", "product.rounding", "sum.rounding", "lerp.rounding", "fraction_rounding");

  static IntStream seeds() {
    return IntStream.range(0, 8);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theVectorsAndTheirReportHoldOnEveryInput(int seed, @TempDir Path folder) {
    Design design = design(seed, folder);
    StimulusOptions.Search effort =
        seed != 1 ? StimulusOptions.Search.NORMAL : StimulusOptions.Search.THOROUGH;
    Stimulus stimulus =
        Stimulus.of(design, StimulusOptions.DEFAULT.withSearch(effort), Progress.NONE);

    assertShowsWhatAnyInputShows(design, vectors(stimulus), new Random(seed));
    assertAgreesWithEveryInput(design, stimulus.coverage().allFaults());
  }

  /** The planted faults are edits of the design, which the model runs: no fault simulation. */
  private static void assertShowsWhatAnyInputShows(Design design, int[][] vectors, Random random) {
    int[][] all = channels(everyPixel(design));
    int[][] expected = design.convert(vectors);
    int[][] expectedOnAll = design.convert(all);
    int shown = 0;

    for (Design planted : planted(design, random)) {
      if (Arrays.deepEquals(planted.convert(vectors), expected)) {
        assertThat(Arrays.deepEquals(planted.convert(all), expectedOnAll))
            .as("%s", planted)
            .isTrue();
      } else {
        shown++;
      }
    }

    assertThat(shown).isPositive();
  }

  private static void assertAgreesWithEveryInput(Design design, Coverage.Faults report) {
    FaultSimulator simulator =
        new FaultSimulator(design.circuit().graph(), DesignFaults.of(design.circuit()));
    BitSet unseen = simulator.all();
    long[] detectable = {0};
    simulator.grade(
        everyPixel(design),
        unseen,
        EntryFaults.of(simulator.graph()),
        (fault, pixel) -> detectable[0]++);
    Findings unaided = new Findings(simulator);

    new BoxSearch(unaided).settleLogic(Long.MAX_VALUE, Long.MAX_VALUE / 2);

    assertThat(unaided.undetectable()).isEqualTo(unseen);
    assertThat(report.caught()).isEqualTo(detectable[0]);
    assertThat(report.undetectable()).isEqualTo(report.total() - detectable[0]);
  }

  private static Design design(int seed, Path folder) {
    return Design.read(
        switch (seed % 4) {
          case 0 -> RandomDesigns.sixHue(seed, 4, folder);
          case 1 -> RandomDesigns.lut(seed, 4, folder);
          case 2 -> RandomDesigns.toned(seed, 4, folder);
          default -> RandomDesigns.xyz(seed, 4, folder);
        });
  }

  private static List<Design> planted(Design design, Random random) {
    List<Design> planted = new ArrayList<>();
    for (int index = 0; index < design.stageKinds().size(); index++) {
      int stage = index;
      for (String key : ROUNDING_KEYS) {
        if (design.get(stage, key).isPresent()) {
          RandomDesigns.ROUNDINGS.forEach(mode -> planted.add(design.with(stage, key, mode)));
        }
      }
      if (design.get(stage, "overflow").isPresent()) {
        planted.add(design.with(stage, "overflow", "wrap"));
        planted.add(design.with(stage, "overflow", "saturate"));
      }
    }
    for (Memory memory : design.circuit().flatGraph().memories()) {
      for (int attempt = 0; attempt < 6; attempt++) {
        int address = random.nextInt(memory.depth());
        int field = random.nextInt(memory.fields().size());
        long code = memory.code(address, field) + (random.nextBoolean() ? 1 : -1);
        if (memory.fields().get(field).range().contains(code)) {
          planted.add(Design.of(design.circuit().with(memory.with(address, field, code))));
        }
      }
    }
    return planted;
  }

  private static Pixels everyPixel(Design design) {
    int bits = design.input().width();
    int min = (int) design.input().minCode();
    int mask = (1 << bits) - 1;
    Pixels pixels = new Pixels();
    for (int i = 0; i < 1 << (3 * bits); i++) {
      pixels.add(min + (i >> (2 * bits)), min + ((i >> bits) & mask), min + (i & mask));
    }
    return pixels;
  }

  private static int[][] channels(Pixels pixels) {
    return Arrays.stream(pixels.channels())
        .map(channel -> Arrays.copyOf(channel, pixels.size()))
        .toArray(int[][]::new);
  }

  /** The directed ones only. */
  private static int[][] vectors(Stimulus stimulus) {
    int[][] channels = new int[3][(int) stimulus.coverage().directed()];
    stimulus.read(0, channels[0].length, channels);
    return channels;
  }
}
