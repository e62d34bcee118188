package huebit.cli;

import static huebit.cli.Run.huebit;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import huebit.vectors.RomFormat;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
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
    assertThat(huebit("rom", "convert", coe, "-", "--width", 10, "--format", "coe").refused())
        .contains("name a file to write");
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
    assertThat(huebit("rom", "decode", design, roms, "-o", design).refused())
        .contains("the input as well");
    assertThat(huebit("rom", "decode", design, gains, "-o", gains).refused())
        .contains("the input as well");
  }

  @Test
  void aKitsRomsPassInEveryFormatAndUnderALayout() throws IOException {
    Path kit = folder.resolve("kit");
    Path layout = write("layout.toml", "words_per_address = 3\n");
    huebit(
            "generate",
            design,
            "-o",
            kit,
            "--count",
            8,
            "--search",
            "none",
            "--layout",
            layout,
            "--rom-format",
            String.join(",", RomFormat.labels()))
        .exited(0);
    JsonNode verdict =
        json(huebit("rom", "verify", design, kit.resolve("rom"), "--json").exited(0));
    assertThat(verdict.get("files")).hasSize(2 * RomFormat.values().length);
    assertThat(huebit("rom", "verify", design, kit, "--layout", layout).exited(0))
        .contains("15 words of 36 bits");

    Path mif = kit.resolve("rom/coefficients.mif");
    Files.writeString(mif, Files.readString(mif).replace("F80", "F81"));
    assertThat(huebit("rom", "verify", design, kit).exited(1))
        .contains("hue.yellow, green channel");
  }

  @Test
  void applyAndGenerateRunOnATeamsContents() throws IOException {
    Path theirs = write("theirs.toml", Files.readString(design).replace("-0.125", "-0.75"));
    huebit("rom", "write", theirs, "-o", folder).exited(0);
    String rom = "coefficients=" + folder.resolve("coefficients.hex");
    BufferedImage yellow = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    yellow.setRGB(0, 0, 0xffff00);
    Path in = folder.resolve("in.png");
    Path out = folder.resolve("out.png");
    ImageIO.write(yellow, "png", in.toFile());
    huebit("apply", design, in, out, "--rom", rom).exited(0);
    // Green is 16 of 63.
    assertThat(ImageIO.read(out.toFile()).getRGB(0, 0)).isEqualTo(0xffff4100);

    Path kit = folder.resolve("kit");
    huebit("generate", design, "-o", kit, "--count", 20, "--search", "none", "--rom", rom)
        .exited(0);
    huebit("rom", "verify", theirs, kit).exited(0);
    huebit("rom", "verify", design, kit).exited(1);
    huebit(
            "compare",
            theirs,
            "--input",
            kit.resolve("vectors/input.hex"),
            "--actual",
            kit.resolve("vectors/expected.hex"))
        .exited(0);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static JsonNode json(String text) throws IOException {
    return new ObjectMapper().readTree(text);
  }
}
