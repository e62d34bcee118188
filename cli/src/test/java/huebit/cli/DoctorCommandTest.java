package huebit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.rtl.tools.Tool;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoctorCommandTest {
  @Test
  void itGivesTheVersionOfWhatIsThere() {
    assertThat(Run.huebit("doctor").exited(0)).containsPattern("iverilog +found +Icarus Verilog");
    assertThat(Run.huebit("doctor", "--json").exited(0)).contains("\"debian_package\": \"yosys\"");
  }

  @Test
  void itSaysHowToGetWhatIsMissing(@TempDir Path empty) {
    System.setProperty(Tool.PATH_PROPERTY, empty.toString());
    try {
      assertThat(Run.huebit("doctor").exited(0))
          .containsPattern("ghdl +missing")
          .contains("apt-get install iverilog verilator ghdl");
    } finally {
      System.clearProperty(Tool.PATH_PROPERTY);
    }
  }
}
