package huebit.cli;

import huebit.vectors.RomFormat;
import java.nio.file.Path;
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
      description = "The format to write, named as for --from. Default: readmemh.")
  RomFormat format = RomFormat.READMEMH;

  @Mixin LayoutOptions layout;

  @Override
  int run() {
    layout
        .roms(DesignOptions.read(design, this::warn))
        .write(folder, format)
        .forEach(file -> print("wrote " + file));
    return Status.DONE;
  }
}
