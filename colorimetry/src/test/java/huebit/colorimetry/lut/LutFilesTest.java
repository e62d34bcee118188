package huebit.colorimetry.lut;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import huebit.io.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LutFilesTest {
  private static final String CORNERS = "0 0 0\n1 0 0\n0 1 0\n1 1 0\n0 0 1\n1 0 1\n0 1 1\n1 1 1\n";
  private static final String BLUE_FIRST =
      "0 0 0\n0 0 1\n0 1 0\n0 1 1\n1 0 0\n1 0 1\n1 1 0\n1 1 1\n";
  private static final String CUBE = "LUT_3D_SIZE 2\n";
  private static final String SPI = "SPILUT 1.0\n3 3\n2 2 2\n";

  @TempDir Path folder;

  @Property(seed = "1", tries = 60)
  void nodesComeBackToTheLastBit(@ForAll @IntRange(min = 2, max = 24) int n, @ForAll long seed) {
    double[] values = new Random(seed).doubles(3L * n * n * n, -2, 2).toArray();
    Lattice lattice = Lattice.blueFastest(n, n, n, values);
    for (int node = 0; node < n * n * n; node += 7) {
      int[] index = {node / n / n, node / n % n, node % n};
      double[] at = Arrays.stream(index).mapToDouble(k -> k * 255.0 / (n - 1) / 255).toArray();
      assertThat(lattice.apply(at)).isEqualTo(Arrays.copyOfRange(values, 3 * node, 3 * node + 3));
    }
  }

  @Property(seed = "1", tries = 200)
  void anAffineTableIsReproducedInsideAndPastItsEdge(
      @ForAll @DoubleRange(min = -0.5, max = 1.5) double r,
      @ForAll @DoubleRange(min = -0.5, max = 1.5) double g,
      @ForAll @DoubleRange(min = -0.5, max = 1.5) double b) {
    double[] at = {r, g, b};
    assertThat(new CubeFile(4, 0, 1, LutFilesTest::affine).apply(at))
        .containsExactly(affine(at), within(1e-12));
    assertThat(Chain.continued(colour -> affine(Chain.clamped(colour)), 1.0 / 16).apply(at))
        .containsExactly(affine(at), within(1e-12));
  }

  @Test
  void eachTetrahedronWeighsItsOwnCorners() {
    // A different power of ten at each corner spells out the weights.
    double[] corners = new double[24];
    Arrays.setAll(corners, i -> Math.pow(10, Math.floorDiv(i, 3)));
    for (int[] order :
        new int[][] {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}}) {
      double[] at = new double[3];
      at[order[0]] = 0.9;
      at[order[1]] = 0.7;
      at[order[2]] = 0.4;
      int second = 1 << order[0];
      int third = second | 1 << order[1];
      assertThat(CubeFile.interpolate(corners, at[0], at[1], at[2])[0])
          .isCloseTo(
              0.1 + 0.2 * Math.pow(10, second) + 0.3 * Math.pow(10, third) + 4e6, within(1e-6));
    }
  }

  @Test
  void aShapersRangeIsNotAppliedToTheCube() throws IOException {
    String shaper = "LUT_1D_SIZE 2\nLUT_1D_INPUT_RANGE 0 4\n" + CUBE + "0 0 0\n1 1 1\n";
    assertThat(read("a.cube", shaper + CORNERS).sample(1, 0.5, 0)).containsExactly(0.25, 0.125, 0);
  }

  @Test
  void aDomainShortOfFullScaleIsContinuedWithAWarning() throws IOException {
    LutSource source = read("a.cube", CUBE + "DOMAIN_MAX 0.5 1 1\n" + CORNERS);
    assertThat(source.sample(0.75, 0, 0)).containsExactly(1.5, 0, 0);
    assertThat(source.warnings()).singleElement().asString().contains("does not cover 0 to 1");
  }

  @Test
  void aCubeReadsTheSameHoweverItWasSaved() throws IOException {
    String clean = CUBE + CORNERS.replace("1", "0.5").replace("0 ", "0.0 ");
    List<String> variants =
        List.of(
            "TITLE \"a # b, c\"\r\n\r\n" + clean.replace("\n", " # note\r\n"),
            clean.replace(' ', '\t').replace("LUT_3D_SIZE", "lut_3d_size"),
            clean.replace('.', ','),
            clean.replace(" ", ", "),
            clean.replace(' ', ';').strip());
    for (String text : variants) {
      assertThat(read("a.CUBE", text).sample(1, 0.5, 0)).as(text).containsExactly(0.5, 0.25, 0);
    }
    Path wide = Files.writeString(folder.resolve("wide.cube"), clean, UTF_16);
    assertThat(LutFiles.read(wide, "").sample(1, 0.5, 0)).containsExactly(0.5, 0.25, 0);
  }

  @Test
  void aMeshLineSettlesTheDepthOfADark3dl() throws IOException {
    String rows = "0 1023\n" + BLUE_FIRST.replace("1", "1023");
    assertThat(read("a.3dl", rows).sample(1, 0, 0)).containsExactly(1, 0, 0);
    assertThat(read("a.3dl", rows).warnings()).isEmpty();
    assertThat(read("a.3dl", "3DMESH\nMesh 0 12\n" + rows).sample(1, 0, 0)[0])
        .isEqualTo(1023 / 4095.0);
    assertThat(read("a.3dl", BLUE_FIRST.replace("1", "600")).warnings())
        .singleElement()
        .asString()
        .contains("full scale is taken as 1023");
  }

  @Test
  void clfNeverOpensAnotherFile() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), BLUE_FIRST);
    String doctype = "<!DOCTYPE ProcessList [<!ENTITY rows SYSTEM \"" + other.toUri() + "\">]>\n";
    assertThatThrownBy(() -> read("a.clf", doctype + clf("&rows;")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("line 1: a DOCTYPE is refused");
  }

  @ParameterizedTest
  @MethodSource
  void faultsNameTheirLine(String name, String text, String message) {
    assertThatThrownBy(() -> read(name, text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(name + ": " + message);
  }

  static Stream<Arguments> faultsNameTheirLine() {
    return Stream.of(
        arguments("a.cube", "", "the file is empty"),
        arguments("a.cube", CORNERS, "line 1: LUT_3D_SIZE must come before"),
        arguments("a.cube", CUBE + CORNERS.substring(6), "line 8: 7 rows where 8 are due"),
        arguments("a.cube", CUBE + CORNERS + "0 0 0", "line 10: more rows than the 8"),
        arguments("a.cube", CUBE + "NaN 0 0", "line 2: \"NaN\" is not a finite number"),
        arguments("a.cube", CUBE + "0 1e300 0", "line 2: \"1e300\" is past the limit"),
        arguments("a.cube", CUBE + "0 0", "line 2: 2 values where 3 are due"),
        arguments("a.cube", "LUT_3D_SIZE 130", "line 1: 130 nodes on an axis; the limit is"),
        arguments("a.cube", "LUT_1D_SIZE 2\n0 0 0\n1 1 1", "line 2: this is a 1-D table"),
        arguments(
            "a.cube",
            "LUT3D_SIZE 2",
            "line 1: unknown keyword \"LUT3D_SIZE\"; the nearest is LUT_3D_SIZE"),
        arguments("a.cube", CUBE + CUBE, "line 2: LUT_3D_SIZE is given twice"),
        arguments("a.cube", CUBE + CORNERS + "DOMAIN_MAX 2 2 2", "line 10: DOMAIN_MAX must come"),
        arguments(
            "a.cube", CUBE + "DOMAIN_MIN 0 1 0\n" + CORNERS, "the domain or input range of G"),
        arguments("a.spi3d", CUBE, "line 1: an .spi3d file starts with SPILUT"),
        arguments("a.spi3d", SPI + "0 0 0 1 1 1\n0 0 0 1 1 1", "line 5: node 0 0 0 is given twice"),
        arguments(
            "a.spi3d", SPI + "0 0 0 1 1 1", "line 4: 1 row where 8 are due; node 0 0 1 is missing"),
        arguments(
            "a.spi3d", SPI + "0 2 0 1 1 1", "line 4: index 2 is not a whole number from 0 to 1"),
        arguments("a.3dl", "0 341 682 1023\n" + BLUE_FIRST, "line 9: 8 rows where 64 are due"),
        arguments("a.3dl", "0.5 0 0", "line 1: 0.5 is not a whole number"),
        arguments("a.3dl", "Mesh 8 12", "line 1: 257 nodes on an axis"),
        arguments("a.3dl", "0 0 0\nx 0 0", "line 2: \"X\" is not a number"),
        arguments("a.clf", clf("0 0 0\n0 nan 0\n"), "line 5: \"nan\" is not a finite number"),
        arguments("a.clf", clf("0 0 0"), "line 3: Array: 3 values where 24 are due"),
        arguments("a.clf", clf(BLUE_FIRST).replace("</Array>", ""), "line 12: not well-formed XML"),
        arguments(
            "a.clf", clf(BLUE_FIRST).replace("32f", "9i"), "line 2: LUT3D: outBitDepth is \"9i\""),
        arguments("a.clf", "<ProcessList/>", "line 1: ProcessList: there is no LUT3D"),
        arguments("a.clf", "<ProcessList><Grade/></ProcessList>", "line 1: Grade: only LUT3D"),
        arguments("a.icc", CUBE, "this is not an ICC profile"));
  }

  private static String clf(String rows) {
    return "<ProcessList>\n<LUT3D inBitDepth='32f' outBitDepth='32f'>\n<Array dim='2 2 2 3'>\n"
        + rows
        + "</Array></LUT3D></ProcessList>";
  }

  private static double[] affine(double[] c) {
    return new double[] {0.1 + c[0] - 0.3 * c[2], 2 * c[1] - c[0], c[0] + c[1] + c[2]};
  }

  private LutSource read(String name, String text) throws IOException {
    return LutFiles.read(Files.writeString(folder.resolve(name), text), "relative");
  }
}
