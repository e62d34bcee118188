package huebit.calibration;

import huebit.calibration.measure.Coverage;
import huebit.calibration.scatter.Samples;
import huebit.calibration.scatter.Spread;
import huebit.calibration.scatter.Suspects;
import huebit.colorimetry.Measurements;
import huebit.colorimetry.Measurements.Patch;
import huebit.io.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What can be said of a chart before any table is made from it.
 *
 * @param distinct how many patches are left once repeats are averaged
 * @param suspects patches that look mis-measured, worst first: they are off from what their
 *     neighbours and repeats suggest by 3 CIEDE2000 or more, and by far more than is usual here
 * @param warnings the file's own, where the chart leaves the device unmeasured, and whether its
 *     colours look shuffled
 */
public record ChartReview(
    Measurements chart, int distinct, List<PatchError> suspects, List<String> warnings) {
  /** Copies the lists. */
  public ChartReview {
    suspects = List.copyOf(suspects);
    warnings = List.copyOf(warnings);
  }

  /**
   * Reviews a chart.
   *
   * @throws BadInputException if its patches are too few, coplanar or constant
   */
  public static ChartReview of(Measurements chart) {
    Samples samples = Spread.require(chart);
    List<String> warnings = new ArrayList<>(chart.warnings());
    Coverage.gap(samples).ifPresent(gap -> warnings.add(chart.source() + ": " + gap));
    Suspects suspects = Suspects.among(chart.patches());
    if (suspects.jumbled()) {
      warnings.add(
          chart.source()
              + ": most patches are far from what their neighbours suggest; do the colours belong"
              + " to these device values, in this order?");
    }
    return new ChartReview(chart, samples.size(), suspects.worstFirst(), warnings);
  }

  /** The chart with the suspects left out. */
  public Measurements withoutSuspects() {
    Set<Patch> dropped = suspects.stream().map(PatchError::patch).collect(Collectors.toSet());
    return chart.withPatches(chart.patches().stream().filter(p -> !dropped.contains(p)).toList());
  }
}
