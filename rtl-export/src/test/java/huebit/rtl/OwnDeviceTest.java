package huebit.rtl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.io.BadInputException;
import huebit.model.Design;
import huebit.rtl.Simulation.Engine;
import huebit.rtl.SimulationReport.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** A team's own RTL passes if it is right, and fails for each way of being wrong. */
class OwnDeviceTest {
  private static final List<Engine> LANGUAGES = List.of(Engine.IVERILOG, Engine.GHDL);
  private static final String STATEMENT = "more";

  /** Another driver for one signal of mine.v and mine.vhd, or one more clocked statement. */
  private record Fault(String signal, String verilog, String vhdl) {}

  /** The pixel is null where it depends on the stalls, and the phase for the first one. */
  private record Case(String name, String kind, Long pixel, String phase, Fault fault) {}

  private static final Fault NONE = new Fault("admit", "1'b1", "'1'");
  private static final Fault HALF_RATE = new Fault("admit", "odd", "odd");

  @TempDir Path folder;
  private Path kit;

  @BeforeEach
  void generate() throws IOException {
    kit = Kits.generate(Kits.mix("u5", folder), folder.resolve("a kit"), Kits.counted(50));
  }

  private static Stream<Case> cases() {
    return Stream.of(
        new Case(
            "one wrong bit",
            "wrong",
            37L,
            null,
            new Fault(
                "head",
                "fifo[read%512] ^ (taken == 37)",
                "fifo(read mod 512) xor 17x\"1\" when taken = 37 else fifo(read mod 512)")),
        new Case(
            "an unknown bit",
            "unknown",
            37L,
            null,
            new Fault(
                "head",
                "fifo[read%512] ^ (taken == 37 ? 17'b0x0 : 17'b0)",
                "fifo(read mod 512) xor 17b\"0X0\" when taken = 37 else fifo(read mod 512)")),
        new Case(
            "the last output lost",
            "missing",
            49L,
            null,
            new Fault(
                "offer",
                "written > read && taken < 49",
                "'1' when written > read and taken < 49 else '0'")),
        new Case("no output at all", "missing", 0L, null, new Fault("offer", "1'b0", "'0'")),
        new Case("a floating tvalid", "reset", 0L, null, new Fault("offer", "1'bz", "'Z'")),
        new Case(
            "an output too many",
            "extra",
            50L,
            null,
            new Fault(
                "offer",
                "written > read || taken == 50",
                "'1' when written > read or taken = 50 else '0'")),
        new Case(
            "input refused for ever",
            "hang",
            37L,
            null,
            new Fault("admit", "given < 37", "'1' when given < 37 else '0'")),
        new Case(
            "tlast lost",
            "sideband",
            null,
            null,
            new Fault("head", "fifo[read%512] & 17'h0ffff", "fifo(read mod 512) and 17x\"0ffff\"")),
        new Case("back-pressure ignored", "protocol", null, null, new Fault("pop", "1'b1", "'1'")),
        new Case(
            "tready without a register",
            "protocol",
            null,
            null,
            new Fault("admit", "m_axis_tready", "m_axis_tready")),
        new Case(
            "a deep FIFO that overflows",
            "protocol",
            null,
            "full",
            new Fault("room", "written - read < 513", "'1' when written - read < 513 else '0'")),
        new Case("half the rate", "rate", null, "rate", HALF_RATE),
        new Case(
            "a FIFO that no reset clears",
            "reset",
            null,
            "cleared",
            new Fault("clear", "!aresetn && taken == 0", "not aresetn when taken = 0 else '0'")),
        new Case(
            "an early end",
            "simulator",
            null,
            null,
            new Fault(
                STATEMENT,
                "if (taken == 37) $finish;",
                "if taken = 37 then std.env.finish; end if;")),
        new Case(
            "a failed assertion",
            "simulator",
            null,
            null,
            new Fault(STATEMENT, "if (taken == 37) $error(\"no\");", "assert taken /= 37;")));
  }

  @TestFactory
  Stream<DynamicTest> eachFaultIsNamedInBothLanguages() {
    return cases().map(c -> DynamicTest.dynamicTest(c.name(), () -> isNamed(c)));
  }

