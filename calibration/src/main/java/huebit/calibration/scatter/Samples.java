package huebit.calibration.scatter;

import huebit.colorimetry.Measurements.Patch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Points in the unit cube of three or four dimensions, each with three values.
 *
 * @param weights how many measurements each sample stands for
 */
@SuppressWarnings("ArrayRecordComponent")
public record Samples(double[][] points, double[][] values, double[] weights) {
  /** Device values and Lab, one sample for each patch. */
  public static Samples of(List<Patch> patches) {
    return new Samples(
        patches.stream().map(Samples::point).toArray(double[][]::new),
        patches.stream().map(patch -> patch.color().toArray()).toArray(double[][]::new),
        patches.stream().mapToDouble(patch -> 1).toArray());
  }

  /** Device values and Lab, with repeated patches averaged. */
  public static Samples averaging(List<Patch> patches) {
    Map<List<Double>, List<Integer>> repeats = new LinkedHashMap<>();
    for (int i = 0; i < patches.size(); i++) {
      repeats.computeIfAbsent(patches.get(i).device(), key -> new ArrayList<>()).add(i);
    }
    return of(patches)
        .merged(
            repeats.values().stream()
                .map(group -> group.stream().mapToInt(i -> i).toArray())
                .toList());
  }

  /** A patch's device values. */
  public static double[] point(Patch patch) {
    return patch.device().stream().mapToDouble(Double::doubleValue).toArray();
  }

  public int size() {
    return points.length;
  }

  public int dimensions() {
    return points[0].length;
  }

  Samples withValues(double[][] others) {
    return new Samples(points, others, weights);
  }

  Samples select(int[] indices) {
    return new Samples(
        IntStream.of(indices).mapToObj(i -> points[i]).toArray(double[][]::new),
        IntStream.of(indices).mapToObj(i -> values[i]).toArray(double[][]::new),
        IntStream.of(indices).mapToDouble(i -> weights[i]).toArray());
  }

  /** One sample for each group of indices: its weighted mean. */
  Samples merged(List<int[]> groups) {
    return new Samples(
        groups.stream().map(group -> mean(points, group)).toArray(double[][]::new),
        groups.stream().map(group -> mean(values, group)).toArray(double[][]::new),
        groups.stream().mapToDouble(this::weight).toArray());
  }

  private double weight(int[] group) {
    return IntStream.of(group).mapToDouble(i -> weights[i]).sum();
  }

  // As offsets from the first row, so that equal rows average to exactly themselves.
  private double[] mean(double[][] rows, int[] group) {
    double[] first = rows[group[0]];
    double[] mean = first.clone();
    double total = weight(group);
    for (int i : group) {
      for (int k = 0; k < mean.length; k++) {
        mean[k] += (rows[i][k] - first[k]) * weights[i] / total;
      }
    }
    return mean;
  }
}
