package huebit.cli;

import static huebit.cli.Run.huebit;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import huebit.calibration.MeasureOptions;
import huebit.calibration.MeasureOptions.Interpolation;
import huebit.calibration.MeasureOptions.Method;
import huebit.calibration.MeasureOptions.Output;
import huebit.calibration.MeasureOptions.Span;
import huebit.calibration.MeasuredTable;
import huebit.colorimetry.Measurements;
import huebit.io.Progress;
import huebit.io.output.Json;
import huebit.testkit.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableCommandTest {
  private static final Path PRINTER = Project.file("examples/data/computed_printer.txt");
  private static final Path PRESS = Project.file("examples/data/computed_press.csv");

  @TempDir Path folder;

  @Test
  void measureWritesARegularTableAndSaysWhatItTook() throws IOException {
    Path table = folder.resolve("my table.csv");
    String out = huebit("table", "measure", PRINTER, "-o", table).exited(0);
    List<String> rows = Files.readAllLines(table);

    assertThat(out)
        .contains("338 RGB, 336 after averaging", "0 to 255", "0 extrapolated", "(67 patches)");
    assertThat(rows).hasSize(1 + 17 * 17 * 17).startsWith("R,G,B,L*,a*,b*");
    assertThat(rows.get(2)).startsWith("0,0,15.9375,");
    assertThat(rows.get(rows.size() - 1)).matches("255,255,255,9[45]\\..*");
  }

  @Test
  void thePatentsGridAndItsThreshold() throws IOException {
    Path table = folder.resolve("t.csv");
    JsonNode report =
        json(
            huebit(
                "table",
                "measure",
                PRINTER,
                "-o",
                table,
                "--method",
                "octant-coarse",
                "--skip-near",
                "--nodes",
                9,
                "--span",
                "power-of-two",
                "--json"));

    assertThat(Files.readString(table)).contains("\n0,0,32,", "\n256,256,256,");
    assertThat(report.get("extrapolated_nodes").asInt())
        .isEqualTo(patents(true).extrapolatedNodes())
        .isNotEqualTo(patents(false).extrapolatedNodes());
    assertThat(report.at("/held_out/mean").asDouble()).isBetween(0.1, 2.0);
  }

  @Test
  void aDesignIsNamedAfterItsFileAsFarAsHdlAllows() {
    Path design = folder.resolve("2 way-back.toml");
    huebit("table", "measure", PRINTER, "-o", design, "--to", "device", "--nodes", 5).exited(0);

    assertThat(design).content().contains("name = \"table_2_way_back\"");
    assertThat(huebit("eval", design, 255, 128, 128).exited(0)).matches("(25\\d\\s){3}");
  }

  @Test
  void suspectsAreNamedStayTextInTheReportAndCanBeDropped() throws IOException {
    Path chart = folder.resolve("chart.txt");
    Path page = folder.resolve("report.html");
    Path table = folder.resolve("t.csv");
    Files.writeString(
        chart,
        Files.readString(PRINTER).replaceFirst("\n101 (\\S+ \\S+ \\S+) \\S+", "\n<b> $1 20"));

    assertThat(
            huebit("table", "measure", chart, "-o", table, "--nodes", 5, "--report", page)
                .exited(0))
        .contains("Suspect patches: <b> (line 109, off by");
    assertThat(page)
        .content()
        .contains("&lt;b&gt;", "Error per patch", "<svg")
        .doesNotContain("<b> ");
    Run dropped = huebit("table", "measure", chart, "-o", table, "--nodes", 5, "--drop-suspects");
    assertThat(dropped.exited(0)).contains("337 RGB", "Suspect patches: none");
    assertThat(dropped.err()).contains("left out as mis-measured: <b>");
  }

  @Test
  void aPressGoesToAPassingKitInTwoCommands() throws IOException {
    Path design = folder.resolve("press.toml");
    Path page = folder.resolve("press.html");
    Path kit = folder.resolve("kit");
    JsonNode report =
        json(
            huebit(
                "table",
                "separate",
                PRESS,
                "-o",
                design,
                "--nodes",
                5,
                "--ink-limit",
                260,
                "--report",
                page,
                "--json"));
    Run generated = huebit("generate", design, "-o", kit, "--count", 200, "--search", "none");

    assertThat(report.get("most_ink").asDouble()).isBetween(255.0, 260.0);
    assertThat(page).content().contains("Ink ramps", "Error per patch");
    assertThat(huebit("eval", design, 31595, 32768, 27030).exited(0)).isEqualTo("0 0 0 0\n");
    generated.exited(0);
    assertThat(generated.err()).doesNotContain("breakpoint");
    huebit("simulate", kit, "--with", "iverilog").exited(0);
  }

  @Test
  void badOptionsAreRefusedAndNothingIsWritten() throws IOException {
    Path design = folder.resolve("d.toml");
    for (String[] option :
        new String[][] {
          {"measure", "--nodes", "130", "2 to 129"},
          {"measure", "--method", "cubic", "octant-coarse or tetra-samples"},
          {"measure", "--skip-near", "--json", "smooth method uses every sample"},
          {"measure", "--device-scale", "NaN", "1 to 65536"},
          {"measure", "--name", "module", "--name \"module\""},
          {"separate", "--nodes", "2", "3 to 129"},
          {"separate", "--ink-limit", "3", "100 to 400 percent"},
          {"separate", "--from", "lab", "xyz or srgb"},
          {"separate", "--report", design.toString(), "end the name in .html"},
          {"separate", "--report", PRESS.resolve("r.html").toString(), "is in the way"}
        }) {
      assertThat(huebit("table", option[0], PRESS, "-o", design, option[1], option[2]).refused())
          .contains(option[3]);
    }
    assertThat(huebit("table", "separate", PRINTER, "-o", design).refused()).contains("needs CMYK");
    Path page = folder.resolve("t.html");
    assertThat(huebit("table", "measure", PRINTER, "-o", page, "--report", page).refused())
        .contains("another output");
    assertThat(huebit("table", "measure", PRINTER, "-o", folder).refused()).contains("a folder");
    assertThat(huebit("table", "measure", PRINTER, "-o", folder.resolve("t.cube")).refused())
        .contains("written as CSV");
    assertThat(folder).isEmptyDirectory();
    Path chart = Files.copy(PRESS, folder.resolve("d.table.csv"));
    assertThat(huebit("table", "separate", chart, "-o", design).refused())
        .contains("d.table.csv: this is the input");
  }

  private static MeasuredTable patents(boolean skipNear) {
    return MeasuredTable.of(
        Measurements.read(PRINTER),
        new MeasureOptions(
            Method.OCTANT_COARSE,
            Output.LAB,
            9,
            Span.POWER_OF_TWO,
            Interpolation.TRILINEAR,
            skipNear),
        Progress.NONE);
  }

  private JsonNode json(Run run) throws IOException {
    return Json.read(Files.writeString(folder.resolve("out.json"), run.exited(0)), JsonNode.class);
  }
}
