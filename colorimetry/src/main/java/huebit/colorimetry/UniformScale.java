package huebit.colorimetry;

/** The CIE 1976 chromaticity u', v', and the spaces built on it and on its 1960 forerunner. */
record UniformScale(double u, double v) {
  /** Black has no chromaticity of its own and takes the white's. */
  static UniformScale of(Xyz color, Xyz white) {
    double sum = color.x() + 15 * color.y() + 3 * color.z();
    return sum == 0 ? of(white, Xyz.E) : new UniformScale(4 * color.x() / sum, 9 * color.y() / sum);
  }

  Xyz toXyz(double luminance) {
    return luminance == 0
        ? new Xyz(0, 0, 0)
        : new Xyz(9 * u / (4 * v), 1, (12 - 3 * u - 20 * v) / (4 * v)).times(luminance);
  }

  static double[] luv(Xyz color, Xyz white) {
    double l = color.toLab(white).l();
    UniformScale own = of(color, white);
    UniformScale neutral = of(white, white);
    return new double[] {l, 13 * l * (own.u - neutral.u), 13 * l * (own.v - neutral.v)};
  }

  static Xyz fromLuv(double l, double u, double v, Xyz white) {
    return offset(white, l, u, v).toXyz(new Lab(l, 0, 0).toXyz(white).y());
  }

  static double[] uvw(Xyz color, Xyz white) {
    double w = 25 * StrictMath.cbrt(100 * color.y() / white.y()) - 17;
    UniformScale own = of(color, white);
    UniformScale neutral = of(white, white);
    return new double[] {13 * w * (own.u - neutral.u), 13 * w * (own.v - neutral.v) / 1.5, w};
  }

  static Xyz fromUvw(double u, double v, double w, Xyz white) {
    double root = (w + 17) / 25;
    return offset(white, w, u, 1.5 * v).toXyz(root * root * root * white.y() / 100);
  }

  private static UniformScale offset(Xyz white, double lightness, double u, double v) {
    UniformScale neutral = of(white, white);
    return lightness == 0
        ? neutral
        : new UniformScale(neutral.u + u / (13 * lightness), neutral.v + v / (13 * lightness));
  }
}
