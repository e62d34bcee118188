package huebit.calibration.separate;

import huebit.colorimetry.Lab;
import huebit.colorimetry.VirtualMonitor;
import huebit.colorimetry.Xyz;
import huebit.model.Design;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** XYZ through the virtual monitor's matrix and a toe, into an uneven table. */
public final class MonitorEntrance implements Entrance {
  private static final int ONE = 1 << 15;
  private static final int BITS = 10;
  private static final int FULL_SCALE = (1 << BITS) - 1;
  // Cyan ink needs red down to about -0.1. The toe gets a fifth of the codes, since the usual
  // twentieth would make its steps visible in dark colours.
  private static final double REACH = 0.1;
  private static final double HEIGHT = 0.24;
  private static final double BREAKPOINT = Math.rint(FULL_SCALE * HEIGHT / (1 + HEIGHT));
  private static final double TOE_SHARE_OF_CELLS = 3.0 / 16;

  private final VirtualMonitor monitor;
  private final Design forward;
  private final Design backward;

  public MonitorEntrance(double chromaScale) {
    monitor = VirtualMonitor.of(chromaScale);
    forward = begin("forward").build();
    backward =
        toe(Design.builder("backward", "u" + BITS), "inverse-lightness-toe")
            .set("output", "s1.14")
            .build();
  }

  @Override
  public Design.Builder begin(String name) {
    double[][] matrix = monitor.xyzToRgb();
    for (double[] row : matrix) {
      Arrays.setAll(row, i -> Math.rint(row[i] * 1e6) / 1e6);
    }
    Design.Builder design =
        Design.builder(name, "u1.15")
            .set("input_space", "xyz")
            .stage("matrix")
            .set("matrix", matrix)
            .set("coefficient", "s2.15")
            .set("output", "s0.13");
    return toe(design, "lightness-toe").set("output", "u" + BITS);
  }

  @Override
  public int fullScale() {
    return FULL_SCALE;
  }

  /**
   * Inside the toe, cells shrink toward the breakpoint, because dark colours reach only a little
   * below zero, and change fast when they do.
   */
  @Override
  public double[] axis(int nodes) {
    int toeCells = Math.max(1, (int) Math.round((nodes - 1) * TOE_SHARE_OF_CELLS));
    double[] codes = new double[nodes];
    for (int i = 0; i < nodes; i++) {
      double depth = (toeCells - i) / (double) toeCells;
      double height = (i - toeCells) / (double) (nodes - 1 - toeCells);

      codes[i] =
          Math.rint(
              i < toeCells
                  ? BREAKPOINT * (1 - depth * (1 + 3 * depth) / 4)
                  : BREAKPOINT + (FULL_SCALE - BREAKPOINT) * height);
    }
    return codes;
  }

  @Override
  public Lab colorAt(double[] codes) {
    double[] linear = backward.reference((int) codes[0], (int) codes[1], (int) codes[2]);
    return monitor
        .space()
        .linearToXyz(linear[0], linear[1], linear[2])
        .times(0x1p-14)
        .toLab(Xyz.D50);
  }

  @Override
  public Optional<int[]> inputOf(Lab color) {
    Xyz xyz = color.toXyz(Xyz.D50);
    int[] codes = Arrays.stream(xyz.toArray()).mapToInt(v -> (int) Math.round(v * ONE)).toArray();
    // The monitor's white is a thousandth off D50.
    boolean covered =
        Arrays.stream(monitor.space().fromXyz(xyz)).allMatch(v -> v >= -REACH && v <= 1.002)
            && IntStream.of(codes).allMatch(code -> code >= 0);
    return covered ? Optional.of(codes) : Optional.empty();
  }

  @Override
  public double[] arrival(int[] input) {
    return forward.reference(input[0], input[1], input[2]);
  }

  private static Design.Builder toe(Design.Builder design, String function) {
    return design.stage("curve").set("function", function).set("k", REACH).set("j", HEIGHT);
  }
}
