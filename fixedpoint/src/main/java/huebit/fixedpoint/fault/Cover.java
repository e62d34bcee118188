package huebit.fixedpoint.fault;

import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Thins witnesses out to a small set that shows the same faults, most valuable first. */
public final class Cover {
  /** A fault that amounts to another design is the likeliest in practice, and counts this much. */
  private static final int DESIGN_WEIGHT = 1000;

  private static final int MOST_PASSES = 4;

  private Cover() {}

  /** Every pass keeps only the pixels that are the first to show some fault. */
  public static Pixels of(Findings findings, long budget) {
    FaultSimulator simulator = findings.simulator();
    long deadline = simulator.work().done() + budget;
    // The witnesses of hard faults show most of the easy ones too, so they go first.
    Pixels cover = findings.logicWitnesses().reversed();
    int passes = 0;
    do {
      cover = pass(simulator, cover, findings.shown());
    } while (++passes < MOST_PASSES && simulator.work().done() < deadline);
    return cover;
  }

  private static Pixels pass(FaultSimulator simulator, Pixels pixels, BitSet faults) {
    long[] worth = new long[pixels.size()];
    simulator.grade(
        pixels,
        faults,
        EntryFaults.NONE,
        (fault, pixel) ->
            worth[pixel] +=
                simulator.faults().get(fault).kind().isAnotherDesign() ? DESIGN_WEIGHT : 1);
    return pixels.select(
        IntStream.range(0, worth.length)
            .filter(pixel -> worth[pixel] > 0)
            .boxed()
            .sorted(Comparator.comparingLong(pixel -> -worth[pixel]))
            .mapToInt(Integer::intValue));
  }
}
