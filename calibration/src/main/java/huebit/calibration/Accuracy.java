package huebit.calibration;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * A summary of colour errors, in CIEDE2000.
 *
 * @param count how many colours were judged
 * @param p95 the error that 95% of them stay within
 */
public record Accuracy(int count, double mean, double p95, double max) {
  /** Summarises the errors of some patches. */
  public static Accuracy of(List<PatchError> errors) {
    return of(errors.stream().mapToDouble(PatchError::error).toArray());
  }

  /** Summarises some errors; with none, every figure is zero. */
  public static Accuracy of(double... errors) {
    return errors.length == 0
        ? new Accuracy(0, 0, 0, 0)
        : new Accuracy(
            errors.length,
            Arrays.stream(errors).reduce(0, Double::sum) / errors.length,
            new Percentile(95).evaluate(errors),
            Arrays.stream(errors).max().orElseThrow());
  }
}
