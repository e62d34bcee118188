package huebit.colorimetry;

/** CIE94 and CMC: lightness, chroma and hue differences, each over a tolerance at the reference. */
final class WeightedDifference {
  private WeightedDifference() {}

  static ColorDifference cie94(double kl, double k1, double k2) {
    return (reference, sample) ->
        weigh(reference, sample, kl, 1 + k1 * reference.chroma(), 1 + k2 * reference.chroma());
  }

  static ColorDifference cmc(double l, double c) {
    return (reference, sample) -> {
      double lightness = reference.l();
      double chroma = reference.chroma();
      double hue = reference.hue();
      double sl = lightness < 16 ? 0.511 : 0.040975 * lightness / (1 + 0.01765 * lightness);
      double sc = 0.0638 * chroma / (1 + 0.0131 * chroma) + 0.638;
      double t =
          hue >= 164 && hue <= 345
              ? 0.56 + Math.abs(0.2 * StrictMath.cos(StrictMath.toRadians(hue + 168)))
              : 0.36 + Math.abs(0.4 * StrictMath.cos(StrictMath.toRadians(hue + 35)));
      double fourth = chroma * chroma * chroma * chroma;
      double f = Math.sqrt(fourth / (fourth + 1900));
      return weigh(reference, sample, l * sl, c * sc, sc * (f * t + 1 - f));
    };
  }

  private static double weigh(Lab reference, Lab sample, double sl, double sc, double sh) {
    double dl = (sample.l() - reference.l()) / sl;
    double dc = sample.chroma() - reference.chroma();
    double da = sample.a() - reference.a();
    double db = sample.b() - reference.b();
    double hueSquared = Math.max(0, da * da + db * db - dc * dc);
    return Math.sqrt(dl * dl + dc * dc / (sc * sc) + hueSquared / (sh * sh));
  }
}
