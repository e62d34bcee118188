package huebit.rtl;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.testkit.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The kit tests itself with make alone. */
class KitMakefileTest {
  /** Verilator's library takes most of the time, and far less of it unoptimised. */
  private static final List<String> MAKE =
      List.of("make", "-sC", "tb", "OPT_FAST=-O0", "OPT_GLOBAL=-O0");

  /** Stands where Verilator's makefile allows ccache, so that three builds share its library. */
  private static final String COMPILE_ONCE =
      """
      for word; do object=$source source=$word; done
      kept=$(dirname "$0")/$object
      case $object in verilated*) ;; *) exec "$@" ;; esac
      if [ -f "$kept" ]; then cp "$kept" .; else "$@" && cp "$object" "$kept"; fi
      """;

  @TempDir Path folder;
  private Path kit;

  @BeforeEach
  void generate() throws IOException {
    kit = Kits.generate(Kits.mix("u4", folder), folder.resolve("Jo's kit"), Kits.counted(50));
  }

  @Test
  void everyTargetPassesAndCleanLeavesTheKit() throws IOException {
    String cache = "OBJCACHE=sh " + Files.writeString(folder.resolve("once.sh"), COMPILE_ONCE);
    List<String> lines = make("all", "exhaustive", cache).succeeded().lines().toList();
    assertThat(lines).filteredOn(line -> line.contains("PASS: ")).hasSize(8);
    assertThat(lines).contains("PASS: 4096 pixels", "PASS: 20000 pixels");
    make("clean").succeeded();
    assertThat(kit.resolve("tb/build")).doesNotExist();
    assertThat(Kit.open(kit).changedFiles()).isEmpty();
  }

  @Test
  void aWrongValueFailsMake() throws IOException {
    Kits.editLine(kit.resolve("vectors/expected.hex"), 7, Kits::flipped);
    for (String target : List.of("iverilog", "ghdl", "c")) {
      Program run = make(target);
      assertThat(run.status()).isNotZero();
      assertThat(run.output()).contains("ERROR wrong: pixel 7:");
    }
  }

  @Test
  void itRunsATeamsOwnDeviceAndOneThatEndsEarlyFails() throws IOException {
    for (String extension : List.of(".v", ".vhd")) {
      String rtl = Files.readString(kit.resolve("rtl/mix" + extension));
      Files.writeString(folder.resolve("mine" + extension), rtl.replace("mix", "mine"));
    }
    make("iverilog", "DUT=../mine.v", "TOP=mine", "WAVES=1").succeeded();
    make("ghdl", "DUT=../mine.vhd", "TOP=mine").succeeded();
    assertThat(kit.resolve("tb/build/iverilog.vcd")).isNotEmptyFile();
    Kits.replace(
        folder.resolve("mine.v"),
        "endmodule",
        "initial #200 begin \\$display(\"PASSED\"); \\$finish; end\nendmodule");
    assertThat(make("iverilog", "DUT=../mine.v", "TOP=mine").status()).isNotZero();
  }

  private Program make(String... arguments) {
    List<String> command = new ArrayList<>(MAKE);
    command.addAll(List.of(arguments));
    return Program.run(kit, "", command);
  }
}
