package huebit.cli;

import huebit.vectors.RomFile;
import huebit.vectors.RomOptions;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A ROM file that is read without a design. */
final class RomInput {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A ROM file, or - for standard input.")
  Path file;

  @Option(
      names = "--width",
      paramLabel = "W",
      description = "Bits in a word, 1 to 1024. Needed unless the file declares it.")
  @Nullable Integer width;

  @Mixin RomReadOptions reading;

  RomOptions options() {
    return reading.options();
  }

  RomFile read(RomOptions options, Consumer<String> warn) {
    RomFile rom =
        RomFile.read(file, width == null ? OptionalInt.empty() : OptionalInt.of(width), options);
    rom.warnings().forEach(warn);
    return rom;
  }
}
