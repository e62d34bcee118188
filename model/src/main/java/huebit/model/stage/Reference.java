package huebit.model.stage;

/**
 * A stage or a design in double precision, with nothing rounded. It shares no arithmetic with the
 * graph, so that the two can disagree. Safe to share between threads.
 */
public interface Reference {
  /** Maps three codes, not necessarily whole, to output codes clamped to the output's range. */
  double[] apply(double[] codes);

  /** Prepares the form for many pixels, which may take some milliseconds. */
  Batch batch();

  /**
   * The same function, rearranged for speed: results can differ from {@link Reference#apply} in the
   * last few bits, but never depend on the neighbouring pixels. Safe to share between threads.
   */
  @FunctionalInterface
  interface Batch {
    /**
     * Replaces the first {@code count} input codes, which lie in the input's range, by output
     * codes.
     *
     * @param channels a row for each input or output channel, whichever are more
     */
    void apply(double[][] channels, int count);
  }

  /** The nearest value from min to max; quicker than Math.min and Math.max, which mind NaN. */
  static double clamp(double value, double min, double max) {
    return value < min ? min : value > max ? max : value;
  }
}
