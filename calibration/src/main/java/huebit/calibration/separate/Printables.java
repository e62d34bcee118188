package huebit.calibration.separate;

import huebit.calibration.inks.InkSolver;
import huebit.colorimetry.Lab;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.HaltonSequenceGenerator;

/** An even spread of the colours that a press can print, its gamut's surface included. */
public final class Printables {
  // Inks are drawn from a little beyond their range and clipped, which puts some on its faces.
  private static final double OVERSHOOT = 0.08;

  private Printables() {}

  /** The colours numbered from {@code first}, of an endless sequence. */
  public static List<Lab> of(InkSolver press, int first, int count) {
    HaltonSequenceGenerator sequence = new HaltonSequenceGenerator(5);
    sequence.skipTo(first);
    List<double[]> inks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] draw = sequence.nextVector();
      // Evenly drawn black makes nearly everything dark, so half the colours get little.
      draw[3] = draw[4] < 0.5 ? draw[3] : draw[3] * draw[3] * draw[3];
      double[] wide = new double[4];
      Arrays.setAll(wide, k -> press.range().most(k) * (draw[k] * (1 + 2 * OVERSHOOT) - OVERSHOOT));
      inks.add(press.range().confine(wide));
    }
    return inks.parallelStream().map(values -> Lab.of(press.model().at(values))).toList();
  }
}
