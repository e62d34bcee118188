package huebit.rtl.hdl;

import static huebit.rtl.RtlOptions.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.io.output.WholeFile;
import huebit.model.Design;
import huebit.rtl.synthesis.Flow;
import huebit.testkit.Program;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What synthesis makes of the generated RTL. */
class SynthesizedTest {
  private static final String NO_LATCH =
      "proc; select -assert-none t:*latch*; flatten; check -assert";

  @TempDir Path folder;

  @Test
  void thereIsNoLatchLoopOrUndrivenNet() {
    // With one cycle, the case statements are combinational.
    yosys(Rtl.of(Samples.warmYellow(), DEFAULT.withPipelineDepth(1)), NO_LATCH);
    yosys(Rtl.of(Samples.warmYellow(), DEFAULT.withAxiLite(true).withPixelsPerClock(2)), NO_LATCH);
  }

  @Test
  void aLatchWouldBeNoticed() {
    Rtl rtl = Rtl.of(Samples.warmYellow(), DEFAULT.withPipelineDepth(1));
    String incomplete = rtl.verilog().replaceFirst("default: ", "3'd5: ");
    assertThatThrownBy(() -> yosys(rtl, incomplete, NO_LATCH))
        .hasMessageContaining("selection is not empty");
  }

  /** Not even from m_axis_tready to m_axis_tvalid, or across the AXI4-Lite port. */
  @Test
  void onlyResetReachesAnOutputWithoutARegister() {
    String noPath =
        "proc; flatten; opt_clean; select -assert-none i:* w:aresetn %d %co*:-$dff o:* %i";
    Rtl rtl = Rtl.of(Samples.matrix("u8"), DEFAULT.withAxiLite(true).withPipelineDepth(2));
    yosys(rtl, noPath);
    String eager = rtl.verilog().replace("= skid_empty & aresetn", "= skid_empty | m_axis_tready");
    assertThatThrownBy(() -> yosys(rtl, eager, noPath)).hasMessageContaining("s_axis_tready");
  }

  /** The coefficient selector's four multipliers are by aq and ap, which have four bits. */
  @Test
  void theZeroRemoverLeavesSixMultipliersAChannel() {
    yosys(
        Rtl.of(Samples.warmYellow(), DEFAULT),
        "proc; select -assert-count 18 *matrix_multiplier*/t:$mul; select -assert-count 22 t:$mul;"
            + " select -assert-count 4 *coefficient_selector*/t:$mul */r:A_WIDTH=4 %i");
  }

  @Test
  void aSeventeenNodeTableLiesInXilinxBlockRam() {
    Rtl rtl = Rtl.of(Samples.table(), DEFAULT);
    assertThat(rtl.graph().grids().get(0).nodes()).containsExactly(17, 17, 17);
    yosys(
        rtl,
        NO_LATCH
            + "; synth_xilinx -family xc7 -run :map_ffram; select -assert-none t:$mem_v2 c:*bank* %i;"
            + " select -assert-count 8 t:RAMB36E1 t:RAMB18E1 %u c:*bank* %i");
  }

  /** A block has 256 words of 16 bits. Filling them, which comes next, takes Yosys 20 seconds. */
  @Test
  void aSeventeenNodeTableLiesInIce40BlockRam() {
    yosys(
        Rtl.of(Samples.table(), DEFAULT),
        "synth_ice40 -top inks -run :map_ram; memory_libmap -lib +/ice40/brams.txt;"
            + " select -assert-none t:$mem_v2 c:*bank* %i;"
            + " select -assert-count 46 t:$__ICE40_RAM4K_ c:*bank* %i");
  }

  @Test
  void ghdlSynthesizesTheVhdlAndFindsItsRoms() {
    Design toned =
        Samples.of(
            "toned",
            "u13",
            "kind = 'six-hue'",
            "kind = 'curve'\nfunction = 'srgb-encode'\noutput = 'u9'");
    Rtl rtl = Rtl.of(toned, DEFAULT.withAxiLite(true));
    Flow.writeSources(rtl, folder);
    WholeFile.write(folder.resolve("top.vhd"), rtl.vhdl());
    Program synthesis =
        Program.run(
            folder, "ghdl", "--synth", "--std=08", "--out=none", "top.vhd", "-e", rtl.name());
    assertThat(synthesis.succeeded())
        .contains("found ROM", "width: 9 bits, depth: 8192")
        .doesNotContain("warning");
  }

  private void yosys(Rtl rtl, String script) {
    yosys(rtl, rtl.verilog(), script);
  }

  private void yosys(Rtl rtl, String verilog, String script) {
    Flow.writeSources(rtl, folder);
    String source = "rtl/" + rtl.name() + ".v";
    WholeFile.write(folder.resolve(source), verilog);
    String read = "read_verilog -defer " + source + "; hierarchy -top " + rtl.name() + "; ";
    assertThat(Program.run(folder, "yosys", "-q", "-p", read + script).succeeded()).isEmpty();
  }
}
