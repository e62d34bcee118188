package huebit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import huebit.model.Design;
import huebit.model.lut.TableCsv;
import huebit.testkit.Browser;
import huebit.testkit.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExploreCommandTest {
  static final List<String> FEW =
      List.of(
          "--pin",
          "coefficient=4..9",
          "--pin",
          "product=2,exact",
          "--pin",
          "product.rounding=floor",
          "--pin",
          "sum",
          "--pin",
          "rounding");

  @TempDir Path folder;
  private Path hue;

  @BeforeEach
  void writeDesign() throws IOException {
    hue =
        Files.writeString(
            folder.resolve("hue.toml"),
            Files.readString(Project.file("examples/warm_yellow.toml"))
                .replace("\"u8\"", "\"u6\""));
  }

  private Run explore(Object... more) {
    return Run.huebit(
        Stream.of(Stream.of("explore", hue), FEW.stream(), Stream.of(more))
            .flatMap(words -> words)
            .toArray());
  }

  private static JsonNode json(Run run, int status) throws IOException {
    return new ObjectMapper().readTree(run.exited(status));
  }

  @Test
  void theBestDesignIsReadyAndASweepAgreesWithIt() throws IOException {
    Path best = folder.resolve("best.toml");
    JsonNode result =
        json(
            explore(
                "--max-error",
                0.75,
                "-o",
                best,
                "--csv",
                folder.resolve("f.csv"),
                "--report",
                folder.resolve("f.html"),
                "--json"),
            0);
    assertThat(result.at("/best/confirmed_by").asText()).isEqualTo("sweep");
    assertThat(json(Run.huebit("sweep", best, "--json"), 0).get("max_error").asDouble())
        .isEqualTo(result.at("/best/max_error").asDouble())
        .isLessThanOrEqualTo(0.75);
    List<String> rows = Files.readAllLines(folder.resolve("f.csv"));
    assertThat(rows)
        .hasSize(result.get("candidates").size() + 1)
        .filteredOn(row -> row.startsWith("true,"))
        .hasSize(1);
    assertThat(Browser.evaluate(folder.resolve("f.html"), "return document.body.textContent"))
        .contains("Pareto front", "chosen", "coefficient = s1.");
  }

  @Test
  void anImpossibleLimitExitsOneAndWritesNoDesign() {
    assertThat(explore("--max-error", 0.3, "-o", folder.resolve("best.toml")).exited(1))
        .contains("The closest", "What limits it");
    assertThat(folder.resolve("best.toml")).doesNotExist();
  }

  @Test
  void varyGivesARowForEachCombination() throws IOException {
    JsonNode rows =
        json(
                Run.huebit(
                    "explore",
                    hue,
                    "--vary",
                    "coefficient=6..8",
                    "--vary",
                    "rounding=floor,HALF_UP",
                    "--json"),
                0)
            .get("candidates");
    assertThat(rows)
        .extracting(row -> row.at("/keys/coefficient").asText())
        .containsExactly("s1.6", "s1.6", "s1.7", "s1.7", "s1.8", "s1.8");
    assertThat(rows.get(4).get("max_error").asDouble())
        .isGreaterThan(rows.get(5).get("max_error").asDouble());
    assertThat(Run.huebit("explore", hue, "--vary", "coefficient=6..8").exited(0))
        .containsPattern("coefficient +area +max error")
        .contains("full sweep");
  }

  @Test
  void anotherGridIsMeasuredAgainstTheOriginalAndWrittenWithItsTable() throws IOException {
    double[] axis = IntStream.range(0, 9).mapToDouble(k -> k * 63 / 8.0).toArray();
    Path lut = folder.resolve("lut.toml");
    Design.builder("bowl", "u6")
        .stage("lut3d")
        .set("entry", "u6.4")
        .table(
            TableCsv.text(
                List.of("r", "g", "b", "k"),
                new double[][] {axis, axis, axis},
                x -> new double[] {x[0] * x[0] / 63}))
        .build()
        .write(lut);
    Path best = folder.resolve("out/best.toml");
    JsonNode result =
        json(
            Run.huebit(
                "explore", lut, "--vary", "nodes=3,5,9", "--max-error", 2, "-o", best, "--json"),
            0);
    assertThat(result.at("/candidates/0/max_error").asDouble()).isGreaterThan(3.9);
    assertThat(result.at("/best/keys/nodes").asText()).isEqualTo("5");
    assertThat(json(Run.huebit("sweep", best, "--reference", lut, "--json"), 0).get("max_error"))
        .isEqualTo(result.at("/best/max_error"));

    Path kept = Files.move(best, best.resolveSibling("kept.toml"));
    String table = Files.readString(best.resolveSibling("best.table.csv"));
    Run.huebit("explore", kept, "--vary", "nodes=3", "--max-error", 9, "-o", best).exited(0);
    assertThat(
            Run.huebit(
                    "explore",
                    kept,
                    "--vary",
                    "nodes=3",
                    "--csv",
                    best.resolveSibling("best.table.csv"))
                .refused())
        .contains("this is the input as well");
    assertThat(best.resolveSibling("best.table.csv")).as("the input's table").hasContent(table);
    assertThat(best).content().contains("best.table-2.csv");
  }

  @Test
  void synthesisReplacesTheCostModel() throws IOException {
    Path tiny = folder.resolve("tiny.toml");
    Design.builder("tiny", "u4")
        .stage("matrix")
        .set("coefficient", "s1.3")
        .set("matrix", new double[][] {{0.7, 0.2, 0}, {0, 1, 0}, {0, 0, 1}})
        .build()
        .write(tiny);
    JsonNode row =
        json(Run.huebit("explore", tiny, "--vary", "coefficient=7", "--synth", "--json"), 0)
            .at("/candidates/0");
    assertThat(row.get("synthesized"))
        .extracting(counts -> counts.get("family").asText())
        .containsExactly("ice40", "xilinx7");
    assertThat(row.get("area")).isEqualTo(row.at("/synthesized/0/area"));
    assertThat(row.at("/synthesized/0/luts").asInt()).isPositive();
  }

  @Test
  void theModelFollowsTheFamily() throws IOException {
    JsonNode result =
        json(
            Run.huebit("explore", hue, "--vary", "coefficient=8", "--family", "xilinx7", "--json"),
            0);

    assertThat(result.get("family").asText()).isEqualTo("xilinx7");
    assertThat(result.at("/candidates/0/synthesized")).isEmpty();
    assertThat(result.at("/candidates/0/cost/dsps").asInt()).isEqualTo(22);
    assertThat(result.at("/candidates/0/area").asInt()).isGreaterThan(22 * 231);
  }

  @Test
  void misuseIsRefused() {
    Path out = folder.resolve("out.txt");
    assertThat(explore("--max-error", 1, "-o", out, "--csv", out).refused())
        .contains("named for two outputs");
    assertThat(Run.huebit("explore", hue, "--vary", "product.rounding=floor,ceil").refused())
        .contains("product.rounding changes nothing here");
    assertThat(Run.huebit("explore", hue).refused()).contains("a search needs a limit");
    assertThat(explore("--max-error", -1).refused()).contains("give a number from 0 up");
    assertThat(explore("--max-error", 1, "-o", hue).refused())
        .contains("this is the input as well");
    assertThat(Run.huebit("explore", hue, "--vary", "coefficient").refused())
        .contains("values are due");
    assertThat(
            Run.huebit("explore", hue, "--vary", "coefficient=0..60", "--vary", "product=0..60")
                .refused())
        .contains("past the limit of 1000");
    assertThat(Run.huebit("explore", hue, "--vary", "coefficient=60").refused())
        .contains("past the limit of 63");
  }
}
