package huebit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.model.Design;
import huebit.model.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InitCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void everyTemplateRunsWithoutAWarning(Template template) {
    Path file = folder.resolve("my \"first\" design.toml");
    assertThat(Run.huebit("init", template, "-o", file).exited(0)).startsWith("Wrote " + file);
    Run eval = Run.huebit("eval", file, 0, 0, 0);
    assertThat(eval.exited(0)).matches("(\\d+ ){2,3}\\d+\n");
    assertThat(eval.err()).isEmpty();
  }

  @Test
  void theKeysThatAreCommentedOutAreRealOnes() throws IOException {
    Path file = folder.resolve("d.toml");
    Run.huebit("init", "Six_Hue", "-o", file).exited(0);
    Design design =
        Design.parse(Files.readString(file).replaceAll("(?m)^# (\\w+ = )", "$1"), folder);
    assertThat(design.get(0, "sum.rounding")).hasValue("half-even");
    assertThat(design.convert(1, 2, 3)).containsExactly(1, 2, 3);
  }

  @Test
  void aFileIsReplacedOnlyOnRequest() throws IOException {
    Path table = Files.writeString(folder.resolve("d.table.csv"), "mine");
    assertThat(Run.huebit("init", "lut3d", "-o", folder.resolve("d.toml")).refused())
        .contains("d.table.csv: the file exists");
    assertThat(table).hasContent("mine");
    assertThat(folder.resolve("d.toml")).doesNotExist();
    Run.huebit("init", "lut3d", "-o", folder.resolve("d.toml"), "--force").exited(0);
    assertThat(Run.huebit("eval", folder.resolve("d.toml"), 255, 7, 100).exited(0))
        .isEqualTo("255 7 100\n");
    assertThat(Run.huebit("init", "hue").refused())
        .contains("choose six-hue, toned, lut3d or xyz-to-cmyk");
  }
}
