package huebit.colorimetry;

import huebit.io.BadInputException;
import huebit.io.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * A way of writing a colour as numbers, under a white. Any two convert to each other through XYZ.
 */
public final class ColorSpace {
  private record FromLab(Xyz white) implements Function<double[], Xyz> {
    @Override
    public Xyz apply(double[] values) {
      return Lab.of(values).toXyz(white);
    }
  }

  private final List<String> channels;
  private final Xyz white;
  private final Function<Xyz, double[]> fromXyz;
  private final Function<double[], Xyz> toXyz;

  private ColorSpace(
      List<String> channels,
      Xyz white,
      Function<Xyz, double[]> fromXyz,
      Function<double[], Xyz> toXyz) {
    this.channels = channels;
    this.white = white;
    this.fromXyz = fromXyz;
    this.toXyz = toXyz;
  }

  /** X, Y, Z, with Y = 1 for white. */
  public static ColorSpace xyz(Xyz white) {
    return new ColorSpace(List.of("X", "Y", "Z"), white, Xyz::toArray, Xyz::of);
  }

  /** x, y, Y. Black takes the chromaticity of the white. */
  public static ColorSpace xyy(Xyz white) {
    return new ColorSpace(
        List.of("x", "y", "Y"),
        white,
        color -> {
          Xyz hue = color.x() + color.y() + color.z() == 0 ? white : color;
          double sum = hue.x() + hue.y() + hue.z();
          return new double[] {hue.x() / sum, hue.y() / sum, color.y()};
        },
        v -> Xyz.ofChromaticity(v[0], v[1], v[2]));
  }

  /** CIELAB. */
  public static ColorSpace lab(Xyz white) {
    return new ColorSpace(
        List.of("L", "a", "b"), white, color -> color.toLab(white).toArray(), new FromLab(white));
  }

  /** CIELAB as lightness, chroma and hue in degrees. */
  public static ColorSpace lch(Xyz white) {
    return lab(white).polar();
  }

  /** CIELUV. */
  public static ColorSpace luv(Xyz white) {
    return new ColorSpace(
        List.of("L", "u", "v"),
        white,
        color -> UniformScale.luv(color, white),
        v -> UniformScale.fromLuv(v[0], v[1], v[2], white));
  }

  /** CIELUV as lightness, chroma and hue in degrees. */
  public static ColorSpace lchuv(Xyz white) {
    return luv(white).polar();
  }

  /** u', v' of 1976, then Y. */
  public static ColorSpace uv1976(Xyz white) {
    return uniformScale(List.of("u'", "v'", "Y"), white, 1);
  }

  /** u, v of 1960, then Y. */
  public static ColorSpace uv1960(Xyz white) {
    return uniformScale(List.of("u", "v", "Y"), white, 1.5);
  }

  /** U*, V*, W* of 1964. */
  public static ColorSpace uvw(Xyz white) {
    return new ColorSpace(
        List.of("U", "V", "W"),
        white,
        color -> UniformScale.uvw(color, white),
        v -> UniformScale.fromUvw(v[0], v[1], v[2], white));
  }

  /** Hunter L, a, b. For {@link Xyz#C} these are Hunter's own equations. */
  public static ColorSpace hunter(Xyz white) {
    return of(Hunter.of(white), white);
  }

  /** Hunter L, a, b with an instrument's own coefficients Ka and Kb. */
  public static ColorSpace hunter(Xyz white, double ka, double kb) {
    return of(new Hunter(white, ka, kb), white);
  }

  /** R, G, B from 0 to 1, through the space's transfer curve. */
  public static ColorSpace rgb(RgbSpace space) {
    return new ColorSpace(
        List.of("R", "G", "B"), space.white(), space::fromXyz, v -> space.toXyz(v[0], v[1], v[2]));
  }

  /** The Munsell value alone; going back gives the grey of that value. */
  public static ColorSpace munsellValue(MunsellValue formula, Xyz white) {
    return new ColorSpace(
        List.of("V"),
        white,
        color -> new double[] {formula.of(color.y() / white.y())},
        v -> white.times(formula.luminance(v[0])));
  }

  /** Reflectances from 0 to 1 at a colorimeter's wavelengths. Nothing converts to this space. */
  public static ColorSpace reflectance(Colorimeter meter) {
    return new ColorSpace(
        meter.channels(),
        meter.white(),
        color -> {
          throw new BadInputException("a colour does not determine its spectrum");
        },
        meter::toXyz);
  }

  /** The same space with every value multiplied: 100 for XYZ in percent, 255 for 8-bit RGB. */
  public ColorSpace scaled(double factor) {
    return new ColorSpace(
        channels,
        white,
        color -> Arrays.stream(fromXyz(color)).map(value -> value * factor).toArray(),
        v -> toXyz(Arrays.stream(v).map(value -> value / factor).toArray()));
  }

  /** The names of the values, in order. */
  public List<String> channels() {
    return channels;
  }

  /** The white under which the colours are seen. */
  public Xyz white() {
    return white;
  }

  /**
   * The values of a colour seen under this space's white.
   *
   * @throws BadInputException if they would not be finite
   */
  public double[] fromXyz(Xyz color) {
    return finite(fromXyz.apply(color));
  }

  /**
   * The colour of these values.
   *
   * @throws BadInputException if their count is wrong or they stand for no colour
   */
  public Xyz toXyz(double... values) {
    if (values.length != channels.size()) {
      throw new BadInputException(
          Words.count(values.length, "value") + " where " + channels.size() + " are due");
    }
    return Xyz.of(finite(toXyz.apply(values).toArray()));
  }

  /** The same colour in {@code target}, adapted by Bradford if the whites differ. */
  public double[] convert(ColorSpace target, double... values) {
    return target.fromXyz(toXyz(values).adapt(white, target.white));
  }

  /**
   * The CIELAB of these values under {@code under}. CIELAB under that white passes untouched: a
   * trip through XYZ could push two opposite hues across the jump in CIEDE2000.
   */
  public Lab toLab(Xyz under, double... values) {
    Xyz color = toXyz(values);
    return toXyz instanceof FromLab && under.equals(white)
        ? Lab.of(values)
        : color.adapt(white, under).toLab(under);
  }

  private ColorSpace polar() {
    return new ColorSpace(
        List.of("L", "C", "h"),
        white,
        color -> {
          Lab flat = Lab.of(fromXyz(color));
          // A grey's hue would be that of its rounding errors.
          return new double[] {flat.l(), flat.chroma(), flat.chroma() < 1e-10 ? 0 : flat.hue()};
        },
        v -> toXyz(Lab.ofLch(v[0], v[1], v[2]).toArray()));
  }

  private static ColorSpace uniformScale(List<String> channels, Xyz white, double stretch) {
    return new ColorSpace(
        channels,
        white,
        color -> {
          UniformScale uv = UniformScale.of(color, white);
          return new double[] {uv.u(), uv.v() / stretch, color.y()};
        },
        v -> new UniformScale(v[0], v[1] * stretch).toXyz(v[2]));
  }

  private static ColorSpace of(Hunter hunter, Xyz white) {
    return new ColorSpace(List.of("L", "a", "b"), white, hunter::fromXyz, hunter::toXyz);
  }

  private static double[] finite(double[] values) {
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new BadInputException("these values lie outside what the colour space can express");
    }
    return values;
  }
}
