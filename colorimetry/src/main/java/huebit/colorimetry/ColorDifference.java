package huebit.colorimetry;

import huebit.io.BadInputException;

/** A colour-difference formula. All are stateless and may be shared between threads. */
@FunctionalInterface
public interface ColorDifference {
  /** The straight distance in CIELAB. */
  ColorDifference CIE76 = Lab::distance;

  /** CIE94 with the weights for graphic arts. */
  ColorDifference CIE94 = WeightedDifference.cie94(1, 0.045, 0.015);

  /** CIE94 with the weights for textiles. */
  ColorDifference CIE94_TEXTILES = WeightedDifference.cie94(2, 0.048, 0.014);

  /** CIEDE2000 with all three parametric factors at 1. */
  ColorDifference CIEDE2000 = new Ciede2000(1, 1, 1);

  /** Adams-Nickerson (ANLAB 40), on the Munsell values of X, Y and Z relative to the white. */
  ColorDifference ADAMS_NICKERSON = new AdamsNickerson();

  /**
   * CIEDE2000 with factors that divide the lightness, chroma and hue terms.
   *
   * @throws BadInputException unless each is from 0.01 to 100
   */
  static ColorDifference ciede2000(double kl, double kc, double kh) {
    return new Ciede2000(factor(kl), factor(kc), factor(kh));
  }

  /**
   * CMC(l:c); 2:1 is usual for acceptability and 1:1 for perceptibility.
   *
   * @throws BadInputException unless each is from 0.01 to 100
   */
  static ColorDifference cmc(double l, double c) {
    return WeightedDifference.cmc(factor(l), factor(c));
  }

  /**
   * The straight distance in another space: the CIELUV, U*V*W* and Hunter differences. The CIELAB
   * arguments are relative to that space's white.
   */
  static ColorDifference distanceIn(ColorSpace space) {
    return (reference, sample) ->
        Lab.of(space.fromXyz(reference.toXyz(space.white())))
            .distance(Lab.of(space.fromXyz(sample.toXyz(space.white()))));
  }

  /** The difference. CIE94 and CMC are not symmetric: they weigh by {@code reference}. */
  double between(Lab reference, Lab sample);

  private static double factor(double value) {
    if (!(value >= 0.01 && value <= 100)) {
      throw new BadInputException("the formula's factor " + value + " is outside 0.01 to 100");
    }
    return value;
  }
}
