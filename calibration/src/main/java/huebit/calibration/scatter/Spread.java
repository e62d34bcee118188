package huebit.calibration.scatter;

import huebit.colorimetry.Measurements;
import huebit.io.BadInputException;
import huebit.io.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.correlation.Covariance;

/** Whether a chart spreads enough to say what its device does. */
public final class Spread {
  // A plane whose values were rounded to 8 bits is about 0.001 thick.
  private static final double THINNEST = 0.004;
  private static final double LEAST_COLOR_SPREAD = 0.5;

  private Spread() {}

  /**
   * The chart's samples, with repeats averaged.
   *
   * @throws BadInputException if they are too few, flat or all of one colour
   */
  public static Samples require(Measurements chart) {
    Samples samples = Samples.averaging(chart.patches());
    Optional<String> fault = fault(samples, chart.channels().names());
    if (fault.isPresent()) {
      throw BadInputException.in(chart.source(), fault.get());
    }
    return samples;
  }

  /** What is wrong with the samples, if anything. */
  public static Optional<String> fault(Samples samples, List<String> channels) {
    int needed = 1 << channels.size();
    if (samples.size() < needed) {
      return Optional.of(
          "too few patches: "
              + Words.count(samples.size(), "distinct set")
              + " of device values, where at least "
              + needed
              + " are needed and a few hundred are usual");
    }
    for (int k = 0; k < channels.size(); k++) {
      int axis = k;
      if (Arrays.stream(samples.points()).allMatch(p -> p[axis] == samples.points()[0][axis])) {
        return Optional.of(
            "the patches are coplanar: "
                + channels.get(k)
                + " is constant; measure patches in which every channel varies");
      }
    }
    if (isFlat(samples.points())) {
      return Optional.of(
          "the patches are coplanar: their device values lie on one plane or line;"
              + " measure patches in which the channels vary independently");
    }
    if (deviations(samples.values())[0] < LEAST_COLOR_SPREAD) {
      return Optional.of(
          "the measured colour is constant: all patches are nearly the same;"
              + " check the instrument and the colour columns");
    }
    return Optional.empty();
  }

  /** Whether points in the unit cube span fewer dimensions than it has. */
  public static boolean isFlat(double[][] points) {
    return deviations(points)[points[0].length - 1] < THINNEST;
  }

  /** The standard deviations along the principal axes, largest first. */
  private static double[] deviations(double[][] rows) {
    var covariance = new Covariance(rows).getCovarianceMatrix();
    double[] variances = new SingularValueDecomposition(covariance).getSingularValues();
    return Arrays.stream(variances).map(Math::sqrt).toArray();
  }
}
