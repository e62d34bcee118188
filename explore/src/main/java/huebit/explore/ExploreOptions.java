package huebit.explore;

import huebit.explore.Candidate.Confirmation;
import huebit.io.BadInputException;
import huebit.io.text.Numbers;
import huebit.rtl.Synthesis;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * The limits and the means of an {@link Exploration}. Immutable; a bad value is a
 * BadInputException.
 */
public final class ExploreOptions {
  /** No limit yet, nothing pinned, the cost model, and all cores. */
  public static final ExploreOptions DEFAULT = new ExploreOptions();

  /** Stands for a limit of zero, which cannot be divided by. */
  private static final double LEAST_LIMIT = 1e-12;

  private OptionalDouble maxError = OptionalDouble.empty();
  private OptionalDouble maxRms = OptionalDouble.empty();
  private OptionalDouble maxBias = OptionalDouble.empty();
  private OptionalDouble maxDeltaE = OptionalDouble.empty();
  private List<String> pins = List.of();
  private List<Synthesis.Family> families = List.of(Synthesis.Family.values());
  private boolean synthesis;
  private Optional<Confirmation> confirmation = Optional.empty();
  private Optional<Slurm> slurm = Optional.empty();
  private SweepOptions sweep = SweepOptions.DEFAULT;

  private ExploreOptions() {}

  /** Limits the largest absolute error, in output codes. */
  public ExploreOptions withMaxError(double codes) {
    return changed(copy -> copy.maxError = limit("maximum error", codes));
  }

  /** Limits the RMS error over all channels, in output codes. */
  public ExploreOptions withMaxRms(double codes) {
    return changed(copy -> copy.maxRms = limit("RMS error", codes));
  }

  /** Limits each channel's mean error, in output codes. */
  public ExploreOptions withMaxBias(double codes) {
    return changed(copy -> copy.maxBias = limit("bias", codes));
  }

  /** Limits the largest CIEDE2000 difference. */
  public ExploreOptions withMaxDeltaE(double difference) {
    return changed(copy -> copy.maxDeltaE = limit("CIEDE2000", difference));
  }

  /** Each {@code KEY} keeps the design's value; each {@code KEY=VALUES} takes only those. */
  public ExploreOptions withPins(List<String> settings) {
    return changed(copy -> copy.pins = List.copyOf(settings));
  }

  /** The first family's costs rank the designs. Without this it is iCE40, then Xilinx 7. */
  public ExploreOptions withFamilies(List<Synthesis.Family> devices) {
    if (devices.isEmpty()) {
      throw new BadInputException("costs need a device family: ice40 or xilinx7");
    }
    return changed(copy -> copy.families = devices.stream().distinct().toList());
  }

  /** Has Yosys count the shortlisted designs for each family, in place of the cost model. */
  public ExploreOptions withSynthesis(boolean wanted) {
    return changed(copy -> copy.synthesis = wanted);
  }

  /** Without this, designs of up to 2^30 inputs are swept and larger ones are bounded. */
  public ExploreOptions withConfirmation(Confirmation how) {
    return changed(copy -> copy.confirmation = Optional.of(how));
  }

  /** Runs the sweeps on a cluster. */
  public ExploreOptions withSlurm(Slurm cluster) {
    return changed(copy -> copy.slurm = Optional.of(cluster));
  }

  /** From 1 to 1024. The result does not depend on it. */
  public ExploreOptions withThreads(int count) {
    return changed(copy -> copy.sweep = sweep.withThreads(count));
  }

  public OptionalDouble maxError() {
    return maxError;
  }

  public OptionalDouble maxRms() {
    return maxRms;
  }

  public OptionalDouble maxBias() {
    return maxBias;
  }

  public OptionalDouble maxDeltaE() {
    return maxDeltaE;
  }

  public List<String> pins() {
    return pins;
  }

  public List<Synthesis.Family> families() {
    return families;
  }

  public boolean synthesis() {
    return synthesis;
  }

  public Optional<Confirmation> confirmation() {
    return confirmation;
  }

  public Optional<Slurm> slurm() {
    return slurm;
  }

  public int threads() {
    return sweep.threads();
  }

  private static OptionalDouble limit(String what, double value) {
    if (!Double.isFinite(value) || value < 0) {
      throw new BadInputException(
          "a limit of "
              + Numbers.exact(value)
              + " on the "
              + what
              + " is not allowed; give a number from 0 up");
    }
    return OptionalDouble.of(Math.max(value, LEAST_LIMIT));
  }

  private ExploreOptions changed(Consumer<ExploreOptions> change) {
    ExploreOptions copy = new ExploreOptions();
    copy.maxError = maxError;
    copy.maxRms = maxRms;
    copy.maxBias = maxBias;
    copy.maxDeltaE = maxDeltaE;
    copy.pins = pins;
    copy.families = families;
    copy.synthesis = synthesis;
    copy.confirmation = confirmation;
    copy.slurm = slurm;
    copy.sweep = sweep;
    change.accept(copy);
    return copy;
  }
}
