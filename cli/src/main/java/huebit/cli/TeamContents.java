package huebit.cli;

import huebit.vectors.Roms;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A design, and the ROM file or folder that is held against it. */
final class TeamContents {
  @Parameters(index = "0", paramLabel = "DESIGN", description = "The design file.")
  Path design;

  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description = "A ROM file, a folder of files named after the memories, or a kit.")
  Path path;

  @Option(
      names = "--memory",
      paramLabel = "NAME",
      description = "Which memory it is. Default: by the file's name, then by its words.")
  @Nullable String memory;

  @Mixin LayoutOptions layout;

  Roms roms(Consumer<String> warnings) {
    return layout.roms(DesignOptions.read(design, warnings));
  }

  Roms.Source source() {
    return new Roms.Source(path, Optional.ofNullable(memory));
  }
}
