package huebit.explore.search;

import huebit.explore.Candidate;
import huebit.explore.SweepResult;
import java.util.OptionalDouble;

/** The four measures of error that can be limited. As limits, infinity stands for none. */
public record Figures(double max, double rms, double bias, double deltaE) {
  public static final Figures UNLIMITED =
      new Figures(
          Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY);

  static Figures of(SweepResult sweep) {
    double bias =
        sweep.channels().stream()
            .mapToDouble(channel -> Math.abs(channel.meanError()))
            .max()
            .orElseThrow();
    return new Figures(
        sweep.maxError(),
        sweep.rmsError(),
        bias,
        sweep.ciede2000() == null ? 0 : sweep.ciede2000().max());
  }

  public static Figures of(Candidate candidate) {
    return new Figures(
        candidate.maxError(),
        candidate.rmsError(),
        candidate.bias(),
        candidate.maxDeltaE().orElse(0));
  }

  /** The largest share of its limit that any measure takes: 1 or less passes. */
  public double load(Figures limits) {
    return Math.max(
        Math.max(share(max, limits.max), share(rms, limits.rms)),
        Math.max(share(bias, limits.bias), share(deltaE, limits.deltaE)));
  }

  /** A measure that is known only if it is limited. */
  OptionalDouble deltaEIf(Figures limits) {
    return Double.isFinite(limits.deltaE) ? OptionalDouble.of(deltaE) : OptionalDouble.empty();
  }

  boolean limitsOnlyMax() {
    return withMax(Double.POSITIVE_INFINITY).equals(UNLIMITED);
  }

  Figures withMax(double other) {
    return new Figures(other, rms, bias, deltaE);
  }

  /** A quotient just above 1 can round to 1, so the comparison has the last word. */
  private static double share(double figure, double limit) {
    return figure > limit ? Math.max(Math.nextUp(1.0), figure / limit) : figure / limit;
  }
}
