package huebit.vectors.coverage;

import huebit.fixedpoint.graph.Signal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/**
 * One way to sort pixels into classes, such as by sector. A pixel is in at most one of them.
 *
 * @param stage counted from 0
 * @param topic a plural that facets of one kind share, such as {@code sectors}
 * @param name of each class, such as {@code sector red-yellow}
 * @param sorter gives a pixel's class, or {@link #NONE}
 */
public record Facet(
    int stage, String topic, int classes, IntFunction<String> name, ToIntFunction<Codes> sorter) {
  public static final int NONE = -1;

  /** The codes of one pixel's signals, in the circuit's flat graph. */
  @FunctionalInterface
  public interface Codes {
    long of(Signal signal);
  }

  static Facet of(int stage, String topic, List<String> names, ToIntFunction<Codes> sorter) {
    return new Facet(stage, topic, names.size(), names::get, sorter);
  }
}
