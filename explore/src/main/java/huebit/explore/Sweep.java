package huebit.explore;

import huebit.explore.report.Datasheet;
import huebit.explore.sweep.ShardFile;
import huebit.explore.sweep.Sweeper;
import huebit.io.Progress;
import huebit.model.Design;
import java.nio.file.Path;
import java.util.List;

/**
 * Measures a design's error, model minus reference in output codes, over all its inputs or over a
 * sample of them. No figure depends on the thread count or on how the work is cut into shards.
 */
public final class Sweep {
  private Sweep() {}

  /** Sweeps with the default options. */
  public static SweepResult run(Design design) {
    return run(design, SweepOptions.DEFAULT, Progress.NONE);
  }

  /**
   * Sweeps a design, or one shard of its inputs.
   *
   * @throws huebit.io.BadInputException if the options' reference has other formats or channels
   */
  public static SweepResult run(Design design, SweepOptions options, Progress progress) {
    return new Sweeper(design, options).run(progress).result();
  }

  /** Sweeps like {@link #run}, and writes a file for {@link #merge}. */
  public static SweepResult runTo(
      Path shardFile, Design design, SweepOptions options, Progress progress) {
    return ShardFile.sweep(shardFile, design, options, progress);
  }

  /**
   * The result of the whole sweep, from the file of each of its shards in any order.
   *
   * @throws huebit.io.BadInputException if a shard is missing, repeated, damaged, or from another
   *     design or other options
   */
  public static SweepResult merge(List<Path> shardFiles) {
    return ShardFile.merge(shardFiles);
  }

  /**
   * Writes the design's datasheet, one offline HTML page, with what a sweep under these options
   * found.
   */
  public static void writeReport(
      Path page, Design design, SweepOptions options, SweepResult result) {
    Datasheet.ofSweep(design, options.reference().orElse(design), result).write(page);
  }

  /** Writes a page of the result alone, for when the design is not at hand. */
  public static void writeReport(Path page, SweepResult result) {
    Datasheet.ofShards(result).write(page);
  }
}
