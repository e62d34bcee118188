package huebit.colorimetry.icc;

import java.util.Arrays;

/** The profile connection space: XYZ under ICC's D50, and its encodings from 0 to 1. */
final class Connection {
  private static final double[] WHITE = {0.9642, 1, 0.8249};
  private static final double[] SRGB_TO_XYZ = {
    0.436041252, 0.385112911, 0.143045838,
    0.222484538, 0.716905079, 0.060610383,
    0.013920187, 0.097067239, 0.713912574
  };

  private Connection() {}

  static double white(int channel) {
    return WHITE[channel];
  }

  static double[] fromSrgb(double[] rgb) {
    return LutTag.matrix(SRGB_TO_XYZ, new double[3])
        .apply(
            Arrays.stream(rgb)
                .map(v -> v <= 0.04045 ? v / 12.92 : StrictMath.pow((v + 0.055) / 1.055, 2.4))
                .toArray());
  }

  static double[] encodedXyz(double[] xyz) {
    return Arrays.stream(xyz).map(value -> value * 32768 / 65535).toArray();
  }

  static double[] encodedLab(double[] xyz, boolean legacy) {
    double[] f = new double[3];
    Arrays.setAll(f, i -> f(xyz[i] / WHITE[i]));
    double scale = legacy ? 65280.0 / 65535 : 1;
    return new double[] {
      scale * (116 * f[1] - 16) / 100,
      scale * (500 * (f[0] - f[1]) + 128) / 255,
      scale * (200 * (f[1] - f[2]) + 128) / 255
    };
  }

  private static double f(double t) {
    return t > 216.0 / 24389 ? StrictMath.cbrt(t) : (24389.0 / 27 * t + 16) / 116;
  }
}
