package huebit.model.view;

/** A computed picture with every hue: six lit spheres, a hue sweep and a grey ramp. */
final class TestPicture {
  private static final double WIDTH = 1.5;
  private static final double SWEEP_TOP = 0.56;
  private static final double RAMP_TOP = 0.92;
  private static final double RADIUS = 0.112;
  private static final double EDGE = 0.005;

  /** Skin, sky, leaf and fruit: the colours whose faults people notice. */
  private static final double[][] FAMILIAR = {
    {0.95, 0.75, 0.62}, {0.58, 0.38, 0.27}, {0.45, 0.67, 0.92},
    {0.38, 0.58, 0.22}, {0.98, 0.58, 0.13}, {0.52, 0.30, 0.72}
  };

  private TestPicture() {}

  /** The sRGB values at x from 0 to 1.5 and y from 0 to 1. */
  static double[] at(double x, double y) {
    if (y >= RAMP_TOP) {
      return new Hexagon(0, 0, x / WIDTH).rgb();
    }
    if (y >= SWEEP_TOP) {
      double depth = 2 * (y - SWEEP_TOP) / (RAMP_TOP - SWEEP_TOP);
      return new Hexagon(360 * x / WIDTH, 1 - Math.abs(1 - depth), Math.max(0, 1 - depth)).rgb();
    }
    int column = (int) (x / WIDTH * FAMILIAR.length);
    boolean top = y < SWEEP_TOP / 2;
    return sphere(
        top ? new Hexagon(60 * column, 0.9, 0.05).rgb() : FAMILIAR[column],
        (x - (column + 0.5) * WIDTH / FAMILIAR.length) / RADIUS,
        (y - SWEEP_TOP * (top ? 0.27 : 0.73)) / RADIUS);
  }

  private static double[] sphere(double[] colour, double x, double y) {
    double z = Math.sqrt(Math.max(0, 1 - x * x - y * y));
    double lit = Math.max(0, -0.38 * x - 0.48 * y + 0.79 * z);
    double gloss = Math.max(0, (lit - 0.94) / 0.06);
    double cover = Math.max(0, Math.min(1, (1 - Math.sqrt(x * x + y * y)) * RADIUS / EDGE));
    double[] rgb = new double[3];
    for (int channel = 0; channel < 3; channel++) {
      double shaded = colour[channel] * (0.3 + 0.7 * lit);
      rgb[channel] = 0.16 + cover * (shaded + 0.6 * gloss * gloss * (1 - shaded) - 0.16);
    }
    return rgb;
  }
}
