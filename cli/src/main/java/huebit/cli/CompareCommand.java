package huebit.cli;

import huebit.io.BadInputException;
import huebit.io.output.WholeFile;
import huebit.io.text.Words;
import huebit.model.Design;
import huebit.vectors.DumpReport;
import huebit.vectors.Dumps;
import huebit.vectors.dump.JunitXml;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compare",
    description = "Check a device's dump against the model, and explain the mismatches.",
    footer = "  huebit compare kit/design.toml --input kit/vectors/input.hex --actual dump.hex")
final class CompareCommand extends Action {
  @Option(
      names = "--input",
      required = true,
      paramLabel = "FILE",
      description = "The pixels that the device was given.")
  Path input;

  @Option(
      names = "--actual",
      required = true,
      paramLabel = "FILE",
      description = "What it put out: hex, decimal or CSV, one pixel a line; - is standard input.")
  Path actual;

  @Option(
      names = "--skip",
      paramLabel = "N|auto",
      description = "Allow a pipeline offset: N pixels before the first real one, or any number.")
  String skip = "0";

  @Option(names = "--tolerance", paramLabel = "LSB", description = "Allow each channel this error.")
  int tolerance;

  @Option(
      names = "--show",
      paramLabel = "N",
      description = "Show this many mismatches with their traces. Default: ${DEFAULT-VALUE}.")
  int show = Dumps.Options.DEFAULT.shown();

  @Option(
      names = "--actual-format",
      paramLabel = "hex|decimal",
      description = "How the dump spells its codes. Default: by extension, then by content.")
  Dumps.Radix radix = Dumps.Radix.AUTO;

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "N",
      description = "The dump's columns that hold the channels, or a packed word, counted from 1.")
  List<Integer> columns = new ArrayList<>();

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Option(
      names = {"--junit", "--junit-xml"},
      paramLabel = "FILE",
      description = "Also write the result as JUnit XML.")
  @Nullable Path junit;

  @Mixin DesignOptions design;

  @Override
  int run() {
    DumpReport report = junit == null ? compared(design.load(this::warn)) : comparedFor(junit);
    report.warnings().forEach(this::warn);
    if (junit != null) {
      WholeFile.write(junit, report.junitXml());
    }
    if (json) {
      printJson(report);
    } else {
      report.lines().forEach(this::print);
    }
    return report.passed() ? Status.DONE : Status.DIFFERENT;
  }

  private DumpReport compared(Design loaded) {
    Dumps.Options options = new Dumps.Options(skipped(), tolerance, show, radix, columns);
    return Dumps.compare(loaded, input, actual, options);
  }

  private DumpReport comparedFor(Path xml) {
    WholeFile.requireWritable(List.of(xml), List.of(design.file, input, actual));
    // A design that does not load cannot name its tables, so only an earlier report may go.
    Supplier<Design> load = () -> design.loadSparing(xml, this::warn);
    Design loaded = JunitXml.isOtherFile(xml) ? load.get() : notedIn(xml, load);
    return notedIn(xml, () -> compared(loaded));
  }

  /** Bad input is an error in the XML too, or a CI server would show the last run's result. */
  private <T> T notedIn(Path xml, Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      WholeFile.write(xml, JunitXml.ofError(actual.toString(), String.valueOf(e.getMessage())));
      throw e;
    }
  }

  private OptionalLong skipped() {
    if (skip.equalsIgnoreCase("auto")) {
      return OptionalLong.empty();
    }
    if (!skip.matches("\\d{1,15}")) {
      throw new BadInputException("--skip " + Words.quote(skip) + ": 0 or more, or auto, is due");
    }
    return OptionalLong.of(Long.parseLong(skip));
  }
}
