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
  @Option(
      names = "--layout",
      paramLabel = "FILE",
      description = "A layout file, for ROM files that are not arranged as a kit's are.")
  @Nullable Path file;

  @Mixin RomReadOptions reading;

  Roms roms(Design design) {
    return Roms.of(
        design, file == null ? RomLayout.DEFAULT : RomLayout.read(file), reading.options());
  }
}
