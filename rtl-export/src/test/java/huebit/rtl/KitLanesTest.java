package huebit.rtl;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.rtl.Simulation.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** With two pixels a clock, an even pixel's fault in the odd lane must show as well. */
class KitLanesTest {
  @TempDir Path folder;
  private Path kit;
  private List<String> inputs;

  @BeforeEach
  void generate() throws IOException {
    KitOptions options = Kits.counted(60).withRtl(RtlOptions.DEFAULT.withPixelsPerClock(2));
    kit = Kits.generate(Kits.mix("u4", folder), folder.resolve("kit"), options);
    inputs = Files.readAllLines(kit.resolve("vectors/input.hex"));
  }

  @ParameterizedTest
  @EnumSource(names = {"IVERILOG", "GHDL"})
  void eachVectorPassesThroughEveryLane(Engine engine) throws IOException {
    assertThat(inputs).containsOnlyOnce(inputs.get(58));
    spoilOddLaneAt(inputs.get(58));
    SimulationReport report = Kits.fails(Simulation.of(kit, engine));
    assertThat(report.tests().get(0).phase()).isEqualTo("lanes");
    assertThat(Kits.firstFailure(report).pixel()).isEqualTo(58);
    assertThat(Kits.text(report)).contains("in lane 1", "passed in another lane");
  }

  @ParameterizedTest
  @EnumSource(names = {"IVERILOG", "GHDL"})
  void anExhaustiveRunGivesEveryLaneEveryInput(Engine engine) throws IOException {
    Simulation simulation = Simulation.of(kit, engine).exhaustive();
    assertThat(Kits.passes(simulation).tests().get(1).pixels()).isEqualTo(1 << 12);
    assertThat(inputs).doesNotContain("5a6");
    spoilOddLaneAt("5a6");
    assertThat(Kits.firstFailure(Kits.fails(simulation)).input()).isEqualTo("5a6");
  }

  /** Inverts the top bit of lane 1's first channel for this one input. */
  private void spoilOddLaneAt(String input) throws IOException {
    Kits.replace(
        kit.resolve("rtl/mix.v"),
        "s_axis_tdata\\[12\\*lane \\+ 8 \\+: 4\\]",
        "$0 ^ {lane == 1 && s_axis_tdata[23:12] == 12'h" + input + ", 3'b0}");
    Kits.replace(
        kit.resolve("rtl/mix.vhd"),
        "s_axis_tdata\\(12 \\* lane \\+ 11 downto 12 \\* lane \\+ 8\\)",
        "$0 xor ((to_unsigned(lane, 1)(0) and (s_axis_tdata(23 downto 12) ?= x\"%s\")) & \"000\")"
            .formatted(input));
  }
}
