package huebit.cli;

import huebit.model.Template;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "init",
    description = "Write a commented design to start from.",
    footer = "  huebit init six-hue -o mine.toml")
final class InitCommand extends Action {
  @Parameters(paramLabel = "TEMPLATE", description = "six-hue, toned, lut3d or xyz-to-cmyk.")
  String name;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The design file (default: TEMPLATE.toml).")
  @Nullable Path output;

  @Option(names = "--force", description = "Replace files that exist.")
  boolean force;

  @Override
  int run() {
    Template template = Template.named(name);
    List<Path> files = template.write(output == null ? Path.of(template + ".toml") : output, force);
    files.forEach(file -> print("Wrote " + file));
    return Status.DONE;
  }
}
