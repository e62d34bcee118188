package huebit.model.view;

import huebit.io.html.Axis;
import java.util.List;

/**
 * A colour as the six-hue circuit sees it: a grey, plus an amount of one hue on the RGB hexagon.
 *
 * @param hue in degrees: red 0, yellow 60, green 120, cyan 180, blue 240, magenta 300
 * @param chroma the largest channel less the smallest
 * @param grey the smallest channel
 */
public record Hexagon(double hue, double chroma, double grey) {
  public static final Axis HUE_AXIS =
      Axis.of("Hue")
          .from(0)
          .to(360)
          .named(List.of("red", "yellow", "green", "cyan", "blue", "magenta", "red"));

  public static Hexagon of(double[] rgb) {
    double most = Math.max(rgb[0], Math.max(rgb[1], rgb[2]));
    double least = Math.min(rgb[0], Math.min(rgb[1], rgb[2]));
    int top = most == rgb[0] ? 0 : most == rgb[1] ? 1 : 2;
    double lean = most == least ? 0 : (rgb[(top + 1) % 3] - rgb[(top + 2) % 3]) / (most - least);
    return new Hexagon((120 * top + 60 * lean + 360) % 360, most - least, least);
  }

  /** The shortest turn from one hue to another, from -180 to 180 degrees. */
  public static double turn(double from, double to) {
    return to - from - 360 * Math.rint((to - from) / 360);
  }

  /** Rec. 709's weighted sum of the channels. */
  public static double luma(double[] rgb) {
    return 0.2126 * rgb[0] + 0.7152 * rgb[1] + 0.0722 * rgb[2];
  }

  public double[] rgb() {
    double[] rgb = new double[3];
    for (int channel = 0; channel < 3; channel++) {
      double away = Math.abs(turn(hue, 120 * channel));
      rgb[channel] = grey + chroma * Math.max(0, Math.min(1, 2 - away / 60));
    }
    return rgb;
  }
}
