package huebit.colorimetry;

import huebit.colorimetry.math.Matrix3;
import huebit.io.BadInputException;

/**
 * An additive RGB space: three primaries, a white and a transfer curve. Channel values run from 0
 * to 1; nothing is clipped, so a colour outside the gamut has values outside that range.
 */
public final class RgbSpace {
  /** The curve between stored values and light. It is mirrored for negative values. */
  public interface Transfer {
    /** Values are proportional to light. */
    Transfer LINEAR = gamma(1);

    /** The curve of IEC 61966-2-1. */
    Transfer SRGB = new SrgbCurve();

    /**
     * Light is the value to the power {@code gamma}.
     *
     * @throws BadInputException unless gamma is from 0.1 to 10
     */
    static Transfer gamma(double gamma) {
      if (!(gamma >= 0.1 && gamma <= 10)) {
        throw new BadInputException("gamma " + gamma + " is outside 0.1 to 10");
      }
      return new PowerCurve(gamma);
    }

    /** The light for a stored value. */
    double decode(double value);

    /** The stored value for an amount of light. */
    double encode(double light);
  }

  private record PowerCurve(double gamma) implements Transfer {
    @Override
    public double decode(double value) {
      return Math.copySign(StrictMath.pow(Math.abs(value), gamma), value);
    }

    @Override
    public double encode(double light) {
      return Math.copySign(StrictMath.pow(Math.abs(light), 1 / gamma), light);
    }
  }

  private record SrgbCurve() implements Transfer {
    private static final double FOOT = 0.04045;

    @Override
    public double decode(double value) {
      return Math.abs(value) <= FOOT
          ? value / 12.92
          : Math.copySign(StrictMath.pow((Math.abs(value) + 0.055) / 1.055, 2.4), value);
    }

    @Override
    public double encode(double light) {
      return Math.abs(light) <= FOOT / 12.92
          ? light * 12.92
          : Math.copySign(1.055 * StrictMath.pow(Math.abs(light), 1 / 2.4) - 0.055, light);
    }
  }

  /** sRGB: the Rec. 709 primaries, D65 and the sRGB curve. */
  public static final RgbSpace SRGB = rec709(Xyz.D65).withTransfer(Transfer.SRGB);

  private final double[][] toXyz;
  private final double[][] toRgb;
  private final Xyz white;
  private final Transfer transfer;

  private RgbSpace(double[][] toXyz, Xyz white, Transfer transfer) {
    this.toXyz = toXyz;
    this.toRgb = Matrix3.inverse(toXyz);
    this.white = white;
    this.transfer = transfer;
  }

  /**
   * The linear space of three primaries, each at any luminance, scaled to sum to {@code white}.
   *
   * @throws BadInputException unless the white lies inside the primaries' triangle
   */
  public static RgbSpace of(Xyz red, Xyz green, Xyz blue, Xyz white) {
    double[][] primaries = {
      {red.x(), green.x(), blue.x()}, {red.y(), green.y(), blue.y()}, {red.z(), green.z(), blue.z()}
    };
    double[] amounts = Matrix3.apply(Matrix3.inverse(primaries), white.x(), white.y(), white.z());
    for (double amount : amounts) {
      if (!(amount > 1e-9 && amount < 1e9)) {
        throw new BadInputException("the three primaries must form a triangle around the white");
      }
    }
    return new RgbSpace(Matrix3.scaleColumns(primaries, amounts), white, Transfer.LINEAR);
  }

  /**
   * The linear space whose primaries have these chromaticities: x and y of red, green and blue.
   *
   * @throws BadInputException unless there are six and the white lies inside their triangle
   */
  public static RgbSpace ofChromaticities(Xyz white, double... xy) {
    if (xy.length != 6) {
      throw new BadInputException(
          "primaries are six numbers, x and y of red, green and blue, not " + xy.length);
    }
    return of(primary(xy[0], xy[1]), primary(xy[2], xy[3]), primary(xy[4], xy[5]), white);
  }

  /** The linear space of the Rec. 709 primaries with any white. */
  public static RgbSpace rec709(Xyz white) {
    return ofChromaticities(white, 0.64, 0.33, 0.30, 0.60, 0.15, 0.06);
  }

  /** The same primaries and white with another curve. */
  public RgbSpace withTransfer(Transfer curve) {
    return new RgbSpace(toXyz, white, curve);
  }

  /** The colour of (1, 1, 1). */
  public Xyz white() {
    return white;
  }

  /** The curve between stored values and light. */
  public Transfer transfer() {
    return transfer;
  }

  /** A copy of the matrix from linear RGB to XYZ, by rows. */
  public double[][] rgbToXyz() {
    return Matrix3.copy(toXyz);
  }

  /** A copy of the matrix from XYZ to linear RGB, by rows. */
  public double[][] xyzToRgb() {
    return Matrix3.copy(toRgb);
  }

  /** The colour of three stored values. */
  public Xyz toXyz(double r, double g, double b) {
    return linearToXyz(transfer.decode(r), transfer.decode(g), transfer.decode(b));
  }

  /** The colour of three values that are already proportional to light. */
  public Xyz linearToXyz(double r, double g, double b) {
    return Xyz.of(Matrix3.apply(toXyz, r, g, b));
  }

  /** The CIELAB of three stored values, relative to this space's own white. */
  public Lab toLab(double r, double g, double b) {
    return toXyz(r, g, b).toLab(white);
  }

  /** The stored values R, G and B of a colour seen under this space's white. */
  public double[] fromXyz(Xyz color) {
    double[] rgb = Matrix3.apply(toRgb, color.x(), color.y(), color.z());
    for (int i = 0; i < 3; i++) {
      rgb[i] = transfer.encode(rgb[i]);
    }
    return rgb;
  }

  // Unlike xyY, this holds for the imaginary primaries on or below y = 0.
  private static Xyz primary(double x, double y) {
    return new Xyz(x, y, 1 - x - y);
  }
}
