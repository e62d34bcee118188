package huebit.cli;

import static huebit.cli.Run.huebit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import huebit.colorimetry.lut.LutFiles;
import huebit.model.Design;
import huebit.testkit.Ocio;
import huebit.testkit.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
  private static final Path WARM = Project.file("examples/warm_yellow.toml");

  @TempDir Path folder;

  @Test
  void openColorIoReadsTheCircuitsOwnCodesAtTheNodes() {
    Path cube = folder.resolve("warm look.cube");
    assertThat(huebit("export", WARM, "-o", cube, "--nodes", 16, "--json").exited(0))
        .contains("\"max_error\"");
    Design design = Design.read(WARM);
    for (double[] row : Ocio.sample(cube, 16, folder)) {
      int[] codes = Arrays.stream(row).mapToInt(value -> (int) Math.round(255 * value)).toArray();
      assertThat(design.convert(codes[0], codes[1], codes[2]))
          .containsExactly(codes[3], codes[4], codes[5]);
    }
  }

  @Test
  void aFormatWithFractionBitsGetsItsWholeRangeAsTheDomain() {
    Path design = folder.resolve("half.toml");
    Design.builder("half", "s1.6")
        .stage("matrix")
        .set("matrix", new double[][] {{0.5, 0, 0}, {0, 0, 1}, {0, -0.25, 0}})
        .build()
        .write(design);
    Path cube = folder.resolve("half.cube");
    String report = huebit("export", design, "-o", cube, "--nodes", 3, "--reference").exited(0);
    assertThat(report).contains("at most 0.50 LSB");
    assertThat(LutFiles.read(cube, "").sample(-1.5, 1, 1.75))
        .containsExactly(new double[] {-0.75, 1.75, -0.25}, within(1e-6));
  }

  @Test
  void theDesignsOwnTableIsNotReplaced() throws IOException {
    Path cube = folder.resolve("look.cube");
    Path design = folder.resolve("look.toml");
    huebit("export", WARM, "-o", cube, "--nodes", 3).exited(0);
    String table = Files.readString(cube);
    Files.writeString(design, "input = 'u8'\n[[stage]]\nkind = 'lut3d'\ntable = 'look.cube'\n");
    assertThat(huebit("export", design, "-o", cube).refused()).contains("is the input as well");
    assertThat(cube).hasContent(table);
  }

  @Test
  void refusesWhatACubeCannotHold() {
    Path cube = folder.resolve("a.cube");
    assertThat(huebit("export", Project.file("examples/xyz_to_cmyk.toml"), "-o", cube).refused())
        .contains("holds three channels");
    assertThat(huebit("export", WARM, "-o", cube, "--nodes", 130).refused()).contains("2 to 129");
    assertThat(huebit("export", WARM, "-o", folder.resolve("a.3dl")).refused())
        .contains("end the name in .cube");
    assertThat(folder).isEmptyDirectory();
  }
}
