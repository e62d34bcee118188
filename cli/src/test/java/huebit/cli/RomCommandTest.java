package huebit.cli;

import static huebit.cli.Run.huebit;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rom commands and {@code --rom}, as a user chains them. */
class RomCommandTest {
  @TempDir Path temporary;
  private Path folder;
  private Path design;

  @BeforeEach
  void writeDesign() throws IOException {
    folder = Files.createDirectory(temporary.resolve("my roms"));
    design =
        write(
            "warm.toml",
            "input = 'u6'\n[[stage]]\nkind = 'six-hue'\nhue.yellow = [0, -0.125, 0]\n");
  }

  @Test
  void dumpPrintsDefinedWordsAndReportsTheRest() throws IOException {
    Path file = write("a.mem", "3ff 2x0 @3 7\n");
    Run run = huebit("rom", "dump", file, "--width", 10);
    assertThat(run.exited(0)).isEqualTo("0 1023\n3 7\n");
    assertThat(run.err())
        .contains("unknown (x or z) bits at address 1", "missing words at address 2");
    JsonNode json = json(huebit("rom", "dump", file, "--width", 10, "--json").exited(0));
    assertThat(json.at("/words/1/address").asInt()).isEqualTo(3);
    assertThat(json.at("/unknown/0").asInt()).isOne();
    assertThat(huebit("rom", "dump", file).refused()).contains("--width");
    assertThat(huebit("rom", "dump", file, "--width", 0).refused()).contains("1 to 1024");
    assertThat(huebit("rom", "dump", file, "--format", "elf").refused()).contains("intel-hex");
  }

  @Test
  void convertGoesByExtensionOrFlag() throws IOException {
    Path coe = write("a.coe", "radix=10;\ncoefdata=1,-2;\n");
    huebit("rom", "convert", coe, folder.resolve("b.mif"), "--width", 10).exited(0);
    assertThat(huebit("rom", "dump", folder.resolve("b.mif")).exited(0)).isEqualTo("0 1\n1 1022\n");
    Path out = folder.resolve("c.hex");
    huebit(
            "rom",
            "convert",
            coe,
            out,
            "--width",
            10,
            "--format",
            "intel-hex",
            "--addressing",
            "words")
        .exited(0);
    assertThat(out).hasContent(":020000000001FD\n:0200010003FEFC\n:00000001FF\n");
    huebit(
            "rom",
            "convert",
            out,
            folder.resolve("d.bin"),
            "--width",
            10,
            "--output-byte-order",
            "little")
        .exited(0);
    assertThat(folder.resolve("d.bin")).hasBinaryContent(new byte[] {1, 0, (byte) 0xfe, 3});
    assertThat(huebit("rom", "convert", coe, folder.resolve("e.txt"), "--width", 10).refused())
        .contains("--format");
    huebit("rom", "convert", write("f.hex", "@1 5\n"), coe, "--width", 4, "--fill", "0xf")
        .exited(0);
    assertThat(huebit("rom", "dump", coe, "--width", 4).exited(0)).isEqualTo("0 15\n1 5\n");
  }

  @Test
  void aTeamsContentsAreVerifiedRunAndDecoded() throws IOException {
    Path layout = write("layout.toml", "packing = 16\n");
    Path roms = folder.resolve("roms");
    huebit("rom", "write", design, "-o", roms, "--format", "coe", "--layout", layout).exited(0);
    assertThat(huebit("rom", "verify", design, roms, "--layout", layout).exited(0))
        .contains("PASS");

    Path gains = roms.resolve("coefficients.coe");
    Files.writeString(gains, Files.readString(gains).replace("0f80", "0d00"));
    JsonNode verdict =
        json(huebit("rom", "verify", design, gains, "--layout", layout, "--json").exited(1));
    assertThat(verdict.at("/wrong_words/0/meaning").asText())
        .isEqualTo("hue.yellow, green channel");
    // At full yellow, green is 63 x 0.25, rounded to 16, instead of 63 x 0.875, rounded to 55.
    assertThat(verdict.at("/effect/max_error").asInt()).isEqualTo(55 - 16);

    String rom = "coefficients=" + gains;
    assertThat(huebit("eval", design, 40, 40, 0, "--rom", rom, "--layout", layout).exited(0))
        .isEqualTo("40 10 0\n");
    assertThat(huebit("eval", design, 1, 1, 1, "--rom", "gains=" + gains).refused())
        .contains("coefficients (45 x 12)");
    assertThat(huebit("rom", "decode", design, roms, "--layout", layout).exited(0))
        .contains("hue.yellow = [0.0, -0.75, 0.0]");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static JsonNode json(String text) throws IOException {
    return new ObjectMapper().readTree(text);
  }
}
