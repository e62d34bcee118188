package huebit.fixedpoint.sim;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Signal;
import java.util.List;

/** Runs a graph on many pixels at once. Safe to share between threads. */
public interface Simulator {
  /**
   * Converts the first {@code count} pixels. Arrays are indexed by channel, then by pixel, and
   * every input code must lie in its format. Calls of a thousand pixels or more run fastest.
   */
  void run(int[][] inputs, int[][] outputs, int count);

  /** Tells that about so many pixels are to come, so that it can get ready for them at once. */
  default void expect(long pixels) {}

  /** A simulator for a graph whose inputs and outputs fit an int. */
  static Simulator of(Graph graph) {
    return of(graph, graph.outputs());
  }

  /** A simulator whose outputs are the low 32 bits of any signals of a graph. */
  static Simulator of(Graph graph, List<Signal> signals) {
    return new Tiers(graph, lowering -> signals.stream().map(lowering::of).toList());
  }
}
