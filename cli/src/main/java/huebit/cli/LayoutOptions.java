package huebit.cli;

import huebit.model.Design;
import huebit.vectors.RomLayout;
import huebit.vectors.Roms;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a design's memories lie in ROM files. */
final class LayoutOptions {
  static final String DESCRIPTION =
      "A layout file, for ROM files that are not arranged as a kit's are.";

  @Option(names = "--layout", paramLabel = "FILE", description = DESCRIPTION)
  @Nullable Path file;

  @Mixin RomReadOptions reading;

  Roms roms(Design design) {
    return Roms.of(design, read(file), reading.options());
  }

  static RomLayout read(@Nullable Path file) {
    return file == null ? RomLayout.DEFAULT : RomLayout.read(file);
  }
}
