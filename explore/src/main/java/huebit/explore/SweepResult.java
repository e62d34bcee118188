package huebit.explore;

import huebit.explore.sweep.SweepText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Sweep} measured. Errors are model minus reference, in output codes (LSB). The
 * overall figures take every channel of every pixel.
 *
 * @param design the design's name
 * @param inputs how many inputs the design has
 * @param pixels how many of them the statistics cover
 * @param searched how many more a search tried; they count only toward the maxima and worst inputs
 * @param exhaustive whether every input was covered; if not, each maximum is only a lower bound
 * @param sampled whether the pixels are a stratified sample
 * @param stopped whether an error passed the options' limit, which ends a sweep early
 * @param undecided whether a sample kept to that limit, but the derived bound does not show that
 *     every input does
 * @param shard which part this is, from 1
 * @param shards of how many; 1 for a whole or merged sweep
 * @param maxError the largest absolute error
 * @param meanError the signed mean, which is the bias
 * @param worstInput the lowest input with that error; empty if a shard has no pixels
 * @param errorBound the largest of the channels' derived bounds
 * @param histogram empty in a lean sweep
 * @param worst up to ten different inputs, the worst first
 * @param overflows null in a lean sweep
 * @param greyRamp null in a lean sweep
 * @param signals the named signals that depend on the pixel; empty in a lean sweep
 * @param ciede2000 null unless it was asked for
 */
public record SweepResult(
    String design,
    long inputs,
    long pixels,
    long searched,
    boolean exhaustive,
    boolean sampled,
    boolean stopped,
    boolean undecided,
    int shard,
    int shards,
    double maxError,
    double rmsError,
    double meanError,
    List<Integer> worstInput,
    @Nullable Double errorBound,
    List<Channel> channels,
    List<Bin> histogram,
    List<Worst> worst,
    @Nullable Overflows overflows,
    @Nullable GreyRamp greyRamp,
    List<SignalRange> signals,
    @Nullable Difference ciede2000) {

  /**
   * One output channel's errors.
   *
   * @param errorBound derived from the design, for inputs that do not wrap; null against another
   *     design's reference, and for replaced ROM contents
   * @param histogram on the same bins as the overall one
   */
  public record Channel(
      String name,
      double maxError,
      double rmsError,
      double meanError,
      List<Integer> worstInput,
      @Nullable Double errorBound,
      List<Bin> histogram,
      List<Worst> worst) {}

  /** Bins are equally wide. A value on an edge counts in the bin further from zero. */
  public record Bin(double from, double to, long count) {}

  /** One channel, counted from 0, of one pixel. */
  public record Worst(
      List<Integer> input, int channel, int output, double reference, double error) {}

  /**
   * How many of the pixels overflow a resize.
   *
   * @param saturated in the last resize of any output channel
   * @param saturatedByChannel in the last resize of each output channel
   * @param saturatedInside in an earlier resize
   * @param wrapped in any resize that wraps
   */
  public record Overflows(
      long saturated, List<Long> saturatedByChannel, long saturatedInside, long wrapped) {}

  /**
   * The outputs for every neutral input from zero to full scale.
   *
   * @param maxSpread the largest difference between output channels, which is 0 if grey stays grey;
   *     null unless the output is RGB or CMY
   * @param maxChroma the largest CIELAB chroma
   * @param leastNeutralInput where the spread, or else the chroma, is largest
   * @param monotonic whether no channel has a reversal
   */
  public record GreyRamp(
      int steps,
      @Nullable Integer maxSpread,
      double maxChroma,
      List<Integer> leastNeutralInput,
      boolean monotonic,
      List<Slope> channels) {}

  /**
   * One output channel along the grey ramp.
   *
   * @param rising whether it ends no lower than it starts
   * @param reversals how many steps go the other way
   * @param largestReversal the largest such step, in output codes
   * @param reversalInput where that step ends; empty if there is none
   * @param referenceReversals how many steps the reference takes the other way, by design
   */
  public record Slope(
      boolean rising,
      int reversals,
      int largestReversal,
      List<Integer> reversalInput,
      int referenceReversals) {}

  /**
   * The codes that a signal was seen to take.
   *
   * @param usedWidth the bits that those codes need
   */
  public record SignalRange(
      String name, String block, String format, int width, long min, long max, int usedWidth) {}

  /** The CIEDE2000 difference between the colours of the model's and the reference's output. */
  public record Difference(
      double max, double rms, double mean, List<Integer> worstInput, List<Bin> histogram) {}

  /** The figures as lines for people, with or without the table of signals. */
  public List<String> summary(boolean withSignals) {
    return SweepText.of(this, withSignals);
  }
}
