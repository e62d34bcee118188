package huebit.vectors.romfile;

import static huebit.vectors.romfile.Images.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.testkit.Project;
import huebit.vectors.RomFile;
import huebit.vectors.RomImage;
import java.math.BigInteger;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SharedRomsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "addresses_backwards.mem",
        "later_entry_wins.mif",
        "negative_decimal.coe",
        "no_final_newline.hex",
        "touching_comments.mem",
        "word_addressed.hex"
      })
  void awkwardFilesHoldTheSixWords(String name) {
    assertThat(words(read("cases/files/" + name, 10))).isEqualTo("1 1023 512 341 341 7");
  }

  @Test
  void badFilesAreReported() {
    Path files = Project.shared("cases/files");
    assertThatThrownBy(() -> RomFile.read(files.resolve("bad_too_wide.hex"), 10))
        .hasMessageContaining("line 2: 0x7ff needs 11 bits");
    assertThatThrownBy(() -> RomFile.read(files.resolve("bad_checksum.hex"), 10))
        .hasMessageContaining("line 2: the checksum");
    assertThat(words(read("cases/files/bad_unknown_bit.hex", 10))).isEqualTo("1 1023 x 341 341 7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cpu11_reg.coe", "cpu11_reg.mif", "cpu11_xilinx.mif"})
  void theFourRegisterFilesAgree(String name) {
    assertThat(words(read("data/roms/" + name, 16)))
        .isEqualTo(words(read("data/roms/cpu11_reg.mem", 16)));
  }

  @ParameterizedTest
  @CsvSource({
    "bincopy_imxrt.s19, 8, 0x80002000, 19368, 0x80006ba7, 1f",
    "cpu11_microcode.mif, 56, 0, 1024, 0, 2F805601F00067",
    "cpu11_reg.mem, 16, 0, 64, 16, e006",
    "ettus_hb47.coe, 18, 0, 47, 46, 3ffc2",
    "lattice_misc.mem, 16, 0, 8181, 0x1ff4, 2aa",
    "projf_sine.mem, 8, 0, 64, 32, b5"
  })
  void publicFilesAreWhole(String name, int width, long start, int depth, long at, String word) {
    RomImage image = read("data/roms/" + name, width);
    assertThat(image.start()).isEqualTo(start);
    assertThat(words(image).split(" ", -1)).hasSize(depth).doesNotContain("-", "x");
    assertThat(image.word(at)).contains(new BigInteger(word, 16));
  }

  @Test
  void verilatorsOwnSamples() {
    assertThat(words(read("data/roms/verilator_4state.mem", 1))).isEqualTo("0 1 x x x x");
    assertThat(words(read("data/roms/verilator_b.mem", 6)))
        .isEqualTo("2 3 4 5 6 7 - - 16 - - - 20 21");
  }

  private static RomImage read(String path, int width) {
    return RomFile.read(Project.shared(path), width).image();
  }
}
