package huebit.explore;

import huebit.explore.search.ExplorationData;
import huebit.explore.search.ExplorationPage;
import huebit.explore.search.ExplorationText;
import huebit.explore.search.Explorer;
import huebit.io.Progress;
import huebit.model.Design;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Variants of a design with their costs and errors: the outcome of a search for the cheapest one,
 * or a what-if table. Every error is against the original design's reference.
 *
 * @param best the cheapest that meets the limits; absent if none does, or if there are none
 * @param candidates of a search, the Pareto front from cheap to exact; of a table, its rows
 * @param obstacles if a search found nothing that meets the limits, what stands in the way
 * @param screened how many variants were looked at
 * @param complete whether those were all there are, so that none is cheaper than {@code best}
 */
public record Exploration(
    ExploreOptions options,
    Candidate original,
    Optional<Candidate> best,
    List<Candidate> candidates,
    List<String> obstacles,
    int screened,
    int sweeps,
    boolean complete) {

  /**
   * Searches for the cheapest variant that meets the options' limits.
   *
   * @throws huebit.io.BadInputException if there is no limit, or a pin is not valid
   */
  public static Exploration search(
      Design design, ExploreOptions options, Progress progress, Consumer<String> warnings) {
    return new Explorer(design, options, progress, warnings).search();
  }

  /**
   * Measures every combination of some keys' values, each given like {@code coefficient=6..14}.
   *
   * @throws huebit.io.BadInputException if one is not valid, or there are more than 1,000
   */
  public static Exploration vary(
      Design design,
      List<String> ranges,
      ExploreOptions options,
      Progress progress,
      Consumer<String> warnings) {
    return new Explorer(design, options, progress, warnings).vary(ranges);
  }

  /** Whether there were limits and no candidate meets them. */
  public boolean failed() {
    return best.isEmpty() && Explorer.hasLimit(options);
  }

  /** For people: the table, then the verdict. */
  public List<String> summary() {
    return new ExplorationText(this).summary();
  }

  /** The candidates as CSV. */
  public String csv() {
    return new ExplorationData(this).csv();
  }

  public String json() {
    return new ExplorationData(this).json();
  }

  /** Writes one HTML page with the plot of cost against error. */
  public void writeReport(Path file) {
    new ExplorationPage(this).page().write(file);
  }
}
