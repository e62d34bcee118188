package huebit.cli;

import static huebit.cli.Run.huebit;
import static org.assertj.core.api.Assertions.assertThat;

import huebit.calibration.Gamut;
import huebit.colorimetry.Lab;
import huebit.colorimetry.RgbSpace;
import huebit.colorimetry.notation.Notation;
import huebit.model.Design;
import huebit.testkit.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableGamutCommandTest {
  private static final Path SCREEN = Project.file("examples/data/computed_screen_names.csv");
  private static final Path PRINT = Project.file("examples/data/computed_print_names.csv");
  private static final Path PRESS = Project.file("examples/data/computed_press.csv");

  @TempDir Path folder;

  @Test
  void printsOneRowForEachColourAndHonoursSurfacePairs() throws IOException {
    Path colors = write("colours.csv", "L,a,b\n50,20,-30\n30,68,-112\n");
    assertThat(gamut("--destination", SCREEN, "--map", colors).exited(0))
        .startsWith("50.0000,20.0000,-30.0000\n")
        .hasLineCount(2);
    Path pairs = write("pairs.csv", "30,68,-112,33,10,-48\n100,0,0,100,0,0\n");
    assertThat(gamut("--destination", PRINT, "--surface", pairs, "--map", colors).exited(0))
        .endsWith("\n33.0000,10.0000,-48.0000\n");
  }

  @Test
  void saysOnceWhatItAssumedAndWhereTheTablesEnd() throws IOException {
    Path names =
        write("few.csv", "R,G,B,name\n255,0,0,red\n0,160,0,green\n0,0,255,blue\n90,90,90,grey\n");
    Path colors = write("colours.csv", "100,0,0\n38.2,0,0\n");
    Run run =
        huebit(
            "table", "gamut", "--source", names, "--destination", names, "--map", colors, "--json");
    for (String told : List.of(run.exited(0), run.err())) {
      assertThat(told).containsOnlyOnce("0 to 255").contains("as far as 1 of these colours");
    }
  }

  @Test
  void keepsEachSidesWhite() throws IOException {
    Path colors = write("colours.csv", "50,20,-30\n");
    Run run =
        gamut(
            "--destination",
            SCREEN,
            "--map",
            colors,
            "--source-white=D65",
            "--destination-white=D65");
    assertThat(run.exited(0)).isEqualTo("50.0000,20.0000,-30.0000\n");
  }

  @Test
  void takesOtherCategories() throws IOException {
    Path colors = write("colours.csv", "50,20,-30\n");
    assertThat(
            gamut("--destination", PRINT, "--map", colors, "--categories=all", "--json").exited(0))
        .contains("\"black\"", "\"centroids\"");
    Run merged = gamut("--destination", PRINT, "--map", colors, "--categories=red+pink,blue,teal");
    assertThat(merged.exited(0)).hasLineCount(1);
    assertThat(merged.err()).contains("categories with no colour: \"teal\"");
  }

  @Test
  void bakesInksForAPressWithoutNamesAndSaysSo() {
    Path design = folder.resolve("my press.toml");
    Run run = gamut("--destination-device", PRESS, "--nodes=5", "-o", design);
    run.exited(0);
    assertThat(run.err()).contains("derived from the", "takes sRGB");
    assertThat(huebit("eval", design, 255, 255, 255).exited(0)).isEqualTo("0 0 0 0\n");
    double[] blue = Notation.numbers(huebit("eval", design, 0, 0, 255).exited(0), "inks");
    assertThat(blue[0]).as("more cyan than magenta").isGreaterThan(blue[1] + 10);
  }

  @Test
  void aSeparationCanKeepNamesInPlaceOfClipping() {
    Path clipped = folder.resolve("clipped.toml");
    Path named = folder.resolve("named.toml");
    huebit("table", "separate", PRESS, "--nodes=5", "-o", clipped).exited(0);
    huebit("table", "separate", PRESS, "--nodes=5", "-o", named, "--source", SCREEN).exited(0);
    Lab blue = new Lab(29.6, 68.3, -112);
    assertThat(magentaOverCyan(named, blue)).isLessThan(magentaOverCyan(clipped, blue) - 20);
  }

  @Test
  void refusesWhatItCannotDo() throws IOException {
    Path colors = write("colours.csv", "50,0,0\n50,9999,0\n");
    assertThat(gamut("--destination", PRINT).refused()).contains("either --map");
    assertThat(gamut("--map", colors).refused()).contains("--destination-device");
    assertThat(gamut("--destination", PRINT, "--map", colors).refused()).contains("line 2");
    assertThat(
            gamut("--destination", PRINT, "--nodes=130", "-o", folder.resolve("x.toml")).refused())
        .contains("2 to 129");
    Path names = Files.copy(PRINT, folder.resolve("x.table.csv"));
    assertThat(gamut("--destination", names, "-o", folder.resolve("x.toml")).refused())
        .contains("x.table.csv: this is the input");
    assertThat(folder.resolve("x.toml")).doesNotExist();
  }

  @Test
  void namingWritesAPageAndItsChart() {
    Path page = folder.resolve("naming.html");
    assertThat(huebit("naming", "-o", page, "--names=warm,cool").exited(0))
        .contains("naming.chart.pdf");
    assertThat(page).content().contains("warm").doesNotContain("http:", "https:");
    assertThat(huebit("naming", "-o", page, "--names=red,Red").refused()).contains("\"Red\"");
    assertThat(huebit("naming", "-o", page, "--count=5").refused()).contains("12 to 2000");
  }

  @Test
  void whatIsOddAboutADevicesChartIsSaid() throws IOException {
    StringBuilder corners = new StringBuilder();
    for (Gamut.Corner corner : Gamut.Corner.values()) {
      double[] rgb = corner.rgb();
      double[] lab = RgbSpace.SRGB.toLab(rgb[0], rgb[1], rgb[2]).toArray();
      corners.append(
          (Arrays.toString(rgb) + "," + Arrays.toString(lab)).replaceAll("[\\[\\]]", ""));
      corners.append('\n');
    }
    Path chart = write("corners.csv", corners.toString());
    Run run =
        huebit("naming", "-o", folder.resolve("n.html"), "--count=12", "--source-device", chart);
    run.exited(0);
    assertThat(run.err()).contains("no header", "only the surface");
  }

  private static int magentaOverCyan(Path file, Lab color) {
    Design design = Design.read(file);
    int[] in = design.codesOf(color);
    int[] inks = design.convert(in[0], in[1], in[2]);
    return inks[1] - inks[0];
  }

  private static Run gamut(Object... flags) {
    return huebit(
        Stream.concat(Stream.of("table", "gamut", "--source", SCREEN), Stream.of(flags)).toArray());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
