package huebit.cli;

import huebit.vectors.RomFormat;
import huebit.vectors.Roms;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "write",
    description = "Write a design's ROM files alone, in any format and layout.",
    footer = "  huebit rom write examples/warm_yellow.toml -o roms --format coe")
final class RomWriteCommand extends Action {
  @Parameters(index = "0", paramLabel = "DESIGN", description = "The design file.")
  Path design;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FOLDER",
      description = "Where the files go, each named after its memory.")
  Path folder;

  @Option(
      names = {"--format", "--rom-format"},
      paramLabel = "FORMAT",
      converter = RomFormats.class,
      completionCandidates = RomFormats.class,
      description = "One of: ${COMPLETION-CANDIDATES}. Default: readmemh.")
  RomFormat format = RomFormat.READMEMH;

  @Option(names = "--layout", paramLabel = "FILE", description = LayoutOptions.DESCRIPTION)
  @Nullable Path layout;

  @Mixin RomByteOptions bytes;

  @Override
  int run() {
    Roms.of(DesignOptions.read(design, this::warn), LayoutOptions.read(layout), bytes.options())
        .write(folder, format)
        .forEach(file -> print("wrote " + file));
    return Status.DONE;
  }
}
