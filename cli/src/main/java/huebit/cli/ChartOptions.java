package huebit.cli;

import huebit.calibration.ChartReview;
import huebit.colorimetry.Measurements;
import huebit.io.BadInputException;
import huebit.io.output.WholeFile;
import huebit.io.text.Words;
import huebit.model.circuit.ModuleNames;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The measurement file of a table command, and what it writes beside its main result. */
final class ChartOptions {
  @Parameters(paramLabel = "FILE", description = "Measurements, as CGATS or CSV.")
  Path file;

  @Option(
      names = "--device-scale",
      paramLabel = "MAX",
      description = "The device value of full drive (default: 1, 100 or 255, by the file).")
  @Nullable Double deviceScale;

  @Option(names = "--drop-suspects", description = "Leave out patches that look mis-measured.")
  boolean dropSuspects;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The design's name, and its RTL module's (default: after its file).")
  @Nullable String name;

  @Mixin ReportOption report;

  @Option(names = "--json", description = "Report as JSON.")
  boolean json;

  /** To be called before long work; {@code others} are the files read beside the chart. */
  void requireWritable(List<Path> outputs, List<Path> others) {
    report.check();
    WholeFile.requireWritable(
        Stream.concat(outputs.stream(), report.file.stream()).toList(),
        Stream.concat(Stream.of(file), others.stream()).toList());
  }

  Measurements load(Consumer<String> warnings) {
    Measurements chart =
        deviceScale == null ? Measurements.read(file) : Measurements.read(file, deviceScale);
    if (!dropSuspects) {
      return chart;
    }
    ChartReview review = ChartReview.of(chart);
    if (!review.suspects().isEmpty()) {
      warnings.accept(
          chart.source() + ": left out as mis-measured: " + ChartSummary.of(review).suspectList());
    }
    return review.withoutSuspects();
  }

  /** The name that was given, or else the nearest to the file's that HDL allows. */
  String designName(Path output) {
    if (name != null) {
      String given = name;
      ModuleNames.fault(given)
          .ifPresent(
              fault -> {
                throw new BadInputException("--name " + Words.quote(given) + ": " + fault);
              });
      return given;
    }
    String plain =
        DesignPath.stem(output).replaceAll("[^A-Za-z0-9]+", " ").strip().replace(' ', '_');
    return List.of(plain, "table_" + plain).stream()
        .filter(choice -> ModuleNames.fault(choice).isEmpty())
        .findFirst()
        .orElse("converter");
  }

  /** Writes the report if one was asked for, and names it after the files already written. */
  List<String> finish(List<Path> written, Consumer<Path> page) {
    report.write(page);
    return Stream.concat(written.stream(), report.file.stream()).map(Path::toString).toList();
  }
}
