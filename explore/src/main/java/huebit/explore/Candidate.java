package huebit.explore;

import huebit.model.Design;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * One variant of a design, with its cost and its error against the original design's reference.
 * Errors are in output codes.
 *
 * @param keys its values of the keys that were searched or varied, as a design file spells them
 * @param synthesized Yosys's counts, if they were asked for
 * @param bias the largest mean error of a channel, without its sign
 * @param maxDeltaE the largest CIEDE2000, if it was limited
 */
public record Candidate(
    Design design,
    Map<String, String> keys,
    Cost cost,
    List<Synthesized> synthesized,
    Confirmation confirmation,
    double maxError,
    double rmsError,
    double bias,
    OptionalDouble maxDeltaE) {

  /** Why the error figures can be trusted. */
  public enum Confirmation {
    /** Every input was run: all the figures are exact. */
    SWEEP,
    /**
     * The maximum is the derived bound, which covers every input that does not wrap. The other
     * figures come from a sample.
     */
    BOUND
  }

  /**
   * Yosys's counts for one device family.
   *
   * @param area the counts as one figure, in LUTs; see the manual for the weights
   */
  public record Synthesized(
      String family, long area, long luts, long flipFlops, long dsps, long blockRams) {}

  /** What it is ranked by: the first synthesized area if there is one, else the model's. */
  public long area() {
    return synthesized.isEmpty() ? cost.area() : synthesized.get(0).area();
  }
}
