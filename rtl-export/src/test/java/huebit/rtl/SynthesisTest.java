package huebit.rtl;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.io.Progress;
import huebit.model.Design;
import huebit.rtl.Simulation.Engine;
import huebit.testkit.Program;
import huebit.testkit.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SynthesisTest {
  @Test
  void theIce40NetlistPassesTheKitsVectors(@TempDir Path folder) throws IOException {
    Path kit = folder.resolve("kit");
    // Gates simulate slowly, so the example is narrowed.
    String example = Files.readString(Project.file("examples/warm_yellow.toml"));
    Kit.generate(Design.parse(example.replace("u8", "u5").replace("s1.10", "s1.7"), folder), kit);
    String script =
        "read_verilog rtl/warm_yellow.v; synth_ice40 -top warm_yellow; splitnets;"
            + " write_verilog -noattr ../netlist.v; write_file ../cells.v +/ice40/cells_sim.v";
    Program.run(kit, "yosys", "-q", "-p", script).succeeded();
    Path netlist = folder.resolve("netlist.v");
    assertThat(Files.readString(netlist))
        .contains("SB_LUT4", "SB_CARRY")
        .doesNotContain("readmemh");
    Path cells = folder.resolve("cells.v");
    Files.writeString(cells, "`define NO_ICE40_DEFAULT_ASSIGNMENTS\n" + Files.readString(cells));

    SimulationReport report =
        Simulation.of(kit, Engine.IVERILOG).device(List.of(netlist, cells)).run(Progress.NONE);

    assertThat(report.passed()).as("%s", report.lines()).isTrue();
    assertThat(report.tests().get(0).pixels())
        .isEqualTo(Files.readAllLines(kit.resolve("vectors/input.hex")).size());
  }
}
