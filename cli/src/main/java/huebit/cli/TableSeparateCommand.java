package huebit.cli;

import huebit.calibration.Accuracy;
import huebit.calibration.Device;
import huebit.calibration.DeviceOptions;
import huebit.calibration.Gamut;
import huebit.calibration.GamutMapping;
import huebit.calibration.Separation;
import huebit.calibration.SeparationOptions;
import huebit.io.text.Numbers;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "separate",
    description = "Make an XYZ or sRGB to CMYK design from a measured press.",
    footer = "  huebit table separate examples/data/computed_press.csv -o press.toml")
final class TableSeparateCommand extends Action {
  record Summary(
      ChartSummary chart,
      int nodes,
      double inkLimit,
      double mostInk,
      @Nullable Accuracy heldOut,
      Accuracy printable,
      List<String> warnings,
      List<String> files) {}

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DESIGN.toml",
      description = "The design to write; its table goes beside it.")
  Path output;

  @Option(
      names = "--nodes",
      paramLabel = "N",
      description = "Nodes on each axis, 3 to 129 (default: ${DEFAULT-VALUE}).")
  int nodes = SeparationOptions.DEFAULT.nodes();

  @Option(
      names = "--from",
      paramLabel = "INPUT",
      description = "xyz (default; u1.15, media-relative) or srgb (u8).")
  SeparationOptions.Input from = SeparationOptions.Input.XYZ;

  @Option(
      names = "--ink-limit",
      paramLabel = "PERCENT",
      description = "The most ink in all, 100 to 400 (default: 300).")
  double inkLimit = DeviceOptions.DEFAULT.inkLimit();

  @Option(
      names = "--black-start",
      paramLabel = "PERCENT",
      description = "The grey component at which black begins, 0 to 99 (default: 15).")
  double blackStart = DeviceOptions.DEFAULT.blackStart();

  @Option(
      names = "--black-shape",
      paramLabel = "POWER",
      description = "How black rises, 0.2 (early) to 5 (late) (default: ${DEFAULT-VALUE}).")
  double blackShape = DeviceOptions.DEFAULT.blackShape();

  @Option(
      names = "--black-limit",
      paramLabel = "PERCENT",
      description = "The most black, 0 to 100 (default: 100).")
  double blackLimit = DeviceOptions.DEFAULT.blackLimit();

  @Option(
      names = "--chroma-scale",
      paramLabel = "FACTOR",
      description = "Widens the virtual monitor, 1 to 1.5 (default: ${DEFAULT-VALUE}).")
  double chromaScale = SeparationOptions.DEFAULT.chromaScale();

  @Mixin ChartOptions chart;

  @ArgGroup(exclusive = false, heading = "%nTo keep colour names, in place of clipping:%n")
  @Nullable MappingFlags naming;

  private final WarningLog warnings = new WarningLog(this::warn);

  @Override
  int run() {
    DesignPath.require(output);
    chart.requireWritable(
        DesignPath.withTable(output), naming == null ? List.of() : naming.inputs());
    DeviceOptions inks = new DeviceOptions(inkLimit, blackStart, blackShape, blackLimit);
    SeparationOptions options =
        new SeparationOptions(chart.designName(output), from, nodes, chromaScale);
    Device press = Device.fit(chart.load(warnings), inks, progress());
    Separation separation =
        naming == null
            ? Separation.of(press, options, progress())
            : Separation.of(press, options, mapping(naming, press)::map, progress());
    separation.warnings().forEach(warnings);
    report(separation, chart.finish(separation.design().write(output), separation::writeReport));
    return Status.DONE;
  }

  private GamutMapping mapping(MappingFlags flags, Device press) {
    Gamut source =
        flags.sourceDevice == null
            ? null
            : Devices.gamut(flags.sourceDevice, inkLimit, progress(), warnings);
    return flags.fit(source, Gamut.of(press), warnings);
  }

  private void report(Separation separation, List<String> files) {
    ChartSummary patches = ChartSummary.of(separation.review());
    Accuracy heldOut = Accuracy.of(separation.heldOut());
    if (chart.json) {
      printJson(
          new Summary(
              patches,
              nodes,
              inkLimit,
              separation.mostInk(),
              heldOut.count() > 0 ? heldOut : null,
              separation.accuracy(),
              warnings.all(),
              files));
      return;
    }
    patches.lines().forEach(this::print);
    print(ChartSummary.line("Press model, held out", heldOut, "patch", "patches"));
    print(
        ChartSummary.line(
            "Circuit, by that model",
            separation.accuracy(),
            "printable colour",
            "printable colours"));
    print(
        "Total ink: at most %s%% for any input (limit %s%%)"
            .formatted(Numbers.fixed(separation.mostInk(), 1), Numbers.exact(inkLimit)));
    print("Wrote " + String.join(", ", files));
  }
}
