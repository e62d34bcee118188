package huebit.explore.farm;

import huebit.explore.Slurm;
import huebit.explore.Sweep;
import huebit.explore.SweepOptions;
import huebit.explore.SweepResult;
import huebit.explore.farm.JobArray.Job;
import huebit.explore.sweep.Fingerprint;
import huebit.explore.sweep.ShardFile;
import huebit.io.BadInputException;
import huebit.io.Progress;
import huebit.io.output.Sha256;
import huebit.io.text.Numbers;
import huebit.model.Design;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Sweeps on a cluster. Each sweep has a folder named after its design and options, so a result
 * found there belongs to it and an edited design starts afresh.
 */
public final class FarmSweeps {
  private final Slurm slurm;
  private final JobArray array;

  public FarmSweeps(Slurm slurm, Progress progress, Consumer<String> warnings) {
    this.slurm = slurm;
    this.array = new JobArray(slurm, progress, warnings);
  }

  /** The jobs that one array may have. */
  public int width() {
    return slurm.jobs();
  }

  /** Sweeps each design in so many shards, all in one array, and merges each one's. */
  public List<SweepResult> run(List<Design> designs, SweepOptions options, int shards) {
    List<List<Job>> jobs = designs.stream().map(design -> jobs(design, options, shards)).toList();
    array.run(
        jobs.stream().flatMap(List::stream).distinct().toList(),
        job -> ShardFile.isSound(job.result()));
    return jobs.stream().map(own -> Sweep.merge(own.stream().map(Job::result).toList())).toList();
  }

  private List<Job> jobs(Design design, SweepOptions options, int shards) {
    if (!design.circuit().replacedMemories().isEmpty()) {
      throw new BadInputException(
          "a cluster runs design files, not --rom contents; turn those into a design with rom decode");
    }
    List<String> flags = flags(design, options);
    String identity =
        Fingerprint.of(design) + options.reference().map(Fingerprint::of).orElse("") + flags;
    Path folder =
        slurm
            .folder()
            .toAbsolutePath()
            .resolve(design.name() + "-" + Sha256.ofText(identity).substring(0, 16));
    List<String> command =
        new ArrayList<>(
            List.of("sweep", design.write(folder.resolve("design.toml")).get(0).toString()));
    command.addAll(flags);
    options
        .reference()
        .ifPresent(
            other ->
                command.addAll(
                    List.of(
                        "--reference",
                        other.write(folder.resolve("reference.toml")).get(0).toString())));
    return IntStream.rangeClosed(1, shards)
        .mapToObj(
            shard -> {
              Path result = folder.resolve("shard-" + shard + "-of-" + shards + ".json");
              List<String> arguments = new ArrayList<>(command);
              arguments.addAll(List.of("--shard", shard + "/" + shards, "-o", result.toString()));
              return new Job(arguments, result);
            })
        .toList();
  }

  private static List<String> flags(Design design, SweepOptions options) {
    long pixels = options.pixelsOf(1L << (3 * design.input().width()));
    List<String> flags =
        new ArrayList<>(List.of("--seed=" + options.seed(), "--samples=" + pixels));
    if (options.lean()) {
      flags.add("--lean");
    }
    if (options.ciede2000()) {
      flags.add("--ciede2000");
    }
    options.limit().ifPresent(limit -> flags.add("--max-error=" + Numbers.exact(limit)));
    return flags;
  }
}
