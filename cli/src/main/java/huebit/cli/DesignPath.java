package huebit.cli;

import huebit.io.BadInputException;
import huebit.model.circuit.DesignFile;
import java.nio.file.Path;
import java.util.List;

/** The name under which a command writes a design of one table at most. */
final class DesignPath {
  private DesignPath() {}

  static boolean isDesign(Path output) {
    return output.toString().matches("(?is).*\\.toml");
  }

  static void require(Path output) {
    if (!isDesign(output)) {
      throw BadInputException.in(output, "-o writes a design; end the name in .toml");
    }
  }

  static String stem(Path output) {
    return String.valueOf(output.getFileName()).replaceFirst("(?i)\\.toml$", "");
  }

  /** The design, then its table. */
  static List<Path> withTable(Path design) {
    return List.of(design, design.resolveSibling(DesignFile.tableStem(design) + ".csv"));
  }
}
