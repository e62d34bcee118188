package huebit.fixedpoint.sim;

import huebit.fixedpoint.graph.Graph;

/** Runs a graph on many pixels at once. Safe to share between threads. */
public interface Simulator {
  /**
   * Converts the first {@code count} pixels. Arrays are indexed by channel, then by pixel, and
   * every input code must lie in its format.
   */
  void run(int[][] inputs, int[][] outputs, int count);

  /** A simulator for a graph whose inputs and outputs fit an int. */
  static Simulator of(Graph graph) {
    Interpreter interpreter = new Interpreter(graph);
    return (inputs, outputs, count) -> {
      long[] pixel = new long[inputs.length];
      for (int i = 0; i < count; i++) {
        for (int channel = 0; channel < pixel.length; channel++) {
          pixel[channel] = inputs[channel][i];
        }
        long[] result = interpreter.run(pixel);
        for (int channel = 0; channel < result.length; channel++) {
          outputs[channel][i] = (int) result[channel];
        }
      }
    };
  }
}
