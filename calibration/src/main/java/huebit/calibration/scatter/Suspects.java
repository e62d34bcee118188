package huebit.calibration.scatter;

import huebit.calibration.PatchError;
import huebit.calibration.scatter.LeaveOneOut.Prediction;
import huebit.colorimetry.Measurements.Patch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * The patches that disagree with their neighbours, or with their own repeats.
 *
 * @param worstFirst those that stand out from the rest of the chart
 * @param jumbled whether most patches disagree so much that none can stand out
 */
public record Suspects(List<PatchError> worstFirst, boolean jumbled) {
  // A suspect is visibly off, and this many times further off than the median patch.
  private static final double LEAST_MISS = 3;
  private static final double LEAST_RATIO = 7;

  // With fewer patches than this, neighbours are too far apart to be expected to agree.
  private static final int FEWEST_JUMBLED = 50;
  private static final double JUMBLED_MISS = 10;

  /** The patches must have passed {@link Spread#require}. */
  public static Suspects among(List<Patch> patches) {
    LeaveOneOut validation = new LeaveOneOut(Samples.of(patches));
    double strength = validation.bestStrength();
    BitSet excluded = new BitSet();
    List<Prediction> first =
        IntStream.range(0, patches.size())
            .parallel()
            .mapToObj(i -> validation.predict(validation.neighbourhood(i, excluded), strength))
            .toList();
    double limit =
        LEAST_RATIO * new Median().evaluate(first.stream().mapToDouble(Suspects::score).toArray());
    List<Integer> candidates =
        IntStream.range(0, patches.size())
            .filter(i -> isOff(first.get(i), limit))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -score(first.get(i))))
            .toList();
    // A bad patch makes its neighbours look bad too, so each is judged without the worse ones.
    List<PatchError> suspects = new ArrayList<>();
    for (int i : candidates) {
      Prediction second = validation.predict(validation.neighbourhood(i, excluded), strength);
      if (isOff(second, limit)) {
        excluded.set(i);
        suspects.add(new PatchError(patches.get(i), second.color()));
      }
    }
    suspects.sort(Comparator.comparingDouble(suspect -> -suspect.error()));
    double usual = new Median().evaluate(first.stream().mapToDouble(Prediction::miss).toArray());
    return new Suspects(suspects, patches.size() >= FEWEST_JUMBLED && usual > JUMBLED_MISS);
  }

  private static boolean isOff(Prediction prediction, double limit) {
    return prediction.miss() >= LEAST_MISS && score(prediction) > limit;
  }

  private static double score(Prediction prediction) {
    return prediction.miss() / prediction.doubt();
  }
}
