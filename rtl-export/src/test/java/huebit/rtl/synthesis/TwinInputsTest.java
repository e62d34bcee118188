package huebit.rtl.synthesis;

import huebit.io.output.Templates;
import huebit.io.output.WholeFile;
import huebit.testkit.Program;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TwinInputsTest {
  /** Row 8 I3 + 4 I2 + 2 I1 + I0 of 0x4281 is set for 0, 7, 9 and 14, which all have I1 = I2. */
  @Test
  void onlyCellsWithOneNetOnBothInputsChange(@TempDir Path folder) {
    WholeFile.write(
        folder.resolve("rules.v"), new Templates(Flow.class).fill("twin_inputs.v.ftl", Map.of()));
    WholeFile.write(
        folder.resolve("top.v"),
        """
        module top (input a, b, c, output w, x, y, z);
          SB_CARRY same (.I0(a), .I1(a), .CI(c), .CO(x));
          SB_CARRY different (.I0(a), .I1(b), .CI(c), .CO(y));
          SB_LUT4 #(.LUT_INIT(16'h4281)) twin (.I0(b), .I1(a), .I2(a), .I3(c), .O(z));
          SB_LUT4 #(.LUT_INIT(16'h4281)) plain (.I0(b), .I1(a), .I2(c), .I3(c), .O(w));
        endmodule
        """);
    String script =
        "read_verilog top.v; techmap -map rules.v; opt_clean; select -assert-count 1 t:SB_CARRY;"
            + " select -assert-any c:different; select -assert-any w:a %a w:x %i;"
            + " select -assert-any c:twin r:LUT_INIT=16'h6699 %i;"
            + " select -assert-any c:plain r:LUT_INIT=16'h4281 %i";
    Program.run(folder, "yosys", "-q", "-p", script).succeeded();
  }
}
