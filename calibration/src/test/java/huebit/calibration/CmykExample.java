package huebit.calibration;

import huebit.calibration.grid.SplineField;
import huebit.calibration.inks.BlackCurve;
import huebit.calibration.inks.InkRange;
import huebit.calibration.inks.InkSolver;
import huebit.colorimetry.Lab;
import huebit.colorimetry.VirtualMonitor;
import huebit.colorimetry.Xyz;
import huebit.colorimetry.ink.CoatedPress;
import huebit.io.output.WholeFile;
import huebit.model.Design;
import huebit.model.lut.TableCsv;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The table of the CMYK example. Run from the checkout's root, it rewrites that file. */
final class CmykExample {
  static final String FILE = "examples/xyz_to_cmyk.csv";

  /** One node inside the toe, one on its breakpoint, and the rest about even in lightness. */
  private static final double[] AXIS = {
    0, 6, 12, 28, 45, 62, 80, 98, 116, 134, 152, 170, 187, 204, 221, 238, 255
  };

  /** 300% less what rounding the entries and then the outputs can add. */
  private static final double INK_LIMIT = 3 - 4 / 255.0;

  private CmykExample() {}

  public static void main(String[] args) {
    WholeFile.write(Path.of(FILE), text());
  }

  static Lab printed(double[] inks) {
    return CoatedPress.colour(inks[0], inks[1], inks[2], inks[3]).toLab(Xyz.D50);
  }

  static String text() {
    InkSolver press =
        new InkSolver(
            new SplineField(4, inks -> printed(inks).toArray()),
            new InkRange(new double[] {1, 1, 1, 1}, INK_LIMIT),
            new BlackCurve(0.15, 1.5));
    Design light =
        Design.builder("light", "u8")
            .stage("curve")
            .set("function", "inverse-lightness-toe")
            .set("output", "s1.14")
            .build();
    VirtualMonitor monitor = VirtualMonitor.of(VirtualMonitor.DEFAULT_CHROMA_SCALE);
    return TableCsv.text(
        List.of("R", "G", "B", "C", "M", "Y", "K"),
        new double[][] {AXIS, AXIS, AXIS},
        codes -> {
          double[] rgb = light.reference((int) codes[0], (int) codes[1], (int) codes[2]);
          Lab colour =
              monitor
                  .space()
                  .linearToXyz(rgb[0], rgb[1], rgb[2])
                  .times(0x1p-14)
                  .toLab(monitor.white());
          return Arrays.stream(press.solve(colour.toArray()))
              .map(ink -> (double) Math.round(255 * ink))
              .toArray();
        });
  }
}
