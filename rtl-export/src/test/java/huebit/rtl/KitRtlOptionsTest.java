package huebit.rtl;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.rtl.RtlOptions.Padding;
import huebit.rtl.Simulation.Engine;
import huebit.testkit.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each RTL option, through the kit's own testbenches. */
class KitRtlOptionsTest {
  private static final RtlOptions PLAIN = RtlOptions.DEFAULT;
  private static final List<Engine> LANGUAGES = List.of(Engine.IVERILOG, Engine.GHDL);

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> eachOptionPassesInBothLanguages() {
    return Stream.of(
            PLAIN.withPipelineDepth(1),
            PLAIN.withPipelineDepth(40),
            PLAIN.withPixelsPerClock(2).withPadding(Padding.WORD),
            PLAIN.withPixelsPerClock(4),
            PLAIN.withInputOrder("1,2,0").withOutputOrder("reversed"),
            PLAIN.withPadding(Padding.CHANNEL),
            PLAIN.withAxiLite(true).withPipelineDepth(2))
        .map(options -> DynamicTest.dynamicTest(options.toString(), () -> run(options)));
  }

  @Test
  void allOptionsTogetherPassInVerilatorAndItsScoreboard() throws IOException {
    Path kit =
        kit(
            PLAIN
                .withPixelsPerClock(2)
                .withInputOrder("reversed")
                .withOutputOrder("2,0,1")
                .withPadding(Padding.CHANNEL)
                .withAxiLite(true));
    Kits.passes(kit, Engine.VERILATOR, Engine.DPI);
  }

  /** Verilator takes a comment that starts with its name for a directive. */
  @Test
  void noCommentStartsWithTheDesignsName() throws IOException {
    Path kit = kit(PLAIN.withAxiLite(true));
    try (Stream<Path> files = Files.walk(kit)) {
      for (Path file : files.filter(path -> path.toString().matches(".*\\.s?v")).toList()) {
        assertThat(Files.readString(file)).doesNotContainPattern("(//|/\\*) *mix");
      }
    }
  }

  @Test
  void writableSixHueCoefficientsPass() {
    KitOptions options = Kits.counted(30).withRtl(PLAIN.withAxiLite(true));
    Kits.passes(Kits.generate(Kits.example("warm_yellow"), folder, options), Engine.IVERILOG);
  }

  @Test
  void theHeaderNamesTheRegistersThatTheTestbenchReads() throws IOException {
    Path kit = kit(PLAIN.withAxiLite(true));
    Files.writeString(
        folder.resolve("driver.c"),
        """
        #include <stdio.h>
        #include "mix_regs.h"
        #define READ(offset, value) printf("0%04x%08x\\n", offset, (unsigned)(value))
        int main(void) {
          READ(MIX_LAYOUT_OFFSET, MIX_LAYOUT_VALUE);
          READ(MIX_MATRIX_00_OFFSET, MIX_MATRIX_00_RESET);
          READ(MIX_MATRIX_20_OFFSET, MIX_MATRIX_20_RESET);
          return MIX_MATRIX_20_RESET != -13;
        }
        """);
    Program.run(folder, "gcc", "-std=c99", "-Wall", "-Werror", "-Ikit/c", "-odriver", "driver.c")
        .succeeded();
    List<String> reads = Program.run(folder, "./driver").succeeded().lines().toList();
    assertThat(Files.readAllLines(kit.resolve("vectors/registers/script.hex"))).containsAll(reads);
  }

  @Test
  void aWrongReadBackOrASwitchThatDoesNotHappenFails() throws IOException {
    Path kit = kit(PLAIN.withAxiLite(true));
    Path registers = kit.resolve("vectors/registers");
    Files.write(
        registers.resolve("after.hex"), Files.readAllBytes(registers.resolve("before.hex")));
    for (Engine engine : LANGUAGES) {
      assertThat(Kits.fails(Simulation.of(kit, engine)).tests().get(0).phase()).isEqualTo("switch");
    }
    Kits.editLine(registers.resolve("script.hex"), 1, Kits::flipped);
    for (Engine engine : LANGUAGES) {
      assertThat(Kits.firstFailure(Kits.fails(Simulation.of(kit, engine))).kind())
          .isEqualTo("register");
    }
  }

  @Test
  void aRegisterThatLoadsWithoutAHandshakeFails() throws IOException {
    Path kit = kit(PLAIN.withAxiLite(true));
    Kits.replace(kit.resolve("rtl/mix.v"), "writing && (to_coefficient)", "$1");
    Kits.replace(kit.resolve("rtl/mix.vhd"), "writing = '1' and (to_coefficient)", "$1");
    for (Engine engine : LANGUAGES) {
      assertThat(Kits.fails(Simulation.of(kit, engine)).tests().get(0).phase())
          .isEqualTo("writing");
    }
  }

  @Test
  void aDeviceWithAnotherChannelOrderFails() throws IOException {
    Path other = Files.copy(kit(PLAIN).resolve("rtl/mix.v"), folder.resolve("other.v"));
    Simulation simulation =
        Simulation.of(kit(PLAIN.withOutputOrder("reversed")), Engine.IVERILOG)
            .device(List.of(other));
    assertThat(Kits.text(Kits.fails(simulation))).containsIgnoringCase("order");
  }

  private void run(RtlOptions options) throws IOException {
    Path kit = kit(options);
    for (Engine engine : LANGUAGES) {
      SimulationReport.Test test = Kits.passes(Simulation.of(kit, engine)).tests().get(0);
      assertThat(test.pixels()).isEqualTo(61);
      options.pipelineDepth().ifPresent(depth -> assertThat(test.latency()).isEqualTo(depth));
    }
  }

  /** Neither its pixels nor its count of vectors fill whole bytes or beats. */
  private Path kit(RtlOptions options) throws IOException {
    return Kits.generate(
        Kits.mix("s1.3", folder), folder.resolve("kit"), Kits.counted(61).withRtl(options));
  }
}
