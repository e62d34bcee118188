package huebit.colorimetry;

import huebit.io.BadInputException;
import huebit.io.text.Numbers;
import java.util.Arrays;
import java.util.List;

/**
 * Turns reflectance spectra, sampled at given wavelengths, into XYZ.
 *
 * <p>The sum runs over every nanometre from 360 to 780. Between samples the reflectance is
 * interpolated by quintics, and past the first and the last it is held.
 */
public final class Colorimeter {
  /** The light that falls on the sample. */
  public enum Illuminant {
    D50,
    D65
  }

  /** The CIE standard observers. */
  public enum Observer {
    /** CIE 1931. */
    TWO_DEGREE,
    /** CIE 1964. */
    TEN_DEGREE
  }

  private static final int FIRST = 360;
  private static final int LAST = 780;
  private static final double WIDEST_STEP = 20;

  // For each wavelength, what a reflectance of 1 there adds to X, Y and Z.
  private final double[][] weights;

  private final List<String> channels;

  private Colorimeter(double[][] weights, double[] wavelengths) {
    this.channels = Arrays.stream(wavelengths).mapToObj(nm -> Numbers.rounded(nm, 4)).toList();
    this.weights = weights;
  }

  /**
   * For spectra sampled at {@code wavelengths}, in nanometres.
   *
   * @throws BadInputException unless they rise in steps of at most 20 and cover 400 to 700
   */
  public static Colorimeter of(Illuminant light, Observer observer, double... wavelengths) {
    check(wavelengths);
    double[][] weights = new double[wavelengths.length][3];
    double luminance = 0;
    for (int nm = FIRST; nm <= LAST; nm++) {
      double[] stimulus = CieTables.stimulus(light, observer, nm);
      luminance += stimulus[1];
      double[] shares = CieTables.shares(wavelengths, nm);
      for (int i = 0; i < shares.length; i++) {
        for (int k = 0; k < 3; k++) {
          weights[i][k] += shares[i] * stimulus[k];
        }
      }
    }
    for (double[] weight : weights) {
      for (int k = 0; k < 3; k++) {
        weight[k] /= luminance;
      }
    }
    return new Colorimeter(weights, wavelengths);
  }

  /**
   * The colour of a spectrum: one reflectance for each wavelength, with 1 for a perfect diffuser.
   *
   * @throws BadInputException if the count differs from that of the wavelengths
   */
  public Xyz toXyz(double... reflectance) {
    if (reflectance.length != weights.length) {
      throw new BadInputException(
          reflectance.length + " reflectances for " + weights.length + " wavelengths");
    }
    double[] xyz = new double[3];
    for (int i = 0; i < weights.length; i++) {
      for (int k = 0; k < 3; k++) {
        xyz[k] += reflectance[i] * weights[i][k];
      }
    }
    return Xyz.of(xyz);
  }

  /** The colour of the perfect diffuser. */
  public Xyz white() {
    double[] ones = new double[weights.length];
    Arrays.fill(ones, 1);
    return toXyz(ones);
  }

  List<String> channels() {
    return channels;
  }

  private static void check(double[] nm) {
    if (nm.length == 0 || !(nm[0] <= 400 && nm[nm.length - 1] >= 700)) {
      throw new BadInputException("a spectrum must cover 400 to 700 nm at least");
    }
    for (int i = 1; i < nm.length; i++) {
      if (!(nm[i] - nm[i - 1] >= 0.01 && nm[i] - nm[i - 1] <= WIDEST_STEP)) {
        throw new BadInputException(
            "wavelengths must rise in steps of at most 20 nm, but "
                + Numbers.rounded(nm[i], 2)
                + " follows "
                + Numbers.rounded(nm[i - 1], 2));
      }
    }
  }
}
