package huebit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import huebit.rtl.tools.Tool;
import huebit.testkit.RandomDesigns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
  @TempDir Path folder;
  private Path kit;

  @BeforeEach
  void generate() {
    kit = folder.resolve("kit");
    Path design = RandomDesigns.sixHue(0, 4, folder);
    Run.huebit("generate", design, "-o", kit, "--search=none", "--count=40").exited(0);
  }

  @Test
  void aDifferenceExitsWithOneAndNamesThePixel() throws IOException {
    Path file = kit.resolve("vectors/expected.hex");
    List<String> words = new ArrayList<>(Files.readAllLines(file));
    words.set(12, words.get(12).equals("000") ? "001" : "000");
    Files.write(file, words);
    assertThat(Run.huebit("simulate", kit, "--with", "iverilog").exited(Status.DIFFERENT))
        .contains("the first wrong pixel is 12");
    JsonNode report =
        new ObjectMapper().readTree(Run.huebit("simulate", kit, "--json").exited(Status.DIFFERENT));
    assertThat(report.get("passed").asBoolean(true)).isFalse();
    assertThat(report.at("/tests/0/failures/0/pixel").asLong()).isEqualTo(12);
  }

  @Test
  void theFlagsReachTheSimulator() {
    Path waves = folder.resolve("run.vcd");
    assertThat(
            Run.huebit(
                    "simulate",
                    kit,
                    "--dut",
                    kit.resolve("rtl/hue_0.vhd"),
                    "--top",
                    "hue_0",
                    "--waves",
                    waves)
                .exited(0))
        .contains("PASS vectors (ghdl): 40 pixels");
    assertThat(waves).isNotEmptyFile();
    assertThat(Run.huebit("simulate", kit, "--with", "c", "--exhaustive").exited(0))
        .contains("PASS exhaustive (c): 4096 pixels");
    assertThat(Run.huebit("simulate", kit, "--block", "zero_remover").exited(0))
        .startsWith("PASS zero_remover");
  }

  @Test
  void aMissingSimulatorNamesItsPackage() {
    System.setProperty(Tool.PATH_PROPERTY, folder.toString());
    try {
      Run run = Run.huebit("simulate", kit, "--with", "verilator");
      run.exited(Status.MISSING_TOOL);
      assertThat(run.err()).contains("verilator");
    } finally {
      System.clearProperty(Tool.PATH_PROPERTY);
    }
  }

  @Test
  void whatIsNoKitIsRefused() throws IOException {
    assertThat(Run.huebit("simulate", folder).refused()).contains("no manifest.json");
    assertThat(Run.huebit("simulate", kit, "--top", "x").refused()).contains("--dut");
    Path manifest = kit.resolve("manifest.json");
    String text = Files.readString(manifest);
    Files.writeString(manifest, text.replaceFirst("1", "2"));
    assertThat(Run.huebit("simulate", kit).refused()).contains("format 2 is newer");
    for (String damaged :
        List.of("", "null", text.substring(0, 900), text.replace("\"blocks\"", "\"bricks\""))) {
      Files.writeString(manifest, damaged);
      assertThat(Run.huebit("simulate", kit).refused()).contains("manifest.json");
    }
  }
}
