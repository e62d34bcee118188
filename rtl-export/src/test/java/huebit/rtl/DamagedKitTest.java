package huebit.rtl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.io.BadInputException;
import huebit.model.Design;
import huebit.rtl.Simulation.Engine;
import huebit.rtl.SimulationReport.Failure;
import huebit.testkit.Project;
import huebit.testkit.RandomDesigns;
import huebit.vectors.RomFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A kit whose files have been changed must not pass. */
class DamagedKitTest {
  private static final int COUNT = 50;
  private static final List<Engine> HDL = List.of(Engine.IVERILOG, Engine.GHDL);
  private static final List<Engine> READERS = List.of(Engine.IVERILOG, Engine.GHDL, Engine.C);

  @TempDir Path folder;
  private Path kit;
  private Path input;
  private Path expected;
  private Path rom;

  @BeforeEach
  void generate() throws IOException {
    kit = Kits.generate(Kits.mix("u6", folder), folder.resolve("kit"), Kits.counted(COUNT));
    input = kit.resolve("vectors/input.hex");
    expected = kit.resolve("vectors/expected.hex");
    rom = kit.resolve("rom/matrix.hex");
  }

  @Test
  void aChangedExpectedValueIsNamedAndBlamed() throws IOException {
    Kits.editLine(expected, 17, Kits::flipped);
    Kits.editLine(expected, COUNT - 1, Kits::flipped);
    for (Engine engine : List.of(Engine.IVERILOG, Engine.VERILATOR, Engine.GHDL, Engine.C)) {
      SimulationReport report = Kits.fails(Simulation.of(kit, engine));
      assertThat(Kits.text(report))
          .contains("2 errors in 50 pixels; the first wrong pixel is 17")
          .contains("The expected value is not the design's", "as the device does");
      assertThat(report.warnings())
          .containsExactly("vectors/expected.hex is not as huebit wrote it");
    }
  }

  @Test
  void aChangedRomWordFailsAtTheFirstPixelThatItChanges() throws IOException {
    Path other = otherContents();
    List<String> right = Files.readAllLines(expected);
    List<String> wrong = Files.readAllLines(other.resolve("vectors/expected.hex"));
    assertThat(other.resolve("vectors/input.hex")).hasSameBinaryContentAs(input);
    long first =
        IntStream.range(0, COUNT)
            .filter(i -> !right.get(i).equals(wrong.get(i)))
            .findFirst()
            .orElseThrow();
    Files.write(rom, Files.readAllBytes(other.resolve("rom/matrix.hex")));
    for (Engine engine : HDL) {
      SimulationReport report = Kits.fails(Simulation.of(kit, engine));
      assertThat(Kits.firstFailure(report).pixel()).isEqualTo(first);
      assertThat(Kits.text(report)).contains("FAIL roms", "address 4");
    }
  }

  @Test
  void otherContentsPassWithTheirOwnVectors() throws IOException {
    Path other = otherContents();
    for (String path : List.of("rom/matrix.hex", "vectors/input.hex", "vectors/expected.hex")) {
      Files.write(kit.resolve(path), Files.readAllBytes(other.resolve(path)));
    }
    assertThat(other.resolve("rtl/mix.v")).hasSameBinaryContentAs(kit.resolve("rtl/mix.v"));
    Kits.passes(kit, Engine.IVERILOG);
  }

  @Test
  void aWrongWordFailsEvenInARomFileThatTheRtlDoesNotLoad() throws IOException {
    Design table = Design.read(RandomDesigns.lut(1, 5, folder));
    Kits.generate(table, kit, Kits.counted(COUNT).withRomFormats(List.of(RomFormat.named("coe"))));
    Path flat = kit.resolve("rom/lut.hex");
    Kits.editLine(flat, 3, Kits::flipped);
    assertThat(Kits.text(Kits.fails(Simulation.of(kit, Engine.IVERILOG))))
        .contains("PASS vectors", "rom/lut.hex does not hold the design's words");
    Kits.editLine(flat, 3, word -> "// checked\n" + Kits.flipped(word));
    Kits.passes(kit, Engine.C);
    Kits.replace(kit.resolve("rom/lut_bank0.coe"), "\\p{XDigit}+;\\s*$", "0, 0;\n");
    assertThat(Kits.text(Kits.fails(Simulation.of(kit, Engine.C)))).contains("lut_bank0.coe");
  }

