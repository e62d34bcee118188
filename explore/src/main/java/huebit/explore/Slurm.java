package huebit.explore;

import huebit.io.BadInputException;
import java.nio.file.Path;
import java.util.List;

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
}
