package huebit.cli;

import huebit.explore.Sweep;
import huebit.explore.SweepOptions;
import huebit.explore.SweepResult;
import huebit.io.BadInputException;
import huebit.io.text.Words;
import huebit.model.Design;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sweep",
    description = {
      "Measure the circuit's error against the float reference, over all inputs.",
      "Past 2^30 inputs it samples and searches, and each maximum is only a lower bound."
    },
    footer = {
      "  huebit sweep examples/warm_yellow.toml",
      "  huebit sweep examples/warm_yellow.toml --max-error 0.75 --lean"
    })
final class SweepCommand extends Action {
  private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  @Mixin DesignOptions designFile;

  @Option(names = "--threads", paramLabel = "T", description = "Threads (default: all cores).")
  Optional<Integer> threads = Optional.empty();

  @Option(names = "--exhaustive", description = "Cover every input, even past 2^30 of them.")
  boolean exhaustive;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Sample this many inputs, rounded up to a power of two (past 2^30: 2^24).")
  Optional<Long> samples = Optional.empty();

  @Option(names = "--seed", paramLabel = "S", description = "Picks the sample (default: 1).")
  long seed = 1;

  @Option(names = "--shard", paramLabel = "I/N", description = "Do only part I of N, from 1.")
  Optional<String> shard = Optional.empty();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the shard's counts for merge.")
  Optional<Path> shardFile = Optional.empty();

  @Option(
      names = "--reference",
      paramLabel = "DESIGN",
      description = "Measure against this design's float reference.")
  Optional<Path> reference = Optional.empty();

  @Option(
      names = "--max-error",
      paramLabel = "LSB",
      description = "Exit with status 1 unless every input is shown to keep to this.")
  Optional<Double> maxError = Optional.empty();

  @Option(names = "--ciede2000", description = "Measure the colour difference too; much slower.")
  boolean ciede2000;

  @Option(names = "--lean", description = "Only maximum, RMS, mean and worst inputs; faster.")
  boolean lean;

  @Mixin ReportOption report;

  @Mixin SweepOutput output;

  @Mixin SlurmOptions slurm;

  @Override
  int run() {
    report.check();
    SweepOptions options = options();
    Design design = designFile.load(this::warn);
    SweepResult result =
        slurm
            .cluster()
            .map(cluster -> cluster.sweep(design, options, progress(), this::warn))
            .or(() -> shardFile.map(file -> Sweep.runTo(file, design, options, progress())))
            .orElseGet(() -> Sweep.run(design, options, progress()));
    int status = output.show(result, this);
    report.write(page -> Sweep.writeReport(page, design, options, result));
    return status;
  }

  private SweepOptions options() {
    if (exhaustive && samples.isPresent()) {
      throw new BadInputException("--exhaustive and --samples exclude each other; give one");
    }
    if (slurm.wanted && (shard.isPresent() || shardFile.isPresent())) {
      throw new BadInputException(
          "--slurm makes and merges its own shards; leave out --shard and -o");
    }
    SweepOptions options =
        SweepOptions.DEFAULT.withSeed(seed).withLean(lean).withCiede2000(ciede2000);
    options = exhaustive ? options.withEveryInput() : options;
    options = samples.map(options::withSamples).orElse(options);
    options = threads.map(options::withThreads).orElse(options);
    options = maxError.map(options::withLimit).orElse(options);
    options = reference.map(Design::read).map(options::withReference).orElse(options);
    if (shard.isEmpty()) {
      return options;
    }
    Matcher parts = SHARD.matcher(shard.get().strip());
    if (!parts.matches()) {
      throw new BadInputException(
          "--shard " + Words.quote(shard.get()) + ": write I/N, such as 3/16, with I from 1 to N");
    }
    return options.withShard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }
}
