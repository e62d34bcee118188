package huebit.rtl;

import huebit.rtl.tools.Tool;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * An outside program that huebit can use, and whether this machine has it.
 *
 * @param path where it is; empty if it is missing
 * @param version the first line of its version report; empty if it is missing
 */
public record OutsideTool(
    String program,
    boolean found,
    String path,
    String version,
    String debianPackage,
    String neededBy) {
  /** Looks for each on the PATH. */
  public static List<OutsideTool> survey() {
    return Arrays.stream(Tool.values())
        .map(
            tool ->
                new OutsideTool(
                    tool.program(),
                    tool.find().isPresent(),
                    tool.find().map(Path::toString).orElse(""),
                    tool.version().orElse(""),
                    tool.debianPackage(),
                    tool.purpose()))
        .toList();
  }
}
