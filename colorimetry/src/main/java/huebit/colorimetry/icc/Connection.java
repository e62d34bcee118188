package huebit.colorimetry.icc;

import huebit.colorimetry.Lab;
import huebit.colorimetry.RgbSpace;
import huebit.colorimetry.Xyz;

/** The profile connection space: XYZ under ICC's D50, and its encodings from 0 to 1. */
enum Connection {
  XYZ(32768.0 / 65535),
  LAB(1),
  /** Version 2's 16-bit Lab, with L* 100 at 0xff00. */
  LEGACY_LAB(65280.0 / 65535);

  private final double scale;

  Connection(double scale) {
    this.scale = scale;
  }

  static double[] fromSrgb(double[] rgb) {
    return RgbSpace.SRGB.toXyz(rgb[0], rgb[1], rgb[2]).adapt(Xyz.D65, Xyz.D50).toArray();
  }

  double[] encode(double[] xyz) {
    if (this == XYZ) {
      return Xyz.of(xyz).times(scale).toArray();
    }
    Lab lab = Xyz.of(xyz).toLab(Xyz.D50);
    return new double[] {
      scale * lab.l() / 100, scale * (lab.a() + 128) / 255, scale * (lab.b() + 128) / 255
    };
  }

  Xyz decode(double[] v) {
    return this == XYZ
        ? Xyz.of(v).times(1 / scale)
        : new Lab(100 * v[0] / scale, 255 * v[1] / scale - 128, 255 * v[2] / scale - 128)
            .toXyz(Xyz.D50);
  }
}
