package huebit.calibration;

import huebit.colorimetry.Lab;
import huebit.colorimetry.RgbSpace;
import huebit.colorimetry.Xyz;
import huebit.colorimetry.ink.CoatedPress;
import huebit.io.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Names colours by a rule, in place of an observer. The example naming tables come from here. */
final class ComputedNames {
  static final Gamut SCREEN = Gamut.of(RgbSpace.SRGB);

  private static final int STEPS = 7;

  private ComputedNames() {}

  /** Boxes in lightness, chroma and hue. Blue's border leans, as it does in CIELAB. */
  static String name(Lab color) {
    double l = color.l();
    double hue = color.hue();
    if (color.chroma() < 12) {
      return l < 22 ? "black" : l < 88 ? "grey" : "white";
    }
    if (hue >= 205 && hue < 345) {
      return hue < 285 + color.chroma() / 6 ? "blue" : l > 62 ? "pink" : "purple";
    }
    if (hue >= 345 || hue < 45) {
      return l > 58 || (l > 45 && (hue >= 345 || hue < 12)) ? "pink" : "red";
    }
    if (hue < 78) {
      return l < 55 ? "brown" : "orange";
    }
    return hue >= 108 ? "green" : l > 68 ? "yellow" : hue < 92 ? "brown" : "green";
  }

  static String screenTable() {
    return table("sRGB", SCREEN::colorOf);
  }

  static String printTable() {
    return table("an imaginary press", ComputedNames::printed);
  }

  private static Lab printed(double[] v) {
    double grey = 1 - Math.max(v[0], Math.max(v[1], v[2]));
    return CoatedPress.colour(1 - v[0], 1 - v[1], 1 - v[2], grey * grey).toLab(Xyz.D50);
  }

  private static String table(String medium, Function<double[], Lab> device) {
    StringBuilder text =
        new StringBuilder(
            "# Computed, not observed: colours of " + medium + ", named by a rule.\n");
    text.append("L,a,b,name,count\n");
    for (double[] rgb : drives()) {
      Lab color = device.apply(rgb);
      for (double value : color.toArray()) {
        text.append(Numbers.rounded(value, 2)).append(',');
      }
      text.append(name(color)).append(",1\n");
    }
    return text.toString();
  }

  /** A grid over the cube, and some near-greys, of which the grid has none. */
  private static List<double[]> drives() {
    List<double[]> drives = new ArrayList<>();
    for (int i = 0; i < STEPS * STEPS * STEPS; i++) {
      int[] at = {i / (STEPS * STEPS), i / STEPS % STEPS, i % STEPS};
      drives.add(Arrays.stream(at).mapToDouble(step -> step / (STEPS - 1.0)).toArray());
    }
    for (int i = 0; i < 36; i++) {
      double grey = 0.06 + 0.88 * i / 35;
      double[] rgb = {grey, grey, grey};
      rgb[i % 3] += i % 2 == 0 ? 0.05 : -0.05;
      drives.add(rgb);
    }
    return drives;
  }
}