  @Test
  void aRightDeviceWithAnotherLatencyPassesAndLeavesItsOutputsAndWaves() throws IOException {
    int latency = Kits.passes(Simulation.of(kit, Engine.IVERILOG)).tests().get(0).latency();
    for (Engine engine : List.of(Engine.IVERILOG, Engine.VERILATOR, Engine.GHDL)) {
      Path dump = folder.resolve(engine + ".hex");
      Path waves = folder.resolve(engine + ".vcd");
      SimulationReport report = Kits.passes(mine(engine, NONE).dump(dump).waves(waves).seed(7));
      assertThat(report.tests().get(0).latency()).isEqualTo(latency + 1);
      assertThat(report.lines().get(0)).startsWith("device: mine in ");
      assertThat(report.warnings()).isEmpty();
      assertThat(dump).hasSameBinaryContentAs(kit.resolve("vectors/expected.hex"));
      assertThat(Files.readString(waves)).contains("$enddefinitions", "m_axis_tdata", "admit");
    }
    assertThat(Kit.open(kit).changedFiles()).isEmpty();
  }

  @Test
  void vhdlAsVendorsToolsTakeItPasses() throws IOException {
    Simulation simulation = mine(Engine.GHDL, NONE);
    Path file = folder.resolve("mine.vhd");
    Kits.replace(file, "library ieee;", "$0 use ieee.std_logic_unsigned.conv_integer;");
    Kits.replace(file, "architecture .* is", "$0 shared variable ram : natural;");
    Kits.passes(simulation);
  }

  /** It would lock up with a sink that waits for tvalid, as AXI allows. */
  @Test
  void aDeviceThatWaitsForTreadyFails() throws IOException {
    Kits.replace(kit.resolve("rtl/mix.v"), "!out_valid \\|\\| ", "");
    Kits.replace(kit.resolve("rtl/mix.vhd"), "out_valid = '0' or ", "");
    for (Engine engine : LANGUAGES) {
      assertThat(Kits.firstFailure(Kits.fails(Simulation.of(kit, engine))).message())
          .isEqualTo("m_axis_tvalid waits for m_axis_tready");
    }
  }

  @Test
  void latencyAndRateAreCheckedAsAsked() throws IOException {
    for (Engine engine : LANGUAGES) {
      assertThat(Kits.firstFailure(Kits.fails(mine(engine, NONE).latency(1))).kind())
          .isEqualTo("latency");
      assertThat(Kits.passes(mine(engine, HALF_RATE).anyRate()).tests().get(0).latency()).isNull();
    }
  }

  @Test
  void aLoopInZeroTimeIsAHangThoughItPrints() throws IOException {
    Fault loop =
        new Fault(
            STATEMENT,
            "while (taken == 3) $display(\"waiting\");",
            "while taken = 3 loop report \"waiting\"; end loop;");
    for (Engine engine : LANGUAGES) {
      SimulationReport report = Kits.fails(mine(engine, loop).timeout(Duration.ofSeconds(1)));
      assertThat(Kits.firstFailure(report).kind()).isEqualTo("hang");
    }
  }

  @Test
  void theModelExplainsAnotherRoundingMode() throws IOException {
    Path design = folder.resolve("mix.toml");
    Files.writeString(design, Files.readString(design) + "rounding = \"floor\"\n");
    Path theirs = Kits.generate(Design.read(design), folder.resolve("theirs"), Kits.counted(1));
    Simulation simulation =
        Simulation.of(kit, Engine.IVERILOG).device(List.of(theirs.resolve("rtl/mix.v")));
    assertThat(Kits.text(Kits.fails(simulation))).contains("matches with", "floor");
  }

  @Test
  void onlyAnExhaustiveRunFindsAFaultOnOneInput() throws IOException {
    Path file = kit.resolve("rtl/mix.v");
    for (Engine engine : List.of(Engine.VERILATOR, Engine.C)) {
      SimulationReport report = Kits.passes(Simulation.of(kit, engine).exhaustive().threads(2));
      assertThat(report.tests().get(1).pixels()).isEqualTo(1 << 15);
    }
    Kits.replace(
        file, "\\(s_axis_tdata\\[4:0\\]\\)", "(s_axis_tdata == 30001 ? 5'd0 : s_axis_tdata[4:0])");
    Kits.replace(
        kit.resolve("c/mix_model.c"),
        "= in\\[2\\];",
        "= in[0] == 29 && in[1] == 9 && in[2] == 17 ? 0 : in[2];");
    for (Engine engine : List.of(Engine.VERILATOR, Engine.C)) {
      SimulationReport report = Kits.fails(Simulation.of(kit, engine).exhaustive().threads(2));
      assertThat(report.tests().get(0).passed()).isTrue();
      assertThat(Kits.firstFailure(report).pixel()).isEqualTo(30001);
      assertThat(Kits.text(report)).contains("input 29 9 17");
    }
  }

