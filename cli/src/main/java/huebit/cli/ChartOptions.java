package huebit.cli;

import huebit.calibration.ChartReview;
import huebit.colorimetry.Measurements;
import huebit.io.BadInputException;
import huebit.io.output.WholeFile;
import huebit.io.text.Words;
import huebit.model.circuit.ModuleNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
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

  @Option(names = "--report", paramLabel = "FILE", description = "Write an HTML report with plots.")
  @Nullable Path report;

  @Option(names = "--json", description = "Report as JSON.")
  boolean json;

  static boolean isDesign(Path output) {
    return output.toString().matches("(?is).*\\.toml");
  }

  /** Reads the chart, once it is clear that no output would replace it or another output. */
  Measurements load(Path output, Consumer<String> warnings) {
    List<Path> paths = new ArrayList<>(List.of(file, output));
    if (isDesign(output)) {
      paths.add(output.resolveSibling(stem(output) + ".table.csv"));
    }
    if (report != null) {
      paths.add(report);
    }
    for (int i = 1; i < paths.size(); i++) {
      requireFree(paths.get(i), paths.subList(0, i));
    }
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
    String plain = stem(output).replaceAll("[^A-Za-z0-9]+", " ").strip().replace(' ', '_');
    return List.of(plain, "table_" + plain).stream()
        .filter(choice -> ModuleNames.fault(choice).isEmpty())
        .findFirst()
        .orElse("converter");
  }

  /** Writes the report if one was asked for, and returns its path if so. */
  List<Path> writeReport(Supplier<String> html) {
    if (report == null) {
      return List.of();
    }
    WholeFile.write(report, html.get());
    return List.of(report);
  }

  static String stem(Path output) {
    return String.valueOf(output.getFileName()).replaceFirst("(?i)\\.toml$", "");
  }

  private static void requireFree(Path output, List<Path> taken) {
    if (Files.isDirectory(output)) {
      throw BadInputException.in(output, "this is a folder; name a file to write");
    }
    for (Path other : taken) {
      if (WholeFile.isSame(output, other)) {
        String what = other.equals(taken.get(0)) ? "the measurements" : "another output";
        throw BadInputException.in(output, "this would replace " + what + "; choose another name");
      }
    }
  }
}
