package huebit.colorimetry;

/** A colour-difference formula. All are stateless and may be shared between threads. */
@FunctionalInterface
public interface ColorDifference {
  /** The straight distance in CIELAB. */
  ColorDifference CIE76 = Lab::distance;

  /** CIEDE2000 with all three parametric factors at 1. */
  ColorDifference CIEDE2000 = new Ciede2000(1, 1, 1);

  /** The difference. CIE94 and CMC are not symmetric: they weigh by {@code reference}. */
  double between(Lab reference, Lab sample);
}
