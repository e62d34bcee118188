package huebit.calibration.inks;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Stores four inks at a table's nodes so that no 8-bit output between them passes a limit. */
public final class InkCodes {
  /** Two bits more than the output has. */
  public static final String ENTRY = "u8.2";

  private static final int ENTRY_STEPS = 4;

  private final InkRange nodeRange;

  /**
   * Interpolation is an exact weighted mean, so its inks add up to no more than some node's do.
   * Rounding then adds at most a half to each of the four. The sum of the codes is whole, so it is
   * within a limit L if every node's sum is below L - 1. A channel's own bound need only be whole.
   */
  public InkCodes(InkRange range) {
    double[] most = new double[4];
    Arrays.setAll(most, k -> wholeCodes(range.most(k)) / 255.0);
    boolean binds = Arrays.stream(most).sum() > range.limit();
    double limit = (wholeCodes(range.limit()) - 1 - 1.0 / ENTRY_STEPS) / 255;
    nodeRange = new InkRange(most, binds ? limit : range.limit());
  }

  /** The inks that a node may have. */
  public InkRange nodeRange() {
    return nodeRange;
  }

  /** The nearest entries, in output codes, for inks of the {@link #nodeRange}; still within it. */
  public double[] stored(double[] inks) {
    double[] steps = Arrays.stream(inks).map(ink -> Math.rint(ink * 255 * ENTRY_STEPS)).toArray();
    double most = Math.floor(nodeRange.limit() * 255 * ENTRY_STEPS + 1e-6);
    while (Arrays.stream(steps).sum() > most) {
      steps[IntStream.range(0, 4).reduce(0, (a, b) -> steps[b] > steps[a] ? b : a)]--;
    }
    return Arrays.stream(steps).map(step -> step / ENTRY_STEPS).toArray();
  }

  /** The most that the four output codes of any input can add up to, by the argument above. */
  public static int mostCodes(double[][] entries) {
    double heaviest =
        Arrays.stream(entries).mapToDouble(row -> Arrays.stream(row).sum()).max().orElseThrow();
    int eachAtItsMost =
        IntStream.range(0, 4)
            .map(
                k ->
                    (int)
                        Math.round(
                            Arrays.stream(entries).mapToDouble(row -> row[k]).max().orElseThrow()))
            .sum();
    return Math.min(eachAtItsMost, (int) Math.floor(heaviest + 2));
  }

  /** The most whole codes that are within a limit, where 3 stands for 300%. */
  private static int wholeCodes(double limit) {
    return (int) Math.floor(limit * 255 + 1e-9);
  }
}
