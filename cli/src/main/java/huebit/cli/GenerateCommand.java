package huebit.cli;

import huebit.io.text.Words;
import huebit.model.Design;
import huebit.rtl.Kit;
import huebit.rtl.KitOptions;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    description = "Write a verification kit: RTL, testbenches, ROMs, vectors and a C model.",
    footer = {
      "  huebit generate examples/warm_yellow.toml -o kit",
      "  huebit generate examples/xyz_to_cmyk.toml -o kit --image photo.png --rom-format coe",
      "  huebit generate kit/design.toml -o kit    (again, with the options that it had)"
    })
final class GenerateCommand extends Action {
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "KIT",
      description = "The folder to write. An earlier kit there is replaced; other files stay.")
  Path folder;

  @Mixin KitFlags flags;

  @Mixin DesignOptions designFile;

  @Option(
      names = "--fresh",
      description = "When DESIGN is a kit's own, do not take over that kit's options and contents.")
  boolean fresh;

  @Option(names = "--json", description = "Report as JSON.")
  boolean json;

  @Override
  int run() {
    Optional<Kit> origin = fresh ? Optional.empty() : Kit.holding(designFile.file);
    Design design = designFile.load(this::warn);
    if (origin.isPresent() && designFile.contents.isEmpty()) {
      design = origin.get().design();
    }
    KitOptions inherited = origin.map(Kit::options).orElse(KitOptions.DEFAULT);
    KitOptions options = flags.over(inherited, designFile.layout);
    Kit.Summary kit = Kit.generate(design, folder, options, progress());
    kit.warnings().forEach(this::warn);
    if (json) {
      printJson(kit);
    } else {
      describe(kit, design, origin.isPresent());
    }
    return Status.DONE;
  }

  private void describe(Kit.Summary kit, Design design, boolean inherited) {
    print(
        "%s: %s x %s in, %s x %s out, latency %s"
            .formatted(
                kit.name(),
                design.inputNames().size(),
                design.input(),
                design.outputNames().size(),
                design.output(),
                kit.latency()));
    if (inherited) {
      print("  options: as in the manifest beside the design, unless given (--fresh ignores it)");
    }
    kit.coverage().summary().forEach(line -> print("  " + line));
    print("wrote " + Words.count(kit.files().size(), "file") + " to " + folder);
    print("  read it:  " + folder.resolve("report.html"));
    print("  test it:  huebit simulate " + Words.forShell(folder.toString()) + " --with iverilog");
  }
}
