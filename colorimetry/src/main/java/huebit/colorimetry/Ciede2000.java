package huebit.colorimetry;

/**
 * CIEDE2000, with hues as unit vectors in place of angles. That saves most of the trigonometry, and
 * at the formula's jump, where two hues are opposite, the sign of a cross product picks the branch
 * rather than the last bit of an arctangent.
 */
record Ciede2000(double kl, double kc, double kh) implements ColorDifference {
  private static final double COS_30 = cos(30);
  private static final double COS_6 = cos(6);
  private static final double SIN_6 = cos(84);
  private static final double COS_63 = cos(63);
  private static final double SIN_63 = cos(27);

  @Override
  public double between(Lab first, Lab second) {
    double stretch = 1.5 - 0.5 * vividness((first.chroma() + second.chroma()) / 2);
    double a1 = stretch * first.a();
    double a2 = stretch * second.a();
    double c1 = length(a1, first.b());
    double c2 = length(a2, second.b());
    double chroma = (c1 + c2) / 2;
    double offGrey = (first.l() + second.l()) / 2 - 50;
    double sl = 1 + 0.015 * offGrey * offGrey / Math.sqrt(20 + offGrey * offGrey);
    double dl = (second.l() - first.l()) / (kl * sl);
    double dc = (c2 - c1) / (kc * (1 + 0.045 * chroma));
    if (c1 * c2 == 0) {
      return length(dl, dc);
    }

    double chordX = a2 / c2 - a1 / c1;
    double chordY = second.b() / c2 - first.b() / c1;
    double chord = length(chordX, chordY);
    double turn = turn(first, second);
    // The mean hue lies along the sum of the two, which for a wide angle is better found as the
    // normal to their chord.
    double meanX = chord < 1 ? a1 / c1 + a2 / c2 : turn * chordY;
    double meanY = chord < 1 ? first.b() / c1 + second.b() / c2 : -turn * chordX;
    double norm = length(meanX, meanY);
    double sh = 1 + 0.015 * chroma * hueWeight(meanX / norm, meanY / norm);
    double dh = turn * Math.sqrt(c1 * c2) * chord / (kh * sh);
    return Math.sqrt(dl * dl + dc * dc + dh * dh + rotation(meanX, meanY, chroma) * dc * dh);
  }

  /** The sign of the hue difference. Exactly opposite hues differ by h2 - h1. */
  private static double turn(Lab first, Lab second) {
    double cross = first.a() * second.b() - first.b() * second.a();
    if (cross != 0) {
      return Math.signum(cross);
    }
    return first.b() > 0 || (first.b() == 0 && first.a() > 0) ? 1 : -1;
  }

  /** T, from the cosine and sine of the mean hue. */
  private static double hueWeight(double cos, double sin) {
    double cos2 = cos * cos - sin * sin;
    double sin2 = 2 * sin * cos;
    double cos3 = cos2 * cos - sin2 * sin;
    double sin3 = sin2 * cos + cos2 * sin;
    double cos4 = cos2 * cos2 - sin2 * sin2;
    double sin4 = 2 * sin2 * cos2;
    return 1
        - 0.17 * (cos * COS_30 + sin * 0.5)
        + 0.24 * cos2
        + 0.32 * (cos3 * COS_6 - sin3 * SIN_6)
        - 0.20 * (cos4 * COS_63 + sin4 * SIN_63);
  }

  /** R_T, which tilts the tolerance ellipses of blues. */
  private static double rotation(double hueX, double hueY, double chroma) {
    if (hueY >= 0 && hueX >= -0.5 * hueY) {
      return 0; // From 0 to 116 degrees the term is below 1e-17.
    }
    double hue = StrictMath.toDegrees(StrictMath.atan2(hueY, hueX));
    double offBlue = ((hue < 0 ? hue + 360 : hue) - 275) / 25;
    return -2
        * vividness(chroma)
        * StrictMath.sin(Math.PI / 3 * StrictMath.exp(-offBlue * offBlue));
  }

  private static double vividness(double chroma) {
    double cube = chroma * chroma * chroma;
    double seventh = cube * cube * chroma;
    return Math.sqrt(seventh / (seventh + 6103515625.0));
  }

  private static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  private static double cos(double degrees) {
    return StrictMath.cos(StrictMath.toRadians(degrees));
  }
}