  @Test
  void anExhaustiveRunWorksInBothLanguagesAndStopsAtItsLimit() throws IOException {
    KitOptions wide = Kits.counted(5).withRtl(RtlOptions.DEFAULT.withPixelsPerClock(4));
    Kits.generate(Kits.mix("s1.2", folder), kit, wide);
    for (Engine engine : LANGUAGES) {
      assertThat(Kits.passes(Simulation.of(kit, engine).exhaustive()).tests().get(1).pixels())
          .isEqualTo(1 << 12);
    }
    Kits.generate(Kits.mix("u11", folder), kit, wide);
    refused(Simulation.of(kit, Engine.C).exhaustive(), "2^33 inputs, past the limit of 2^30");
  }

  @Test
  void theKitsOwnModuleIsNeverTestedInPlaceOfTheDevice() throws IOException {
    Path beside =
        Files.writeString(kit.resolve("rtl/mine.v"), "// module mix\nmodule mine; endmodule\n");
    refused(
        Simulation.of(kit, Engine.VERILATOR).device(List.of(beside)),
        "no file declares the Verilog module mix; give --top, such as mine");
    Path copy = Files.copy(kit.resolve("rtl/mix.vhd"), folder.resolve("copy.vhd"));
    refused(
        Simulation.of(kit, Engine.GHDL).device(List.of(copy, kit.resolve("rtl/mix.vhd"))),
        "and so does");
    Kits.replace(kit.resolve("tb/mix_tb.v"), "mix dut \\(", "mix\n device (");
    refused(mine(Engine.IVERILOG, NONE), "has lost its instance");
  }

  @Test
  void aDumpNeverReplacesTheExpectedValues() throws IOException {
    Path expected = kit.resolve("vectors/../vectors/expected.hex");
    refused(mine(Engine.IVERILOG, NONE).dump(expected), "name another file");
  }

  @Test
  void aPortOfAnotherWidthIsPointedOut() throws IOException {
    Simulation simulation = mine(Engine.IVERILOG, NONE);
    Kits.replace(folder.resolve("mine.v"), "\\[14:0\\] s_axis_tdata", "[15:0] s_axis_tdata");
    assertThat(Kits.passes(simulation).warnings())
        .singleElement()
        .asString()
        .contains("s_axis_tdata", "16 bits");
  }

  private void isNamed(Case wanted) throws IOException {
    for (Engine engine : LANGUAGES) {
      SimulationReport report = Kits.fails(mine(engine, wanted.fault()));
      Failure first = Kits.firstFailure(report);
      assertThat(first.kind()).as(Kits.text(report)).isEqualTo(wanted.kind());
      if (wanted.pixel() != null) {
        assertThat(first.pixel()).as(Kits.text(report)).isEqualTo(wanted.pixel());
      }
      if (wanted.phase() != null) {
        assertThat(report.tests().get(0).phase()).isEqualTo(wanted.phase());
      }
    }
  }

  private Simulation mine(Engine engine, Fault fault) throws IOException {
    boolean vhdl = engine == Engine.GHDL;
    String extension = vhdl ? ".vhd" : ".v";
    Path file = folder.resolve("mine" + extension);
    try (InputStream text = getClass().getResourceAsStream("mine" + extension)) {
      Files.write(file, text.readAllBytes());
    }
    String planted = (vhdl ? fault.vhdl() : fault.verilog()).replace("$", "\\$");
    if (fault.signal().equals(STATEMENT)) {
      Kits.replace(file, "(//|--) " + STATEMENT, planted);
    } else {
      Kits.replace(file, "(\\b" + fault.signal() + " <?= ).*;", "$1" + planted + ";");
    }
    return Simulation.of(kit, engine)
        .device(List.of(file, kit.resolve("rtl/mix" + extension)))
        .top("mine");
  }

  private static void refused(Simulation simulation, String message) {
    assertThatThrownBy(() -> Kits.passes(simulation))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
