package huebit.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.io.BadInputException;
import huebit.model.lut.TableCsv;
import huebit.model.stage.Stage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Changing a design's keys, and writing the result beside the files that it came from. */
class DesignEditTest {
  @TempDir Path folder;

  private static String table(double gain) {
    double[] axis = {0, 8, 255};
    return TableCsv.text(
        List.of("r", "g", "b", "x", "y", "z"),
        new double[][] {axis, axis, axis},
        x -> Arrays.stream(x).map(code -> gain * code).toArray());
  }

  private static Design toeAndTable() {
    return Design.builder("d", "u8")
        .stage("matrix")
        .stage("curve")
        .set("function", "linear-toe")
        .stage("lut3d")
        .table(table(1))
        .build();
  }

  private static Stage stage(Design design, int index) {
    return design.circuit().chain().links().get(index).stage();
  }

  @Test
  void anEditReadsAgainOnlyTheStagesThatItTouches() {
    Design design = toeAndTable();
    Design floored = design.with(0, "rounding", "floor");
    assertThat(stage(floored, 0)).isNotSameAs(stage(design, 0));
    assertThat(stage(floored, 1)).isSameAs(stage(design, 1));
    assertThat(stage(floored, 2)).isSameAs(stage(design, 2));
    assertThat(stage(design.with(2, "rounding", "floor"), 0)).isSameAs(stage(design, 0));
  }

  @Test
  void aLaterStageFollowsANewFormatOrBreakpoint() {
    Design design = toeAndTable().with(1, "output", "u8");
    assertThat(stage(design.with(0, "output", "u10"), 1).input()).hasToString("u10");
    assertThat(design.warnings()).isEmpty();
    assertThat(design.with(1, "function", "lightness-toe").warnings())
        .singleElement()
        .asString()
        .contains("12");
  }

  @Test
  void severalTablesAreNumberedByStage() {
    Design design =
        Design.builder("d", "u8")
            .stage("matrix")
            .stage("lut3d")
            .table(table(0.5))
            .stage("lut3d")
            .table(table(0.25))
            .build();
    assertThat(design.write(folder.resolve("two.toml")))
        .map(file -> file.getFileName().toString())
        .containsExactly("two.toml", "two.table2.csv", "two.table3.csv");
    assertThat(Design.read(folder.resolve("two.toml")).convert(0, 80, 160))
        .containsExactly(0, 10, 20);
  }

  @Test
  void aTableKeepsTheExtensionThatTellsItsFormat() throws IOException {
    Files.writeString(folder.resolve("look.CUBE"), "LUT_3D_SIZE 2\n" + "0 1 0\n".repeat(8));
    Design design =
        Design.parse("input = 'u8'\n[[stage]]\nkind = 'lut3d'\ntable = 'look.CUBE'", folder);
    assertThat(design.write(folder.resolve("copy.toml")))
        .contains(folder.resolve("copy.table.cube"));
    assertThat(Design.read(folder.resolve("copy.toml")).convert(1, 2, 3))
        .containsExactly(0, 255, 0);
  }

  @Test
  void aNewTableNeverReplacesOneThatTheDesignCameFrom() throws IOException {
    Path first = Files.writeString(folder.resolve("d.table.csv"), table(1));
    Path second = Files.writeString(folder.resolve("d.table-2.csv"), table(0.5));
    Path third = Files.writeString(folder.resolve("other.csv"), table(0.25));
    Path file =
        Files.writeString(
            folder.resolve("d.toml"),
            "input = 'u8'\n[[stage]]\nkind = 'lut3d'\ntable = 'd.table.csv'");
    Design design = Design.read(file);
    assertThat(design.write(file)).containsExactly(file, first);

    Design changed = design.with(0, "table", "d.table-2.csv").with(0, "table", "other.csv");
    assertThat(changed.write(file)).containsExactly(file, folder.resolve("d.table-3.csv"));
    assertThat(first).hasContent(table(1));
    assertThat(second).hasContent(table(0.5));
    for (Path source : List.of(file, first, third)) {
      assertThatThrownBy(() -> changed.circuit().requireSpared(source))
          .isInstanceOf(BadInputException.class);
    }
  }

  @Test
  void aRoundingPointIsWrittenAsOneInlineTable() {
    Design design =
        Design.builder("d", "u8")
            .stage("matrix")
            .set("product", Map.of("frac", 2, "rounding", "floor"))
            .build();
    assertThat(design.toString()).containsOnlyOnce("product = { frac = 2, rounding = \"floor\" }");
  }

  @Test
  void theChainImpliesWhatTheInputMeans() {
    assertThat(toeAndTable().inputNames()).containsExactly("X", "Y", "Z");
    assertThat(toeAndTable().with(1, "function", "linear").inputNames())
        .containsExactly("red", "green", "blue");
    assertThat(
            Design.builder("d", "u8")
                .stage("curve")
                .set("function", "linear")
                .stage("six-hue")
                .set("space", "cmy")
                .build()
                .inputNames())
        .containsExactly("cyan", "magenta", "yellow");
  }
}
