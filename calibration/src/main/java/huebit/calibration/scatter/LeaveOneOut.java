package huebit.calibration.scatter;

import huebit.colorimetry.ColorDifference;
import huebit.colorimetry.Lab;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cross-validation: predicts a sample from the others. Near samples screen off far ones, so a few
 * dozen neighbours stand in for the whole chart, and the cost for each sample is constant.
 */
final class LeaveOneOut {
  private static final int MAX_PROBES = 1000;
  // Strengths are tried in steps of a factor of the square root of ten.
  private static final int WEAKEST = -16;
  private static final int USUAL = -9;
  private static final int STRONGEST = 0;

  /**
   * What the others say of a sample.
   *
   * @param miss CIEDE2000 from the measured colour
   * @param doubt the standard deviation of the miss, up to a factor common to all samples
   */
  record Prediction(Lab color, double miss, double doubt) {}

  private final Samples samples;
  private final Samples rest;
  private final KdTree index;
  private final int neighbourCount;

  LeaveOneOut(Samples samples) {
    this.samples = samples;
    this.rest = SmoothFit.residuals(samples, new Trend(samples)::at);
    this.index = new KdTree(samples.points());
    this.neighbourCount = samples.dimensions() == 3 ? 48 : 80;
  }

  /** The strength of smoothing that predicts best, on an even spread of the samples. */
  double bestStrength() {
    int probes = Math.min(MAX_PROBES, samples.size());
    List<int[]> groups =
        IntStream.range(0, probes)
            .mapToObj(i -> neighbourhood((int) ((long) i * samples.size() / probes), new BitSet()))
            .toList();
    int step = USUAL;
    double least = score(groups, strength(step));
    for (int direction = -1; direction <= 1 && step == USUAL; direction += 2) {
      while (step > WEAKEST && step < STRONGEST) {
        double next = score(groups, strength(step + direction));
        if (next >= least) {
          break;
        }
        least = next;
        step += direction;
      }
    }
    return strength(step);
  }

  /** The sample's index, then those of its nearest neighbours that are not excluded. */
  int[] neighbourhood(int sample, BitSet excluded) {
    IntStream others =
        IntStream.of(index.nearest(samples.points()[sample], neighbourCount + 1))
            .filter(i -> i != sample && !excluded.get(i));
    return IntStream.concat(IntStream.of(sample), others).toArray();
  }

  /** With Q the inverse covariance, the first sample's residual is (Qy)[0] / Q[0][0]. */
  Prediction predict(int[] neighbourhood, double strength) {
    double[] unit = new double[neighbourhood.length];
    unit[0] = 1;
    double[] row = Kernel.factor(rest.select(neighbourhood), strength).solve(unit);
    double[] measured = samples.values()[neighbourhood[0]];
    double[] predicted = measured.clone();
    for (int j = 0; j < row.length; j++) {
      for (int c = 0; c < 3; c++) {
        predicted[c] -= row[j] / row[0] * rest.values()[neighbourhood[j]][c];
      }
    }
    Lab color = Lab.of(predicted);
    return new Prediction(
        color, ColorDifference.CIEDE2000.between(Lab.of(measured), color), Math.sqrt(1 / row[0]));
  }

  private double score(List<int[]> groups, double strength) {
    double[] misses =
        groups.parallelStream().mapToDouble(g -> predict(g, strength).miss()).toArray();
    // Summed in order, so that the choice cannot depend on the number of threads.
    return Arrays.stream(misses).reduce(0, Double::sum);
  }

  private static double strength(int step) {
    return StrictMath.pow(10, step / 2.0);
  }
}
