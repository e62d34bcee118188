package huebit.vectors.romfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import huebit.io.BadInputException;
import huebit.vectors.RomFormat;
import huebit.vectors.RomImage;
import huebit.vectors.RomOptions;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Damaged files give a result or a located error, in little time and memory. */
class RomFuzzTest {
  private static final int TRIES = Integer.getInteger("huebit.fuzz", 600);
  private static final List<String> SPLINTERS =
      List.of(
          "@",
          "@ffffff ",
          "FFFFFFFFFFFFFFFFFFFFFF",
          "99999999999",
          "16777216",
          "-",
          "+",
          "_",
          "x",
          "0x",
          "/*",
          "*/",
          "//",
          "#",
          "%",
          "--",
          ";",
          ":",
          ",",
          "=",
          "[",
          "]",
          "..",
          "{",
          "}",
          " ",
          "\n",
          "\r",
          "\0",
          "\377\376",
          "\331\243",
          "[0..fff]:0;",
          "END",
          "#Width=0\n",
          "S9",
          "S",
          ":02000004FFFFFC\n",
          "radix=10;",
          "WIDTH=1024;");

  @ParameterizedTest
  @EnumSource
  @Timeout(600)
  void damagedFilesNeverCrash(RomFormat format) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Random random = new Random(format.label().hashCode());
    int refused = 0;
    for (int i = 0; i < TRIES; i++) {
      int width = 1 + random.nextInt(80);
      RomImage image = Images.random(width, 1 + random.nextInt(8), random);
      byte[] bytes = damaged(Images.bytes(image, format, RomOptions.DEFAULT), random);
      RomOptions options =
          random.nextInt(4) == 0 ? RomOptions.DEFAULT.withFormat(format) : RomOptions.DEFAULT;
      Path name = Path.of(random.nextBoolean() ? "rom" : "rom." + format.extension());
      OptionalInt given = random.nextInt(8) == 0 ? OptionalInt.empty() : OptionalInt.of(width);
      long before = threads.getCurrentThreadAllocatedBytes();
      try {
        RomImage read = RomReader.read(RomSource.of(name, bytes), given, options).image();
        assertThat(read.end() - read.start()).isBetween(1L, (long) RomImage.MAX_DEPTH);
      } catch (BadInputException e) {
        assertThat(e.getMessage())
            .startsWith(name + ": ")
            .doesNotContain("\n")
            .hasSizeLessThan(400);
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(new String(bytes, ISO_8859_1), e);
      }
      assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(32L << 20);
    }
    assertThat(refused).isStrictlyBetween(0, TRIES);
  }

  private static byte[] damaged(byte[] bytes, Random random) {
    StringBuilder text = new StringBuilder(new String(bytes, ISO_8859_1));
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 30));
      switch (random.nextInt(6)) {
        case 0 -> text.delete(from, to);
        case 1 -> text.insert(from, text.substring(from, to));
        case 2 -> text.replace(from, to, String.valueOf((char) random.nextInt(256)));
        case 3 -> text.setLength(from);
        default -> text.insert(from, SPLINTERS.get(random.nextInt(SPLINTERS.size())));
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }
}
