package huebit.cli;

import huebit.io.BadInputException;
import huebit.io.output.WholeFile;
import huebit.model.Design;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "decode",
    description = "Turn ROM contents back into a design file; DESIGN gives the formats and stages.",
    footer = "  huebit rom decode examples/warm_yellow.toml their_roms -o theirs.toml")
final class RomDecodeCommand extends Action {
  @Mixin TeamContents contents;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.toml",
      description = "The design file to write, with its tables beside it. Default: print it.")
  @Nullable Path output;

  @Override
  int run() {
    if (output != null) {
      WholeFile.requireWritable(output, contents.design);
      WholeFile.requireWritable(output, contents.path);
    }
    Design decoded = contents.roms(this::warn).decode(List.of(contents.source()), this::warn);
    if (output != null) {
      decoded.write(output).forEach(file -> print("wrote " + file));
    } else if (decoded.circuit().chain().file().stages().stream()
        .anyMatch(keys -> keys.get("table").isPresent())) {
      throw new BadInputException("the design has a table, which needs a file; give -o OUT.toml");
    } else {
      out().append(decoded.toString());
    }
    return Status.DONE;
  }
}
