package huebit.explore;

import huebit.explore.farm.FarmSweeps;
import huebit.io.BadInputException;
import huebit.io.Progress;
import huebit.model.Design;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * How to reach a Slurm cluster.
 *
 * @param folder holds the jobs' designs, logs and results, and must be visible from every node;
 *     results found there are not computed again
 * @param huebit the words that start huebit on a node, such as {@code /opt/huebit/bin/huebit}
 * @param sbatchOptions passed to {@code sbatch} as they are, such as {@code --partition=short}
 * @param jobs how many shards a sweep has, or how many candidates a search submits at once
 */
public record Slurm(Path folder, List<String> huebit, List<String> sbatchOptions, int jobs) {
  /** Slurm's default limit on an array. */
  private static final int MAX_JOBS = 1000;

  /**
   * Checks the number of jobs.
   *
   * @throws huebit.io.BadInputException unless it is from 1 to 1000
   */
  public Slurm {
    if (jobs < 1 || jobs > MAX_JOBS) {
      throw new BadInputException("a job array has 1 to " + MAX_JOBS + " jobs, not " + jobs);
    }
    huebit = List.copyOf(huebit);
    sbatchOptions = List.copyOf(sbatchOptions);
  }

  /**
   * Sweeps a design as one job for each shard, and merges the results. A shard that is killed is
   * submitted again, and {@code warnings} hears of it.
   *
   * @throws BadInputException if Slurm refuses the jobs, or a shard fails three times
   * @throws huebit.io.MissingToolException if Slurm's commands are not on the PATH
   */
  public SweepResult sweep(
      Design design, SweepOptions options, Progress progress, Consumer<String> warnings) {
    return new FarmSweeps(this, progress, warnings).run(List.of(design), options, jobs).get(0);
  }
}
