package huebit.vectors.romfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import huebit.vectors.RomFile;
import huebit.vectors.RomFormat;
import huebit.vectors.RomImage;
import huebit.vectors.RomOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Makes, writes and reads images in memory. */
final class Images {
  private Images() {}

  /** Random words, among them the extremes. */
  static RomImage random(int width, int depth, Random random) {
    List<BigInteger> words =
        Stream.generate(
                () ->
                    switch (random.nextInt(6)) {
                      case 0 -> BigInteger.ZERO;
                      case 1 -> Patterns.masked(BigInteger.ONE.negate(), width);
                      case 2 -> BigInteger.ONE.shiftLeft(random.nextInt(width));
                      default -> new BigInteger(width, random);
                    })
            .limit(depth)
            .toList();
    return RomImage.of(width, depth, words::get);
  }

  static byte[] bytes(RomImage image, RomFormat format, RomOptions options) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      RomWriter.write(image, "gains", options.withFormat(format), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  static RomFile read(String name, byte[] bytes, int width, RomOptions options) {
    Path file = Path.of(name);
    return Gaps.reported(
        file, RomReader.read(RomSource.of(file, bytes), OptionalInt.of(width), options));
  }

  static RomFile read(String name, String text, int width) {
    return read(name, text.getBytes(UTF_8), width, RomOptions.DEFAULT);
  }

  /** Each word in decimal, with x for an unknown one and - for a missing one. */
  static String words(RomImage image) {
    return String.join(
        " ",
        LongStream.range(image.start(), image.end())
            .mapToObj(
                at -> image.word(at).map(String::valueOf).orElse(image.isUnknown(at) ? "x" : "-"))
            .toList());
  }
}
