package huebit.vectors.romfile;

import static huebit.vectors.romfile.Images.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.io.BadInputException;
import huebit.vectors.RomFile;
import huebit.vectors.RomFormat;
import huebit.vectors.RomImage;
import huebit.vectors.RomOptions;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoundTripTest {
  @Property(generation = GenerationMode.EXHAUSTIVE)
  void everyFormatKeepsWordsOfEveryWidth(
      @ForAll RomFormat format, @ForAll @IntRange(min = 1, max = 64) int width) {
    Random random = new Random(width);
    for (int depth : new int[] {1, 2, 3, 40}) {
      roundTrip(Images.random(width, depth, random), format, RomOptions.DEFAULT);
    }
  }

  @Property(seed = "1", tries = 200)
  void wideWordsSurviveInEitherByteOrder(
      @ForAll RomFormat format,
      @ForAll @IntRange(min = 9, max = 1024) int width,
      @ForAll boolean little,
      @ForAll long seed) {
    RomOptions options =
        RomOptions.DEFAULT.withByteOrder(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    roundTrip(Images.random(width, 9, new Random(seed)), format, options);
  }

  @Property(generation = GenerationMode.EXHAUSTIVE)
  void hexWordsThatLookBinaryStayHex(@ForAll RomFormat format) {
    long[] words = {0x10, 0x01, 0x11, 0};
    roundTrip(RomImage.of(8, 4, at -> BigInteger.valueOf(words[at])), format, RomOptions.DEFAULT);
  }

  @Test
  void loadFilesCrossSixtyFourKilobytes() {
    RomImage image = Images.random(20, 70_000, new Random(1));
    for (RomFormat format : List.of(RomFormat.INTEL_HEX, RomFormat.QUARTUS_HEX, RomFormat.SREC)) {
      roundTrip(image, format, RomOptions.DEFAULT);
    }
  }

  @Test
  void gapsAreKeptOrRefused(@TempDir Path folder) {
    RomFile sparse = Images.read("a.hex", "@2 5a 6b 7c @9 1\n", 8);
    List<RomFormat> refusing = new ArrayList<>();
    for (RomFormat format : RomFormat.values()) {
      Path file = folder.resolve("b." + format.extension());
      try {
        RomFile.write(sparse.image(), file, RomOptions.DEFAULT, warning -> {});
        RomImage read = RomFile.read(file, 8).image();
        assertThat(words(read)).endsWith("90 107 124 - - - - 1");
        assertThat(read.end()).isEqualTo(10);
      } catch (BadInputException e) {
        assertThat(e).hasMessageContainingAll("addresses 0 to 1, 5 to 8", "--fill");
        assertThat(file).doesNotExist();
        refusing.add(format);
      }
    }
    assertThat(refusing)
        .containsExactly(RomFormat.COE, RomFormat.XILINX_MIF, RomFormat.BINARY, RomFormat.C_HEADER);
    assertThat(words(sparse.filled(BigInteger.TWO))).isEqualTo("2 2 90 107 124 2 2 2 2 1");
  }

  @Test
  void fillingKeepsTheAddressesOfALoadFile() {
    RomFile late = Images.read("a.srec", "S10500020102F5\nS9030000FC\n", 8);
    assertThat(words(late.filled(BigInteger.TEN))).isEqualTo("10 10 1 2");
  }

  @Test
  void unknownBitsAreNeverWrittenAsNumbers(@TempDir Path folder) {
    RomImage image = Images.read("a.hex", "12\n3x\n", 8).image();
    assertThatThrownBy(
            () -> RomFile.write(image, folder.resolve("b.mif"), RomOptions.DEFAULT, w -> {}))
        .hasMessageContaining("unknown (x or z) bits at address 1");
  }

  @Test
  void wordsPastTheHeapBudgetGoToATemporaryFile() {
    WordStore store = new WordStore(1024);
    for (long page = 0; page < 300; page++) {
      store.put(page << 10, BigInteger.valueOf(page).shiftLeft(1000));
    }
    for (long page = 0; page < 300; page++) {
      assertThat(store.word(page << 10)).contains(BigInteger.valueOf(page).shiftLeft(1000));
      assertThat(store.word((page << 10) + 1)).isEmpty();
    }
  }

  private static void roundTrip(RomImage image, RomFormat format, RomOptions options) {
    byte[] bytes = Images.bytes(image, format, options);
    RomFile read = Images.read("rom." + format.extension(), bytes, image.width(), options);
    assertThat(words(read.image())).as("%s", format).isEqualTo(words(image));
  }
}
