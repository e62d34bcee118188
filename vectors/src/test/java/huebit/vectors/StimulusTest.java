package huebit.vectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.graph.Op;
import huebit.io.BadInputException;
import huebit.io.Progress;
import huebit.model.Design;
import huebit.testkit.Project;
import huebit.vectors.StimulusOptions.Search;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StimulusTest {
  private static final StimulusOptions UNSEARCHED = StimulusOptions.DEFAULT.withSearch(Search.NONE);

  private static final Design SMALL =
      design(
          "u4",
          """
          kind = "six-hue"
          coefficient = "s1.5"
          hue.red = [0.4, 0.1, -0.3]
          hue.cyan = [-0.2, 0.3, 0.1]
          """);

  private static final Stimulus WHOLE = of(SMALL, StimulusOptions.DEFAULT);

  @Test
  void aSmallCountKeepsTheFirstDirectedVectorsAndSaysWhatIsLost() {
    Stimulus cut = of(SMALL, StimulusOptions.DEFAULT.withCount(12));
    Coverage.Faults all = WHOLE.coverage().allFaults();
    Coverage.Faults part = cut.coverage().allFaults();

    assertThat(pixels(cut)).isEqualTo(pixels(WHOLE).subList(0, 12));
    assertThat(cut.coverage().directedLeftOut()).isEqualTo(WHOLE.coverage().directed() - 12);
    assertThat(part.leftOut()).isPositive().isEqualTo(all.caught() - part.caught());
    assertThat(part.undetectable()).isEqualTo(all.undetectable());
    assertThat(part.undecided()).isZero();
    assertThat(cut.coverage().summary())
        .contains("12 vectors: 12 directed")
        .anyMatch(line -> line.contains(part.leftOut() + " detectable but left out"))
        .anyMatch(line -> line.endsWith(WHOLE.coverage().directed() + " holds them all"));
  }

  @Test
  void aLargeCountIsFilledWithRandomVectorsThatAreNeverStored() {
    Stimulus plain = of(SMALL, UNSEARCHED);
    Stimulus huge = of(SMALL, UNSEARCHED.withCount(1L << 40));
    long directed = plain.coverage().directed();

    assertThat(huge.count()).isEqualTo(1L << 40);
    assertThat(huge.coverage().random()).isEqualTo((1L << 40) - directed);
    assertThat(pixels(huge, 0, (int) plain.count())).isEqualTo(pixels(plain));
    assertThat(new HashSet<>(pixels(huge, (1L << 40) - 60_000, 60_000))).hasSize(16 * 16 * 16);
    assertThatThrownBy(() -> pixels(huge, (1L << 40) - 1, 2))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> UNSEARCHED.withCount(0))
        .isInstanceOf(BadInputException.class)
        .hasMessage("the count of vectors must be at least 1, not 0");
  }

  @Test
  void theSeedAloneDecidesTheVectorsWhateverTheThreads() throws Exception {
    ForkJoinPool pool = new ForkJoinPool(5);
    try {
      Stimulus again = pool.submit(() -> of(SMALL, StimulusOptions.DEFAULT)).get();
      IntStream places = IntStream.range(0, (int) again.count()).parallel();

      assertThat(pool.submit(() -> places.mapToObj(i -> pixels(again, i, 1).get(0)).toList()).get())
          .isEqualTo(pixels(WHOLE));
      assertThat(again.coverage()).isEqualTo(WHOLE.coverage());
    } finally {
      pool.shutdown();
    }
    assertThat(pixels(of(SMALL, UNSEARCHED.withSeed(2))))
        .isNotEqualTo(pixels(of(SMALL, UNSEARCHED)));
  }

  @Test
  void anImageComesBetweenTheDirectedAndTheRandomVectors(@TempDir Path folder) throws IOException {
    BufferedImage image = new BufferedImage(2, 1, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 0x112233);
    image.setRGB(1, 0, 0xff8800);
    Path file = folder.resolve("two.png");
    ImageIO.write(image, "png", file.toFile());
    Stimulus plain = of(SMALL, UNSEARCHED);
    int directed = (int) plain.coverage().directed();
    List<List<Integer>> expected = new ArrayList<>(pixels(plain, 0, directed + 3));
    expected.addAll(directed, List.of(List.of(1, 2, 3), List.of(15, 8, 0)));

    assertThat(pixels(of(SMALL, UNSEARCHED.withImage(file).withCount(directed + 5))))
        .isEqualTo(expected);
    assertThat(of(SMALL, UNSEARCHED.withImage(file)).count()).isEqualTo(directed + 2);
    assertThat(of(SMALL, UNSEARCHED.withImage(file).withCount(directed + 1)).warnings())
        .containsExactly(
            "after the directed vectors, the count leaves room for 1 of the image's 2 pixels");
  }

  @Test
  void everyKindOfFaultIsListedInFull() {
    Coverage table = of(table("u3", 2), StimulusOptions.DEFAULT).coverage();
    long signalBits =
        SMALL.circuit().graph().signals().stream()
            .filter(signal -> !(signal.op() instanceof Op.Constant))
            .mapToLong(signal -> signal.width())
            .sum();

    assertThat(row(WHOLE.coverage(), "signal bit stuck").total()).isEqualTo(2 * signalBits);
    // Eight other modes, and one other overflow, in each channel alone and in all at once.
    assertThat(row(WHOLE.coverage(), "another rounding mode").total()).isEqualTo(8 * 4);
    assertThat(row(WHOLE.coverage(), "wrap and saturate swapped").caught()).isEqualTo(4);
    // 45 coefficients of 7 bits, and six slots of 3 + 4 + 4 bits.
    assertThat(row(WHOLE.coverage(), "coefficient bit flipped").total()).isEqualTo(45 * 7 + 6 * 11);
    assertThat(row(WHOLE.coverage(), "coefficient off by one").caught()).isPositive();
    assertThat(row(WHOLE.coverage(), "min and max swapped").caught()).isPositive();
    assertThat(row(table, "table entry bit flipped").caught()).isGreaterThanOrEqualTo(8 * 3 * 3);
    assertThat(row(table, "table entry off by one").caught()).isGreaterThanOrEqualTo(8 * 3);
    // The three comparisons of the fractions: on a tie either tetrahedron gives the same output.
    assertThat(row(table, "< and <= swapped").undetectable()).isEqualTo(3);
  }

  @Test
  void coverageNamesTheClassesThatNoVectorIsIn() {
    Coverage corners = of(SMALL, UNSEARCHED.withCount(2)).coverage();

    assertThat(goal(corners, "sectors").hit()).isEqualTo(1);
    assertThat(goal(corners, "sectors").missed()).hasSize(5).doesNotContain("sector magenta-red");
    assertThat(goal(corners, "ties").missed()).hasSize(6).doesNotContain("grey");
    assertThat(goal(corners, "overflows").hit()).isZero();
    assertThat(goal(WHOLE.coverage(), "overflows").missed())
        .doesNotContain("channel 0 saturates high", "channel 2 saturates low");
    assertThat(corners.summary()).contains("faults: not searched");
  }

  @Test
  void theSixHueCasesNeedNoSearch() {
    Stimulus stimulus = of(Design.read(Project.file("examples/warm_yellow.toml")), UNSEARCHED);
    List<List<Integer>> directed = pixels(stimulus, 0, (int) stimulus.coverage().directed());

    assertThat(directed.subList(0, 8).stream().flatMap(List::stream)).containsOnly(0, 255);
    assertThat(directed)
        .doesNotHaveDuplicates()
        .contains(List.of(1, 1, 1), List.of(127, 127, 127), List.of(128, 128, 128))
        // One code inside both edges of red-yellow.
        .contains(List.of(255, 1, 0), List.of(255, 254, 0))
        // The peaks of the regions, at T1 : T2 = 1 : 4 and 4 : 1, and a code to either side.
        .contains(List.of(203, 255, 0), List.of(204, 255, 0), List.of(205, 255, 0))
        .contains(List.of(50, 255, 0), List.of(51, 255, 0), List.of(52, 255, 0));
    assertThat(stimulus.coverage().summary())
        .anyMatch(line -> line.startsWith("covered: sectors 6/6, ties 7/7, slot sides 6/6"));
  }

  @Test
  void theTableCasesNeedNoSearch() {
    Stimulus stimulus = of(table("u8", 4), UNSEARCHED);
    Set<List<Integer>> directed =
        new HashSet<>(pixels(stimulus, 0, (int) stimulus.coverage().directed()));

    for (int node = 0; node < 64; node++) {
      assertThat(directed).contains(List.of(node / 16 * 85, node / 4 % 4 * 85, node % 4 * 85));
    }
    assertThat(directed)
        .contains(List.of(84, 85, 85), List.of(85, 86, 85), List.of(170, 170, 169))
        // Two tetrahedra of the last cell, and the tie between them.
        .contains(List.of(234, 213, 191), List.of(213, 234, 191), List.of(234, 234, 191));
    assertThat(stimulus.coverage().summary())
        .anyMatch(
            line ->
                line.startsWith(
                    "covered: tetrahedra 6/6, ties 7/7, cells 27/27, cell edges 18/18"));
  }

  @Test
  void anEightBitSixHueDesignIsDecidedByFewVectors() {
    // Its few coefficients never make a tie in two channels, which no range argument shows.
    Design design = Design.read(Project.file("examples/embodiment1_synthesizer_rgb.toml"));
    Coverage coverage = of(design, StimulusOptions.DEFAULT).coverage();

    assertThat(coverage.allFaults().undecided()).isZero();
    assertThat(coverage.vectors()).isLessThanOrEqualTo(2000);
  }

  @Test
  void everyEntryOfASeventeenNodeTableIsExercisedOrOutOfReach() {
    Design design = Design.read(Project.file("examples/xyz_to_cmyk.toml"));
    Coverage.Goal entries = goal(of(design, StimulusOptions.DEFAULT).coverage(), "lut entries");

    assertThat(entries.total()).isEqualTo(17 * 17 * 17 * 4);
    assertThat(entries.hit() + entries.unreachable()).isEqualTo(entries.total());
    // Only nodes with a channel inside the toe can need a negative X, Y or Z.
    assertThat(entries.unreachable()).isBetween(1L, (17 * 17 * 17 - 15 * 15 * 15) * 4L);
  }

  private static Design design(String input, String stage) {
    return Design.parse(
        "format = 1\nname = \"d\"\ninput = \"" + input + "\"\n[[stage]]\n" + stage, Path.of("."));
  }

  /** Even nodes whose values are their codes, turned by one channel. */
  private static Design table(String input, int nodes) {
    int step = (int) Format.parse(input).maxCode() / (nodes - 1);
    StringBuilder csv = new StringBuilder("R,G,B,X,Y,Z\n");
    for (int node = 0; node < nodes * nodes * nodes; node++) {
      int r = node / nodes / nodes * step;
      int g = node / nodes % nodes * step;
      int b = node % nodes * step;
      csv.append(r + "," + g + "," + b + "," + g + "," + b + "," + r + "\n");
    }
    return Design.builder("d", input).stage("lut3d").table(csv.toString()).build();
  }

  private static Stimulus of(Design design, StimulusOptions options) {
    return Stimulus.of(design, options, Progress.NONE);
  }

  private static Coverage.Faults row(Coverage coverage, String kind) {
    return coverage.faults().stream().filter(row -> row.kind().equals(kind)).findFirst().get();
  }

  private static Coverage.Goal goal(Coverage coverage, String topic) {
    return coverage.functional().stream().filter(g -> g.topic().equals(topic)).findFirst().get();
  }

  private static List<List<Integer>> pixels(Stimulus stimulus) {
    return pixels(stimulus, 0, (int) stimulus.count());
  }

  private static List<List<Integer>> pixels(Stimulus stimulus, long first, int count) {
    int[][] channels = new int[3][count];
    stimulus.read(first, count, channels);
    return IntStream.range(0, count)
        .mapToObj(i -> Arrays.stream(channels).map(channel -> channel[i]).toList())
        .toList();
  }
}
