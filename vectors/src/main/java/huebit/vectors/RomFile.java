package huebit.vectors;

import huebit.io.BadInputException;
import huebit.io.output.WholeFile;
import huebit.io.text.Words;
import huebit.vectors.romfile.Gaps;
import huebit.vectors.romfile.RomReader;
import huebit.vectors.romfile.RomSource;
import huebit.vectors.romfile.RomWriter;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * A ROM file that has been read, and the way to read and write one. Every method throws {@link
 * BadInputException}, with the line, for a file that cannot be used.
 *
 * @param format as told from the content, or as given
 * @param warnings missing and unknown words, and what other tools would read differently
 */
public record RomFile(RomFormat format, RomImage image, List<String> warnings) {
  public RomFile {
    warnings = List.copyOf(warnings);
  }

  /** Reads words of {@code width} bits; the path {@code -} is standard input. */
  public static RomFile read(Path file, int width) {
    return read(file, OptionalInt.of(width), RomOptions.DEFAULT);
  }

  /** Reads a file; the width may be left out where the file declares it. */
  public static RomFile read(Path file, OptionalInt width, RomOptions options) {
    return Gaps.reported(file, RomReader.read(RomSource.of(file), width, options));
  }

  /**
   * Writes an image whole or not at all. Unknown words are refused, as are gaps in a plain list.
   */
  public static void write(RomImage image, Path file, RomOptions options, Consumer<String> warn) {
    RomFormat format =
        options
            .format()
            .or(() -> RomFormat.ofName(file))
            .orElseThrow(
                () ->
                    BadInputException.in(
                        file,
                        "the extension names no ROM format; give --format "
                            + Words.either(RomFormat.labels())));
    RomImage writable = Gaps.fitted(image, format, file, warn);
    String name = String.valueOf(file.getFileName()).replaceFirst("\\..*", "");
    WholeFile.writeBytes(
        file, out -> RomWriter.write(writable, name, options.withFormat(format), out));
  }

  /** The image with {@code value} in place of every missing or unknown word. */
  public RomImage filled(BigInteger value) {
    return Gaps.filled(image, value);
  }
}
