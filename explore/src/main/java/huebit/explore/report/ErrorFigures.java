package huebit.explore.report;

import huebit.explore.SweepResult;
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
  /** How many errors lie from {@code low} up to {@code high}. */
  public record Bin(double low, double high, long count) {}

  /** What a sweep measured. */
  public static ErrorFigures of(SweepResult sweep) {
    return new ErrorFigures(
        sweep.pixels(),
        sweep.exhaustive(),
        sweep.maxError(),
        sweep.rmsError(),
        sweep.worstInput(),
        bins(sweep.histogram()));
  }

  static List<Bin> bins(List<SweepResult.Bin> histogram) {
    return histogram.stream().map(bin -> new Bin(bin.from(), bin.to(), bin.count())).toList();
  }

  String basis() {
    return exhaustive ? "over every input" : "on " + Datasheet.count(pixels) + " inputs";
  }
}
