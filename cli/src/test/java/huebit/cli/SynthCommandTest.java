package huebit.cli;

import static huebit.cli.Run.huebit;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import huebit.testkit.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SynthCommandTest {
  private static final Path WARM_YELLOW = Project.file("examples/warm_yellow.toml");

  @TempDir Path folder;

  @Test
  void theSixHueExampleRunsAtThePixelClockOf720p() throws IOException {
    JsonNode report = json(huebit("synth", WARM_YELLOW, "--clock", "74.25", "--json").exited(0));
    assertThat(report.get("megahertz").asDouble()).isGreaterThanOrEqualTo(74.25);
    assertThat(report.get("passed").asBoolean()).isTrue();
    int luts = report.get("luts").asInt();
    int flipFlops = report.get("flip_flops").asInt();
    assertThat(luts).isPositive().isEqualTo(report.at("/cells/SB_LUT4").asInt());
    // A logic cell holds a LUT, a flip-flop and a carry.
    assertThat(report.get("logic_cells").asInt())
        .isBetween(Math.max(luts, flipFlops), luts + flipFlops + report.get("carries").asInt());
  }

  @Test
  void aClockOutOfReachFails() throws IOException {
    assertThat(huebit("synth", curve("u4"), "--clock", "900").exited(1))
        .contains("tone on ice40, latency 4", " of 7680 logic cells", "FAIL at 900 MHz");
  }

  /** Each of the twelve channels of a beat reads its own copy of a table of three block RAMs. */
  @Test
  void aDesignThatDoesNotFitHasNoClock() throws IOException {
    assertThat(huebit("synth", curve("u10"), "--pixels-per-clock", "4", "--clock", "1").exited(1))
        .contains("does not fit", "36 of 32 block RAMs", "FAIL");
  }

  @Test
  void xilinxGivesTheAreaAlone() throws IOException {
    JsonNode report = json(huebit("synth", curve("u4"), "--family", "xilinx7", "--json").exited(0));
    assertThat(report.get("family").asText()).isEqualTo("xilinx7");
    assertThat(report.get("luts").asInt()).isPositive();
    assertThat(report.get("flip_flops").asInt()).isPositive();
    assertThat(report.has("megahertz")).isFalse();
  }

  @Test
  void aClockThatCannotBeCheckedIsRefused() {
    assertThat(huebit("synth", WARM_YELLOW, "--clock", "0").refused()).contains("above 0 MHz");
    assertThat(huebit("synth", WARM_YELLOW, "--clock", "75", "--area-only").refused())
        .contains("needs place and route");
    assertThat(huebit("synth", WARM_YELLOW, "--clock", "75", "--family", "xilinx7").refused())
        .contains("needs place and route");
  }

  private Path curve(String input) throws IOException {
    return Files.writeString(
        folder.resolve("tone.toml"),
        "format = 1\nname = 'tone'\ninput = '"
            + input
            + "'\n[[stage]]\nkind = 'curve'\nfunction = 'srgb-encode'\n");
  }

  private static JsonNode json(String text) throws IOException {
    return new ObjectMapper().readTree(text);
  }
}