  @Test
  void romFilesOfEveryFormatAndLayoutSurviveACheckoutOnWindows() throws IOException {
    Path layout =
        Files.writeString(
            folder.resolve("layout.toml"),
            "format = 1\n[memory.matrix]\nfile = \"gains\"\nwords_per_address = 3\n");
    Kits.generate(
        Kits.mix("u6", folder),
        kit,
        Kits.counted(COUNT).withRomFormats(List.of(RomFormat.values())).withLayout(layout));
    for (String path : List.of("rom", "rom/layout")) {
      for (Path file : Project.list(kit.resolve(path), "")) {
        if (Files.isRegularFile(file) && !file.toString().endsWith(".bin")) {
          Files.writeString(file, Files.readString(file).replace("\n", "\r\n"));
        }
      }
    }
    assertThat(Kits.passes(Simulation.of(kit, Engine.C)).warnings()).hasSizeGreaterThan(10);
    Files.write(kit.resolve("rom/layout/gains.bin"), new byte[9]);
    assertThat(Kits.text(Kits.fails(Simulation.of(kit, Engine.C))))
        .contains("rom/layout/gains.bin does not hold");
  }

  @Test
  void aShortOrMissingRomFileFails() throws IOException {
    Files.write(rom, Files.readAllLines(rom).subList(0, 8));
    HDL.forEach(
        e -> assertThat(Kits.fails(Simulation.of(kit, e)).tests()).noneMatch(t -> t.passed()));
    Files.delete(rom);
    HDL.forEach(engine -> Kits.fails(Simulation.of(kit, engine)));
  }

  @Test
  void aChangedOperatorFails() throws IOException {
    Kits.replace(kit.resolve("rtl/mix.v"), "(<=[^;]*?) \\* ", "$1 + ");
    Kits.replace(kit.resolve("rtl/mix.vhd"), "(?m)^((?:(?!--).)*product.*) \\* ", "$1 * 0 * ");
    Kits.replace(kit.resolve("c/mix_model.c"), " \\* s->", " - s->");
    for (Engine engine : List.of(Engine.IVERILOG, Engine.GHDL, Engine.C)) {
      assertThat(Kits.text(Kits.fails(Simulation.of(kit, engine))))
          .contains("the first wrong pixel is");
    }
    assertThat(Kits.firstFailure(Kits.fails(Simulation.of(kit, Engine.DPI))).kind())
        .isEqualTo("wrong");
  }

  @Test
  void vectorFilesThatAreCutShortFail() throws IOException {
    Files.write(expected, Files.readAllLines(expected).subList(0, 20));
    failsAt(20, "expected.hex has no line for it");
    Files.write(input, Files.readAllLines(input).subList(0, 20));
    failsAt(20, "both vector files end before it");
    Files.writeString(input, "");
    failsAt(0, "input.hex has no line for it");
    Files.writeString(expected, "");
    failsAt(0, "both vector files end before it");
    Files.delete(expected);
    failsAt(0, "do not open");
  }

  @Test
  void aDamagedLineIsNoWildcard() throws IOException {
    String word = Files.readAllLines(expected).get(9);
    for (String damaged :
        List.of("xxxxx", word.substring(1), word + "0", "f" + word.substring(1))) {
      Kits.editLine(expected, 9, line -> damaged);
      failsAt(9, "expected.hex is damaged");
    }
  }

  @Test
  void windowsLineEndsAndCapitalsPass() throws IOException {
    for (Path file : List.of(input, expected, rom)) {
      String text = Files.readString(file).replace("\n", "\r\n");
      Files.writeString(file, text.replace('a', 'A').replace('f', 'F'));
    }
    Kits.passes(kit, Engine.IVERILOG, Engine.GHDL, Engine.C);
  }

  @Test
  void lostOrBrokenSourcesAreBadInput() throws IOException {
    Files.writeString(kit.resolve("rtl/mix.v"), "module mix(; endmodule\n");
    assertThatThrownBy(() -> Kits.passes(kit, Engine.IVERILOG))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("rtl/mix.v:1");
    Files.delete(kit.resolve("tb/mix_tb.vhd"));
    assertThatThrownBy(() -> Kits.passes(kit, Engine.GHDL)).hasMessageContaining("lost this file");
  }

  private Path otherContents() throws IOException {
    Kits.replace(folder.resolve("mix.toml"), "0\\.7", "0.65");
    return Kits.generate(
        Design.read(folder.resolve("mix.toml")), folder.resolve("other"), Kits.counted(COUNT));
  }

  private void failsAt(long pixel, String message) {
    for (Engine engine : READERS) {
      Failure failure = Kits.firstFailure(Kits.fails(Simulation.of(kit, engine)));
      assertThat(failure.message()).as(engine.toString()).contains(message);
      assertThat(failure.pixel()).isEqualTo(pixel);
    }
  }
}
