package huebit.explore.space;

import java.util.List;

/**
 * One key of one stage that a search may change. For a key that holds a format, a number stands for
 * its fraction bits, or for its width if it is an integer {@code output}.
 *
 * @param name as users type it: the key, after {@code s2.} and so on if there are several stages
 * @param values from the coarsest to the finest if they are {@code ordered}
 * @param own the value that comes nearest to the original design's
 */
public record Knob(
    String name, int stage, String key, List<Object> values, boolean ordered, Object own) {
  /** The value of a {@code frac} that leaves its rounding point out. */
  public static final String EXACT = "exact";

  /** The value of {@code knots} that gives a full table. */
  public static final String NO_KNOTS = "none";

  /** The most accurate value of an ordered knob; of another, the design's own if it is allowed. */
  public int safest() {
    return ordered ? values.size() - 1 : Math.max(0, values.indexOf(own));
  }

  /** The design's own value if it is allowed, else the safest. */
  public int nearestOwn() {
    return values.contains(own) ? values.indexOf(own) : safest();
  }
}
