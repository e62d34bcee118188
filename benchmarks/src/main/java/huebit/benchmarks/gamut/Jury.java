package huebit.benchmarks.gamut;

import huebit.calibration.NamingTable;
import huebit.calibration.category.Sample;
import huebit.calibration.category.Vocabulary;
import huebit.colorimetry.Lab;
import huebit.colorimetry.Xyz;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Names a colour by the plurality of the survey's votes around it. It shares no model with a fit.
 */
final class Jury {
  // The survey's bins are 5 apart in CIELAB under D65.
  private static final double BIN = 5;

  private final Map<List<Long>, double[]> bins = new HashMap<>();

  Jury(NamingTable table) {
    for (Sample sample : new Vocabulary(Vocabulary.BASIC).samples(table)) {
      double[] at = position(sample.color());
      List<Long> bin = List.of(Math.round(at[0]), Math.round(at[1]), Math.round(at[2]));
      bins.computeIfAbsent(bin, b -> new double[Vocabulary.BASIC.size()])[sample.category()] +=
          sample.count();
    }
  }

  /** The eight bins around the colour vote, by nearness; where all are empty, a wider ring does. */
  int name(Lab color) {
    double[] at = position(color);
    for (int reach = 1; ; reach++) {
      double[] votes = gather(at, reach);
      int best = 0;
      for (int k = 1; k < votes.length; k++) {
        best = votes[k] > votes[best] ? k : best;
      }
      if (votes[best] > 0) {
        return best;
      }
    }
  }

  private double[] gather(double[] at, int reach) {
    double[] votes = new double[Vocabulary.BASIC.size()];
    int side = 2 * reach;
    for (int i = 0; i < side * side * side; i++) {
      int[] offset = {i / (side * side), i / side % side, i % side};
      Long[] bin = new Long[3];
      double weight = 1;
      for (int axis = 0; axis < 3; axis++) {
        bin[axis] = (long) Math.floor(at[axis]) + offset[axis] - reach + 1;
        weight *= 1 - Math.abs(at[axis] - bin[axis].doubleValue()) / reach;
      }
      double[] counts = bins.getOrDefault(List.of(bin), new double[0]);
      for (int k = 0; k < counts.length; k++) {
        votes[k] += weight * counts[k];
      }
    }
    return votes;
  }

  private static double[] position(Lab color) {
    Lab surveyed = color.adapt(Xyz.D50, Xyz.D65);
    return new double[] {surveyed.l() / BIN, surveyed.a() / BIN, surveyed.b() / BIN};
  }
}
