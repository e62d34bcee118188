package huebit.cli;

import huebit.calibration.Accuracy;
import huebit.calibration.MeasureOptions;
import huebit.calibration.MeasuredTable;
import huebit.colorimetry.lut.LutFiles;
import huebit.io.BadInputException;
import huebit.io.output.WholeFile;
import huebit.io.text.Words;
import huebit.model.Design;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "measure",
    description = "Make a regular table, or a design, from a measured RGB or CMY chart.",
    footer = "  huebit table measure examples/data/computed_printer.txt -o printer.csv")
final class TableMeasureCommand extends Action {
  record Summary(
      ChartSummary chart,
      String method,
      int nodes,
      int extrapolatedNodes,
      @Nullable Accuracy heldOut,
      List<String> warnings,
      List<String> files) {}

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "TABLE.csv",
      description = "The table to write; a name in .toml gives a design with the table beside it.")
  Path output;

  @Option(
      names = "--nodes",
      paramLabel = "N",
      description = "Nodes on each axis, 2 to 129 (default: ${DEFAULT-VALUE}).")
  int nodes = MeasureOptions.DEFAULT.nodes();

  @Option(
      names = "--method",
      paramLabel = "M",
      description = "smooth (default), octant, tetra, octant-coarse or tetra-samples.")
  MeasureOptions.Method method = MeasureOptions.Method.SMOOTH;

  @Option(
      names = "--to",
      paramLabel = "VALUES",
      description = "What the nodes hold: lab (default), xyz, or device for a table from Lab.")
  MeasureOptions.Output to = MeasureOptions.Output.LAB;

  @Option(
      names = "--span",
      paramLabel = "SPAN",
      description = "full-scale (default) puts the last node at 255, power-of-two at 256.")
  MeasureOptions.Span span = MeasureOptions.Span.FULL_SCALE;

  @Option(
      names = "--interpolation",
      paramLabel = "KIND",
      description = "How the table will be read: trilinear (default) or tetrahedral.")
  MeasureOptions.Interpolation interpolation = MeasureOptions.Interpolation.TRILINEAR;

  @Option(
      names = "--skip-near",
      description = "Pass over samples nearer than sqrt(3)/2 of the spacing; not for smooth.")
  boolean skipNear;

  @Mixin ChartOptions chart;

  @Override
  int run() {
    MeasureOptions options = new MeasureOptions(method, to, nodes, span, interpolation, skipNear);
    String name = chart.designName(output);
    if (LutFiles.reads(output)) {
      throw BadInputException.in(
          output, "the table is written as CSV; for this format write a .toml and 'export' it");
    }
    boolean asDesign = DesignPath.isDesign(output);
    chart.requireWritable(asDesign ? DesignPath.withTable(output) : List.of(output), List.of());
    WarningLog warnings = new WarningLog(this::warn);
    MeasuredTable table = MeasuredTable.of(chart.load(warnings), options, progress());
    table.review().warnings().forEach(warnings);
    List<Path> written = List.of(output);
    if (asDesign) {
      Design design = table.design(name);
      design.warnings().forEach(warnings);
      written = design.write(output);
    } else {
      WholeFile.write(output, table.csv());
    }
    report(table, warnings.all(), chart.finish(written, table::writeReport));
    return Status.DONE;
  }

  private void report(MeasuredTable table, List<String> warnings, List<String> files) {
    ChartSummary patches = ChartSummary.of(table.review());
    Accuracy heldOut = Accuracy.of(table.heldOut());
    String used = Words.of(table.options().method());
    int extrapolated = table.extrapolatedNodes();
    if (chart.json) {
      Accuracy known = heldOut.count() > 0 ? heldOut : null;
      printJson(new Summary(patches, used, nodes, extrapolated, known, warnings, files));
      return;
    }
    patches.lines().forEach(this::print);
    print(
        "Nodes: " + nodes * nodes * nodes + " by " + used + ", " + extrapolated + " extrapolated");
    print(ChartSummary.line("Held-out error", heldOut, "patch", "patches"));
    print("Wrote " + String.join(", ", files));
  }
}
