package huebit.rtl.synthesis;

import huebit.io.output.Templates;
import huebit.io.output.WholeFile;
import huebit.testkit.Program;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CarriesTest {
  @Test
  void onlyACarryOfOneNetBecomesAWire(@TempDir Path folder) {
    WholeFile.write(
        folder.resolve("carries.v"), new Templates(Flow.class).fill("carries.v.ftl", Map.of()));
    WholeFile.write(
        folder.resolve("top.v"),
        """
        module top (input a, b, c, output x, y);
          SB_CARRY same (.I0(a), .I1(a), .CI(c), .CO(x));
          SB_CARRY different (.I0(a), .I1(b), .CI(c), .CO(y));
        endmodule
        """);
    String script =
        "read_verilog top.v; techmap -map carries.v; opt_clean; select -assert-count 1 t:SB_CARRY;"
            + " select -assert-any c:different; select -assert-any w:a %a w:x %i";
    Program.run(folder, "yosys", "-q", "-p", script).succeeded();
  }
}
