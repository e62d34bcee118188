package huebit.cli;

import huebit.model.Design;
import java.nio.file.Path;
import java.util.function.Consumer;
import picocli.CommandLine.Parameters;

/** The design that a command works on. */
final class DesignOptions {
  @Parameters(index = "0", paramLabel = "DESIGN", description = "The design file.")
  Path file;

  Design load(Consumer<String> warnings) {
    Design design = Design.read(file);
    design.warnings().forEach(warnings);
    return design;
  }
}
