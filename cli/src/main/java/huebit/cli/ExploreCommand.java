package huebit.cli;

import huebit.explore.Candidate.Confirmation;
import huebit.explore.Exploration;
import huebit.explore.ExploreOptions;
import huebit.io.BadInputException;
import huebit.io.output.WholeFile;
import huebit.model.Design;
import huebit.rtl.Synthesis;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "explore",
    description = {
      "Find the cheapest formats whose error meets the limits for every input, or tabulate what-ifs.",
      "Errors are against the original design's reference. Exit status 1 if no design meets them."
    },
    footer = {
      "  huebit explore examples/warm_yellow.toml --max-error 0.75 -o best.toml",
      "  huebit explore examples/warm_yellow.toml --vary coefficient=6..14"
    })
final class ExploreCommand extends Action {
  @Parameters(paramLabel = "DESIGN", description = "The design file.")
  Path file;

  @Option(names = "--max-error", paramLabel = "LSB", description = "Limit the largest error.")
  Optional<Double> maxError = Optional.empty();

  @Option(names = "--max-rms", paramLabel = "LSB", description = "Limit the RMS error.")
  Optional<Double> maxRms = Optional.empty();

  @Option(
      names = "--max-bias",
      paramLabel = "LSB",
      description = "Limit each channel's mean error.")
  Optional<Double> maxBias = Optional.empty();

  @Option(
      names = "--max-ciede2000",
      paramLabel = "DE",
      description = "Limit the largest colour difference.")
  Optional<Double> maxDeltaE = Optional.empty();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "BEST.toml",
      description = "Write the cheapest design that passes.")
  Optional<Path> output = Optional.empty();

  @Option(
      names = "--pin",
      paramLabel = "KEY[=VALUES]",
      description = "Keep a key as the design has it, or to these values; may be repeated.")
  List<String> pins = List.of();

  @Option(
      names = "--vary",
      paramLabel = "KEY=VALUES",
      description =
          "No search: a row for each value, such as 6..14 or floor,half-up; may be repeated.")
  List<String> ranges = List.of();

  @Option(
      names = "--confirm",
      paramLabel = "HOW",
      description = "sweep or bound (default: sweep up to 2^30 inputs).")
  Optional<Confirmation> confirmation = Optional.empty();

  @Option(
      names = "--synth",
      description = "Rank the shortlist by Yosys's counts in place of the cost model.")
  boolean synth;

  @Option(
      names = "--family",
      paramLabel = "F",
      split = ",",
      description = "ice40, xilinx7: the first ranks, and --synth counts each (default: both).")
  List<Synthesis.Family> families = List.of();

  @Option(names = "--csv", paramLabel = "FILE", description = "Write the table as CSV.")
  Optional<Path> csv = Optional.empty();

  @Mixin ReportOption report;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Option(names = "--threads", paramLabel = "T", description = "Threads (default: all cores).")
  Optional<Integer> threads = Optional.empty();

  @Mixin SlurmOptions slurm;

  @Override
  int run() {
    ExploreOptions options = options();
    Design design = Design.read(file);
    design.warnings().forEach(this::warn);
    checkTargets(design);
    Exploration result =
        ranges.isEmpty()
            ? Exploration.search(design, options, progress(), this::warn)
            : Exploration.vary(design, ranges, options, progress(), this::warn);
    List<Path> written = new ArrayList<>();
    result
        .best()
        .ifPresent(best -> output.ifPresent(path -> written.addAll(best.design().write(path))));
    csv.ifPresent(path -> WholeFile.write(path, result.csv()));
    report.write(result::writeReport);
    if (json) {
      out().append(result.json());
    } else {
      result.summary().forEach(this::print);
      Stream.concat(written.stream(), Stream.concat(csv.stream(), report.file.stream()))
          .forEach(path -> print("Wrote " + path));
    }
    return result.failed() ? Status.DIFFERENT : Status.DONE;
  }

  private void checkTargets(Design design) {
    report.check();
    List<Path> earlier = new ArrayList<>();
    for (Path target : Stream.of(output, csv, report.file).flatMap(Optional::stream).toList()) {
      design.circuit().requireSpared(target);
      if (earlier.stream().anyMatch(other -> WholeFile.isSame(other, target))) {
        throw BadInputException.in(target, "this file is named for two outputs; give each its own");
      }
      earlier.add(target);
    }
  }

  private ExploreOptions options() {
    ExploreOptions options = ExploreOptions.DEFAULT.withPins(pins).withSynthesis(synth);
    options = maxError.map(options::withMaxError).orElse(options);
    options = maxRms.map(options::withMaxRms).orElse(options);
    options = maxBias.map(options::withMaxBias).orElse(options);
    options = maxDeltaE.map(options::withMaxDeltaE).orElse(options);
    options = confirmation.map(options::withConfirmation).orElse(options);
    options = threads.map(options::withThreads).orElse(options);
    options = slurm.cluster().map(options::withSlurm).orElse(options);
    if (output.isPresent()
        && Stream.of(maxError, maxRms, maxBias, maxDeltaE).allMatch(Optional::isEmpty)) {
      throw new BadInputException(
          "-o writes the cheapest design that passes, so it needs a limit, such as --max-error 0.75");
    }
    return families.isEmpty() ? options : options.withFamilies(families);
  }
}
