package huebit.colorimetry;

/** Hunter's L, a, b for a white and its two chromaticity coefficients. */
record Hunter(Xyz white, double ka, double kb) {
  // Hunter's own equations: a = 17.5 (1.02 X - Y) / sqrt(Y) and b = 7 (Y - 0.847 Z) / sqrt(Y).
  private static final Hunter ILLUMINANT_C = new Hunter(new Xyz(1 / 1.02, 1, 1 / 0.847), 175, 70);

  /** For another white the coefficients follow the square roots of its X and Z. */
  static Hunter of(Xyz white) {
    return white.equals(Xyz.C)
        ? ILLUMINANT_C
        : new Hunter(
            white,
            175 * Math.sqrt(white.x() / white.y() / 0.98043),
            70 * Math.sqrt(white.z() / white.y() / 1.18115));
  }

  double[] fromXyz(Xyz color) {
    double y = color.y() / white.y();
    if (Math.abs(y) < 1e-15) {
      return new double[3];
    }
    double root = Math.copySign(Math.sqrt(Math.abs(y)), y); // Adaptation can take Y below zero.
    return new double[] {
      100 * root, ka * (color.x() / white.x() - y) / root, kb * (y - color.z() / white.z()) / root
    };
  }

  Xyz toXyz(double[] lab) {
    double root = lab[0] / 100;
    double y = root * Math.abs(root);
    return new Xyz(
        white.x() * (y + lab[1] * root / ka), white.y() * y, white.z() * (y - lab[2] * root / kb));
  }
}
