package huebit.cli;

import huebit.calibration.DeviceOptions;
import huebit.calibration.NamingExperiment;
import huebit.io.BadInputException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "naming",
    description = {
      "Write an offline page on which observers name and match colours, and a chart to print.",
      "The page saves the naming tables and surface pairs that 'table gamut' reads."
    },
    footer = "  huebit naming -o naming.html --destination-device examples/data/computed_press.csv")
final class NamingCommand extends Action {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "PAGE.html",
      description = "The page; the chart goes beside it. Default: naming.html.")
  Path output = Path.of("naming.html");

  @Option(names = "--count", paramLabel = "N", description = "Colours on each side. Default: 240.")
  int count = 240;

  @Option(
      names = "--names",
      paramLabel = "NAME",
      split = ",",
      description = "The answers to offer. Default: the eleven basic terms.")
  @Nullable List<String> names;

  @Option(
      names = "--source-device",
      paramLabel = "DEVICE",
      description = "The screen: " + Devices.FORMS + ". Default: srgb.")
  Path screen = Path.of("srgb");

  @Option(
      names = "--destination-device",
      paramLabel = "DEVICE",
      description = "The printer. Without it the chart and its results are in RGB device values.")
  @Nullable Path printer;

  @Option(names = "--ink-limit", paramLabel = "PERCENT", description = "For CMYK. Default: 300.")
  double inkLimit = DeviceOptions.DEFAULT.inkLimit();

  @Option(names = "--seed", paramLabel = "S", description = "Picks the colours. Default: 1.")
  long seed = 1;

  @Override
  int run() {
    if (!output.toString().matches("(?is).*\\.html?")) {
      throw BadInputException.in(output, "-o writes a page; end the name in .html");
    }
    List<Path> files =
        new NamingExperiment(
                Devices.gamut(screen, inkLimit, progress(), this::warn),
                printer == null ? null : Devices.gamut(printer, inkLimit, progress(), this::warn),
                names == null ? NamingExperiment.BASIC_TERMS : names,
                count,
                seed)
            .write(output);
    print("Wrote " + files.get(0) + ": open it in a browser");
    print("Wrote " + files.get(1) + ": print it with colour management off");
    return Status.DONE;
  }
}
