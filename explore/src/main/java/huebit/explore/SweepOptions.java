package huebit.explore;

import huebit.io.BadInputException;
import huebit.io.text.Numbers;
import huebit.model.Design;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** What a {@link Sweep} covers and measures. Immutable; a bad value is a BadInputException. */
public final class SweepOptions {
  /** Every input up to 2^30 of them, else a sample; all figures but CIEDE2000; all cores. */
  public static final SweepOptions DEFAULT = new SweepOptions();

  private static final long EXHAUSTIVE_LIMIT = 1L << 30;
  private static final long DEFAULT_SAMPLES = 1L << 24;
  private static final long MAX_SAMPLES = 1L << 48;
  private static final int MAX_THREADS = 1024;
  private static final int MAX_SHARDS = 1_000_000;

  private int threads;
  private long samples;
  private long seed = 1;
  private int shard = 1;
  private int shards = 1;
  private boolean lean;
  private boolean ciede2000;
  private Optional<Design> reference = Optional.empty();
  private OptionalDouble limit = OptionalDouble.empty();

  private SweepOptions() {}

  /** From 1 to 1024. */
  public SweepOptions withThreads(int count) {
    require(count >= 1 && count <= MAX_THREADS, "threads: " + count, "1 to " + MAX_THREADS);
    return changed(copy -> copy.threads = count);
  }

  /** Every input, however many there are. */
  public SweepOptions withEveryInput() {
    return withSamples(MAX_SAMPLES);
  }

  /**
   * A stratified sample and a local search. The count is rounded up to a power of two; a design
   * with no more inputs than that is swept whole.
   */
  public SweepOptions withSamples(long count) {
    require(count >= 1 && count <= MAX_SAMPLES, "samples: " + count, "1 to 2^48");
    return changed(copy -> copy.samples = Long.highestOneBit(2 * count - 1));
  }

  /** Picks the sample. */
  public SweepOptions withSeed(long value) {
    return changed(copy -> copy.seed = value);
  }

  /** Only part {@code index} of {@code count}, counted from 1. */
  public SweepOptions withShard(int index, int count) {
    require(
        index >= 1 && index <= count && count <= MAX_SHARDS,
        "shard " + index + "/" + count,
        "I/N with I from 1 to N, and N up to " + MAX_SHARDS);
    return changed(
        copy -> {
          copy.shard = index;
          copy.shards = count;
        });
  }

  /** Whether to measure only the maximum, RMS and mean error and the worst inputs. It is faster. */
  public SweepOptions withLean(boolean on) {
    return changed(copy -> copy.lean = on);
  }

  /** Whether to measure the colour difference as well. It is much slower. */
  public SweepOptions withCiede2000(boolean on) {
    return changed(copy -> copy.ciede2000 = on);
  }

  /** Measures against the reference of another design with the same formats and channel count. */
  public SweepOptions withReference(Design design) {
    return changed(copy -> copy.reference = Optional.of(design));
  }

  /** Stops soon after finding an input whose absolute error is above this many output codes. */
  public SweepOptions withLimit(double maxError) {
    require(
        maxError >= 0 && Double.isFinite(maxError),
        "maximum error: " + Numbers.exact(maxError),
        "a number from 0 up");
    return changed(copy -> copy.limit = OptionalDouble.of(maxError));
  }

  public int threads() {
    return threads == 0 ? Runtime.getRuntime().availableProcessors() : threads;
  }

  /** How many pixels the sweep of a design with so many inputs covers, over all its shards. */
  public long pixelsOf(long inputs) {
    return Math.min(
        inputs, samples > 0 ? samples : inputs > EXHAUSTIVE_LIMIT ? DEFAULT_SAMPLES : inputs);
  }

  public long seed() {
    return seed;
  }

  public int shard() {
    return shard;
  }

  public int shards() {
    return shards;
  }

  public boolean lean() {
    return lean;
  }

  public boolean ciede2000() {
    return ciede2000;
  }

  public Optional<Design> reference() {
    return reference;
  }

  public OptionalDouble limit() {
    return limit;
  }

  private static void require(boolean holds, String given, String allowed) {
    if (!holds) {
      throw new BadInputException(given + " is not allowed; give " + allowed);
    }
  }

  private SweepOptions changed(Consumer<SweepOptions> change) {
    SweepOptions copy = new SweepOptions();
    copy.threads = threads;
    copy.samples = samples;
    copy.seed = seed;
    copy.shard = shard;
    copy.shards = shards;
    copy.lean = lean;
    copy.ciede2000 = ciede2000;
    copy.reference = reference;
    copy.limit = limit;
    change.accept(copy);
    return copy;
  }
}
