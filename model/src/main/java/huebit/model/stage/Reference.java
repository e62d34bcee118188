package huebit.model.stage;

/**
 * A stage or a design in double precision, with nothing rounded. It shares no arithmetic with the
 * graph, so that the two can disagree. Safe to share between threads.
 */
@FunctionalInterface
public interface Reference {
  /** Maps three codes, not necessarily whole, to output codes clamped to the output's range. */
  double[] apply(double[] codes);
}
