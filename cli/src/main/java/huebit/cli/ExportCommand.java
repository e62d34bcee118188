package huebit.cli;

import huebit.io.BadInputException;
import huebit.io.text.Numbers;
import huebit.model.CubeExport;
import huebit.model.Design;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description = "Write an RGB-to-RGB design as a .cube file for grading and video tools.",
    footer = "  huebit export examples/warm_yellow.toml -o warm_yellow.cube")
final class ExportCommand extends Action {
  @Mixin DesignOptions designFile;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE.cube",
      description = "The table to write.")
  Path output;

  @Option(
      names = "--nodes",
      paramLabel = "N",
      description = "Nodes on each axis, 2 to 129 (default: ${DEFAULT-VALUE}).")
  int nodes = CubeExport.DEFAULT_NODES;

  @Option(names = "--reference", description = "Sample the float reference, not the circuit.")
  boolean reference;

  @Option(names = "--json", description = "Report as JSON.")
  boolean json;

  @Override
  int run() {
    if (!output.toString().matches("(?is).*\\.cube")) {
      throw BadInputException.in(output, "export writes .cube files; end the name in .cube");
    }
    Design design = designFile.load(this::warn);
    CubeExport.Source source = reference ? CubeExport.Source.REFERENCE : CubeExport.Source.CIRCUIT;
    CubeExport.Result result = CubeExport.write(design, output, nodes, source);
    if (json) {
      printJson(result);
    } else {
      print(output + ": " + nodes + " nodes an axis");
      print(
          "Against the circuit on %s random pixels: at most %s LSB, RMS %s"
              .formatted(
                  result.checkedPixels(),
                  Numbers.fixed(result.maxError(), 2),
                  Numbers.fixed(result.rmsError(), 2)));
    }
    return Status.DONE;
  }
}
