package huebit.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import huebit.colorimetry.ColorDifference;
import huebit.colorimetry.Lab;
import huebit.colorimetry.VirtualMonitor;
import huebit.colorimetry.Xyz;
import huebit.colorimetry.icc.Intent;
import huebit.colorimetry.icc.Profile;
import huebit.colorimetry.lut.CubeFile;
import huebit.io.BadInputException;
import huebit.io.output.WholeFile;
import huebit.testkit.Ocio;
import huebit.testkit.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other tools' table files as the source of a lut3d stage, and the faults that tools make. */
class TableSourcesTest {
  /** OpenColorIO's single precision and six decimals, in 8-bit codes. */
  private static final double JUDGE_ERROR = 0.01;

  @TempDir Path folder;

  @Test
  void theCubeCasesGiveTheirStatedResults() {
    assertThat(
            design(Project.shared("cases/files/domain.cube"), "entry", "u8.2").convert(200, 100, 0))
        .containsExactly(100, 50, 0);
    Design negative = design(Project.shared("cases/files/negative.cube"), "entry", "s8.2");
    assertThat(negative.convert(0, 0, 0)).containsExactly(0, 0, 0);
    assertThat(negative.convert(255, 255, 255)).containsExactly(255, 255, 255);
    assertThat(negative.convert(127, 0, 0)[0]).isEqualTo(101);
    Path cut = Project.shared("cases/files/bad_short.cube");
    assertThatThrownBy(() -> design(cut, "entry", "u8"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("7 rows where 8 are due");
  }

  @Test
  void everyPublicFileAgreesWithOpenColorIo() throws IOException {
    List<Path> files = Project.list(Project.shared("data/luts"), "");
    assertThat(files).hasSizeGreaterThanOrEqualTo(8);
    for (Path file : files) {
      String text = Files.readString(file);
      Design design = design(file, "entry", "s12.6");
      // Unless huebit warns that the file bends between its nodes, it must agree between them too.
      boolean bends = design.warnings().stream().anyMatch(warning -> warning.contains("bend"));
      design = bends ? design.with(0, "nodes", 16) : design;
      // OpenColorIO takes no title in Resolve's dialect, and blends CLF trilinearly unless told.
      Path judged = folder.resolve(file.getFileName());
      Files.writeString(
          judged,
          text.replaceFirst("TITLE.*\n", "")
              .replace("<LUT3D ", "<LUT3D interpolation=\"tetrahedral\" "));
      double[] bound = design.errorBound();
      assertThat(Arrays.stream(bound)).allMatch(limit -> limit < 2.5);
      for (double[] row : Ocio.sample(judged, 16, folder)) {
        int[] ours = design.convert(code(row[0]), code(row[1]), code(row[2]));
        for (int c = 0; c < 3; c++) {
          assertThat((double) ours[c])
              .as(file.toString())
              .isCloseTo(
                  255 * Math.max(0, Math.min(1, row[3 + c])), within(bound[c] + JUDGE_ERROR));
        }
      }
    }
  }

  @Test
  void aProfilesTableHoldsItsValuesAtEveryNodeAndBlackGetsBlackInk() {
    Path profile = Project.shared("data/icc/argyll_cmyk.icm");
    Design design = design(profile, "intent", "relative").with(0, "nodes", 16);
    UnaryOperator<double[]> direct = Profile.read(profile).fromSrgb(Intent.RELATIVE);
    assertThat(design.outputNames()).containsExactly("C", "M", "Y", "K");
    for (int node = 0; node < 16 * 16 * 16; node++) {
      int[] in = {17 * (node % 16), 17 * (node / 16 % 16), 17 * (node / 256)};
      double[] inks = direct.apply(Arrays.stream(in).mapToDouble(code -> code / 255.0).toArray());
      assertThat(design.convert(in[0], in[1], in[2]))
          .isEqualTo(Arrays.stream(inks).mapToInt(TableSourcesTest::code).toArray());
    }
    assertThat(design.convert(0, 0, 0)[3]).isGreaterThan(240);
  }

  /** Catches a half-cell offset, white reaching 254, and a large table refused. */
  @ParameterizedTest
  @CsvSource({"2, full-scale", "17, full-scale", "17, power-of-two", "65, full-scale"})
  void anIdentityTableChangesNoCode(int nodes, String span) {
    Design design =
        design(cube(nodes, colour -> colour), "span", span)
            .with(0, Map.of("entry", "u9.4", "fraction_bits", 12));
    for (int code = 0; code < 256; code++) {
      assertThat(design.convert(code, 255 - code, code / 3))
          .containsExactly(code, 255 - code, code / 3);
    }
    assertThat(design(cube(nodes, colour -> colour), "span", span).convert(255, 255, 255))
        .containsOnly(255);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 6, 18})
  void resamplingKeepsEachNodeItsOwnValue(int nodes) {
    Design design = design(cube(5, c -> new double[] {c[2], 1 - c[0], c[1] / 5}), "nodes", nodes);
    int step = 255 / (nodes - 1);
    assertThat(design.convert(step, 255, 2 * step)).containsExactly(2 * step, 255 - step, 51);
  }

  @Test
  void aShaperThatTheFilesOwnNodesCannotFollowIsWarnedOf() throws IOException {
    String corners = "0 0 0\n1 0 0\n0 1 0\n1 1 0\n0 0 1\n1 0 1\n0 1 1\n1 1 1\n";
    Path file =
        Files.writeString(
            folder.resolve("bent.cube"),
            "LUT_1D_SIZE 3\nLUT_3D_SIZE 2\n0 0 0\n0.7 0.5 0.5\n1 1 1\n" + corners);
    Design own = design(file, "entry", "u8.2");
    assertThat(own.warnings())
        .singleElement()
        .asString()
        .containsPattern("2 nodes an axis, so the table is 5[01].\\d codes");
    assertThat(own.with(0, "nodes", 3).warnings()).isEmpty();
    assertThat(own.with(0, "nodes", 3).convert(127, 0, 0)).containsExactly(178, 0, 0);
    assertThat(
            design(cube(5, c -> new double[] {c[0] * c[1], c[2] * c[2], 0}), "entry", "u8")
                .warnings())
        .isEmpty();
  }

  @Test
  void entriesPastTheirFormatSaturateWithACount() {
    Design design = design(cube(2, c -> new double[] {2 * c[0], c[1], c[2]}), "entry", "u8");
    assertThat(design.warnings()).singleElement().asString().contains("4 ");
    assertThat(design.convert(255, 0, 0)).containsExactly(255, 0, 0);
  }

  @Test
  void theCmykExampleKeepsPaperBlankAndBlackBlack() {
    Design design = Design.read(Project.file("examples/xyz_to_cmyk.toml"));
    int[] white = design.codesOf(new Lab(100, 0, 0));
    assertThat(design.warnings()).isEmpty();
    assertThat(design.convert(white[0], white[1], white[2])).containsOnly(0);
    assertThat(design.convert(0, 0, 0)[3]).isGreaterThan(230);
  }

  /** The figures of docs/xyz-to-cmyk.md. */
  @ParameterizedTest
  @CsvSource({
    "5545, 8507, 18925, 5.77, 0.18", "4131, 7632, 8192, 3.28, 0.33", "3051, 6896, 2379, 3.26, 0.34",
    "26090, 27942, 2518, 2.33, 0.80", "12367, 6314, 5345, 0.11, 0.10",
        "9697, 10061, 8236, 0.27, 0.76"
  })
  void aToeKeepsWhatAClipLoses(int x, int y, int z, double clipped, double kept) {
    assertThat(roundTrip("clip", x, y, z)).isCloseTo(clipped, within(0.005));
    assertThat(roundTrip("toe", x, y, z)).isCloseTo(kept, within(0.005));
  }

  private static double roundTrip(String curve, int x, int y, int z) {
    int[] back =
        Design.read(Project.file("examples/" + curve + "_round_trip.toml")).convert(x, y, z);
    return ColorDifference.CIEDE2000.between(lab(x, y, z), lab(back[0], back[1], back[2]));
  }

  private static Lab lab(int x, int y, int z) {
    return new Xyz(x, y, z).times(1.0 / 32768).toLab(VirtualMonitor.of(1.05).white());
  }

  private static int code(double value) {
    return (int) Math.round(255 * value);
  }

  private Path cube(int nodes, UnaryOperator<double[]> function) {
    Path file = folder.resolve(nodes + ".cube");
    if (!Files.exists(file)) {
      WholeFile.writeText(file, out -> new CubeFile(nodes, 0, 1, function).write("t", "", out));
    }
    return file;
  }

  private static Design design(Path table, String key, Object value) {
    return Design.builder("table_test", "u8")
        .stage("lut3d")
        .set("table", table.toString())
        .set(key, value)
        .build();
  }
}
