package huebit.rtl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.model.Design;
import huebit.rtl.Simulation.Engine;
import huebit.testkit.RandomDesigns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each block alone, on its own vectors. */
class KitBlocksTest {
  private static final String BLOCK = "min_selectors";

  @TempDir Path folder;

  @Test
  void everyBlockOfBothCircuitsPassesInBothLanguages() {
    Design table = Design.read(RandomDesigns.xyz(3, 8, folder));
    for (Design design : List.of(Kits.example("warm_yellow"), table)) {
      Path kit = Kits.generate(design, folder.resolve("kit"), Kits.counted(100));
      for (Engine engine : List.of(Engine.IVERILOG, Engine.GHDL)) {
        assertThat(Kits.passes(Simulation.of(kit, engine).block(Simulation.ALL_BLOCKS)).tests())
            .hasSizeGreaterThan(4)
            .allMatch(test -> test.pixels() > 1);
      }
    }
  }

  @Test
  void aBlockThatReadsWritableCoefficientsInALaterStagePasses() throws IOException {
    RtlOptions deep = RtlOptions.DEFAULT.withAxiLite(true).withPipelineDepth(12);
    Path kit =
        Kits.generate(Kits.mix("u8", folder), folder.resolve("kit"), Kits.counted(9).withRtl(deep));
    for (Engine engine : List.of(Engine.IVERILOG, Engine.GHDL)) {
      Kits.passes(Simulation.of(kit, engine).block("matrix"));
    }
  }

  @Test
  void aFaultFailsItsOwnBlockAndNoOther() throws IOException {
    Path kit = sixHue();
    Kits.replace(
        kit.resolve("rtl/warm_yellow.v"), "(?s)(module warm_yellow_min_selectors.*?) < ", "$1 > ");
    assertThat(Kits.fails(Simulation.of(kit, Engine.IVERILOG).block(Simulation.ALL_BLOCKS)).tests())
        .filteredOn(test -> !test.passed())
        .extracting(SimulationReport.Test::name)
        .containsExactly(BLOCK);
    Kits.editLine(kit.resolve("vectors/" + BLOCK + "/expected.hex"), 5, Kits::flipped);
    assertThat(Kits.firstFailure(Kits.fails(Simulation.of(kit, Engine.GHDL).block(BLOCK))).pixel())
        .isEqualTo(5);
  }

  @Test
  void aTeamsOwnBlockWithoutAClockPasses() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("least.v"),
            """
            module least (input [7:0] p1_i, p2_i, q1_i, q2_i, output [7:0] t1_o, t2_o);
              assign t1_o = p1_i < p2_i ? p1_i : p2_i;
              assign t2_o = q1_i < q2_i ? q1_i : q2_i;
            endmodule
            """);
    Path kit = sixHue();
    for (Engine engine : List.of(Engine.IVERILOG, Engine.VERILATOR)) {
      Kits.passes(
          Simulation.of(kit, engine).block(BLOCK).device(List.of(file)).top("least").latency(0));
    }
    assertThatThrownBy(() -> Kits.passes(Simulation.of(kit, Engine.IVERILOG).block("least")))
        .hasMessageContainingAll("no block", BLOCK);
  }

  private Path sixHue() {
    return Kits.generate(Kits.example("warm_yellow"), folder.resolve("kit"), Kits.counted(100));
  }
}
