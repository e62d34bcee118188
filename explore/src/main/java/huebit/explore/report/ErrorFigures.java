package huebit.explore.report;

import huebit.explore.SweepResult;
import huebit.explore.SweepResult.Bin;
import java.util.List;

/**
 * Measured errors, model minus reference, in output codes.
 *
 * @param exhaustive whether {@code pixels} are all the inputs there are
 * @param bins of signed errors, all channels together
 */
public record ErrorFigures(
    long pixels,
    boolean exhaustive,
    double maxError,
    double rmsError,
    List<Integer> worstInput,
    List<Bin> bins) {

  /** What a sweep measured. */
  public static ErrorFigures of(SweepResult sweep) {
    return new ErrorFigures(
        sweep.pixels(),
        sweep.exhaustive(),
        sweep.maxError(),
        sweep.rmsError(),
        sweep.worstInput(),
        sweep.histogram());
  }

  String basis() {
    return exhaustive ? "over every input" : "on " + Datasheet.count(pixels) + " inputs";
  }
}
