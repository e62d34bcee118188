package huebit.cli;

import static huebit.cli.Run.huebit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import huebit.model.Design;
import huebit.testkit.Program;
import huebit.testkit.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepCommandTest {
  @TempDir Path folder;
  private Path design;

  @BeforeEach
  void writeDesign() throws IOException {
    design = example(5);
  }

  @Test
  void jsonHasTheFiguresAndEvalConfirmsTheWorstInput() throws IOException {
    JsonNode json = new ObjectMapper().readTree(huebit("sweep", design, "--json").exited(0));
    assertThat(json.get("pixels").asLong()).isEqualTo(1 << 15);
    assertThat(json.get("rms_error").asDouble()).isBetween(0.01, json.get("max_error").asDouble());
    JsonNode at = json.get("worst_input");
    int channel = json.at("/worst/0/channel").asInt();
    String model = huebit("eval", design, at.get(0), at.get(1), at.get(2)).exited(0);
    String ideal = huebit("eval", design, at.get(0), at.get(1), at.get(2), "--reference").exited(0);
    assertThat(Math.abs(number(model, channel) - number(ideal, channel)))
        .isCloseTo(json.get("max_error").asDouble(), within(1e-3));
  }

  @Test
  void mergePrintsWhatTheWholeSweepDoes() {
    Path first = folder.resolve("1.json");
    Path second = folder.resolve("2.json");
    huebit("sweep", design, "--shard", "1/2", "-o", first).exited(0);
    huebit("sweep", design, "--shard", "2/2", "-o", second, "--threads", 3).exited(0);
    assertThat(huebit("merge", second, first, "--signals").exited(0))
        .isEqualTo(huebit("sweep", design, "--signals").exited(0));
    assertThat(huebit("merge", first).refused()).contains("missing shard 2/2");
  }

  @Test
  void anErrorAboveTheLimitExitsWithOne() {
    assertThat(huebit("sweep", design, "--max-error", 0.4).exited(1)).contains("past the limit");
    assertThat(huebit("sweep", design, "--max-error", 1).exited(0)).contains("all 32,768 inputs");
  }

  @Test
  void aSampleProvesALimitOnlyWithTheDerivedBound(@TempDir Path scratch) {
    // The identity has no error, but its bound allows for rounding and does not cover wraps.
    Design.Builder identity = Design.builder("identity", "u12").stage("matrix");
    Path safe = identity.build().write(scratch.resolve("safe.toml")).get(0);
    Path wraps =
        identity.set("overflow", "wrap").build().write(scratch.resolve("wraps.toml")).get(0);
    Path shard = scratch.resolve("shard.json");

    huebit("sweep", safe, "--samples", 64, "--max-error", 1).exited(0);
    assertThat(huebit("sweep", safe, "--samples", 64, "--max-error", 0.1, "-o", shard).exited(1))
        .contains("NOT PROVEN");
    assertThat(huebit("merge", shard, "--json").exited(1)).contains("\"undecided\": true");
    assertThat(huebit("sweep", wraps, "--samples", 64, "--max-error", 1).exited(1))
        .contains("NOT PROVEN");
  }

  @Test
  void aShardNeverReplacesTheDesign() {
    assertThat(huebit("sweep", design, "-o", design).refused()).contains("is the input as well");
  }

  @Test
  void refusesBadOptions() {
    for (String shard : List.of("0/4", "5/4", "3", "1/0", "a/b")) {
      assertThat(huebit("sweep", design, "--shard", shard).refused()).contains("I from 1 to N");
    }
    assertThat(huebit("sweep", design, "--threads", 0).refused()).contains("1 to 1024");
    assertThat(huebit("sweep", design, "--samples", 8, "--exhaustive").refused())
        .contains("exclude");
  }

  /** The job is long enough for the simulator to look for the vector module. */
  @Test
  void aPlainJavaWithASmallHeapPrintsNoWarningAndTheSameFigures() throws IOException {
    List<String> arguments = List.of("sweep", example(10).toString(), "--shard", "7/32", "--json");
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx32m"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Huebit.class.getName()));
    command.addAll(arguments);
    assertThat(Program.run(folder, "", command).succeeded())
        .isEqualTo(huebit(arguments.toArray()).exited(0));
  }

  private Path example(int bits) throws IOException {
    String text = Files.readString(Project.file("examples/warm_yellow.toml"));
    return Files.writeString(
        folder.resolve(bits + ".toml"), text.replace("\"u8\"", "\"u" + bits + "\""));
  }

  private static double number(String line, int channel) {
    return Double.parseDouble(line.strip().split(" ", -1)[channel]);
  }
}
