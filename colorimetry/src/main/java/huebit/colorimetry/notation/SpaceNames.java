package huebit.colorimetry.notation;

import huebit.colorimetry.ColorSpace;
import huebit.colorimetry.Colorimeter;
import huebit.colorimetry.Colorimeter.Illuminant;
import huebit.colorimetry.Colorimeter.Observer;
import huebit.colorimetry.MunsellValue;
import huebit.colorimetry.RgbSpace;
import huebit.colorimetry.RgbSpace.Transfer;
import huebit.colorimetry.Xyz;
import huebit.io.BadInputException;
import huebit.io.text.Row;
import huebit.io.text.Rows;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Colour spaces by name.
 *
 * @param primaries the six chromaticities of the space {@code rgb}; empty if none were given
 * @param transfer the curve of the space {@code rgb}
 */
public record SpaceNames(List<Double> primaries, Transfer transfer) {
  private static final Pattern SCALED =
      Pattern.compile("(xyz|spectrum)(100)|(.*rgb|displayp3|rec2020)(255)");
  private static final Pattern WAVELENGTH =
      Pattern.compile("[\\p{L}_ ]*([3-9]\\d\\d(\\.\\d+)?) ?(?i:nm)?");
  private static final List<String> OTHERS =
      List.of(
          "xyz",
          "xyz100",
          "xyy",
          "lab",
          "lch",
          "luv",
          "lchuv",
          "uv1976",
          "uv1960",
          "uvw",
          "hunter",
          "munsell-value",
          "munsell-mccamy",
          "spectrum",
          "spectrum100",
          "rgb",
          "srgb255");

  /** The white that a name implies, if any: an RGB standard's own, or C for Hunter. */
  public static Optional<Xyz> impliedWhite(String name) {
    String base = unscaled(name);
    return Notation.rgbSpace(base)
        .map(RgbSpace::white)
        .or(() -> Optional.of(Xyz.C).filter(white -> base.startsWith("hunter")));
  }

  public static boolean isSpectrum(String name) {
    return unscaled(name).equals("spectrum");
  }

  /** Whether this is the space that {@link #primaries} and {@link #transfer} define. */
  public static boolean isOwnRgb(String name) {
    return unscaled(name).equals("rgb");
  }

  /** Any space but a spectrum. An RGB standard keeps its own white. */
  public ColorSpace space(String name, Xyz white) {
    return scale(
        name,
        switch (unscaled(name)) {
          case "xyz" -> ColorSpace.xyz(white);
          case "xyy" -> ColorSpace.xyy(white);
          case "lab", "cielab" -> ColorSpace.lab(white);
          case "lch", "lchab" -> ColorSpace.lch(white);
          case "luv", "cieluv" -> ColorSpace.luv(white);
          case "lchuv" -> ColorSpace.lchuv(white);
          case "uv1976", "u'v'" -> ColorSpace.uv1976(white);
          case "uv1960", "uv" -> ColorSpace.uv1960(white);
          case "uvw" -> ColorSpace.uvw(white);
          case "hunter", "hunterlab" -> ColorSpace.hunter(white);
          case "munsellvalue", "munsell" -> ColorSpace.munsellValue(MunsellValue.ASTM_D1535, white);
          case "munsellmccamy" -> ColorSpace.munsellValue(MunsellValue.MCCAMY_1987, white);
          case "rgb" -> ColorSpace.rgb(ownRgb(white));
          case "spectrum" -> throw new BadInputException("a spectrum can only be converted from");
          default ->
              ColorSpace.rgb(Notation.rgbSpace(unscaled(name)).orElseThrow(() -> unknown(name)));
        });
  }

  /** The space {@code spectrum} or {@code spectrum100}, lit by D50 or D65. */
  public static ColorSpace spectrum(String name, Xyz light, int degrees, double[] wavelengths) {
    if (!light.equals(Xyz.D50) && !light.equals(Xyz.D65)) {
      throw new BadInputException("spectra are lit by D50 or D65; give one of them as the white");
    }
    if (degrees != 2 && degrees != 10) {
      throw new BadInputException("there is no " + degrees + " degree observer; use 2 or 10");
    }
    Colorimeter meter =
        Colorimeter.of(
            light.equals(Xyz.D50) ? Illuminant.D50 : Illuminant.D65,
            degrees == 2 ? Observer.TWO_DEGREE : Observer.TEN_DEGREE,
            wavelengths);
    return scale(name, ColorSpace.reflectance(meter));
  }

  /** The wavelengths that a file names, as nm380, SPEC_380 or 380 nm, or in a first row. */
  public static double[] wavelengths(Rows rows) {
    double[] named = wavelengths(rows.header());
    if (named.length > 0) {
      Arrays.sort(named); // Named columns are found in any order.
      return named;
    }
    // Bare wavelengths look like data.
    Row first = rows.next();
    List<String> cells = first == null ? List.of() : first.cells();
    double[] bare = wavelengths(cells);
    if (bare.length == 0 || bare.length != cells.size()) {
      throw BadInputException.in(
          rows.name(),
          "the first row must hold only wavelengths, or name them as nm400, nm410 and so on;"
              + " or give --wavelengths");
    }
    return bare;
  }

  private static double[] wavelengths(List<String> cells) {
    return cells.stream()
        .map(WAVELENGTH::matcher)
        .filter(Matcher::matches)
        .mapToDouble(match -> Double.parseDouble(match.group(1)))
        .toArray();
  }

  /** The wavelengths written as FIRST:LAST:STEP. */
  public static double[] wavelengths(String range) {
    double[] v = Notation.numbers(range, "wavelengths");
    if (v.length != 3 || v[0] < 200 || v[1] > 1200 || v[1] < v[0] || v[2] < 0.5) {
      throw new BadInputException(
          "wavelengths are FIRST:LAST:STEP, from 200 to 1200 nm in steps of 0.5 or more");
    }
    int steps = (int) Math.floor((v[1] - v[0]) / v[2] + 0.01);
    return IntStream.rangeClosed(0, steps).mapToDouble(i -> v[0] + i * v[2]).toArray();
  }

  /** Advice if a value is so large that the space's scaled form must have been meant. */
  public static Optional<String> scaleAdvice(String name, double largest) {
    String typed = Notation.bare(name);
    if (largest <= 3) {
      return Optional.empty();
    }
    if (typed.matches("xyy|uv(1976|1960)?|u'v'")) {
      return Optional.of(name + " takes Y = 1 for white; divide a percentage by 100");
    }
    return Stream.of("100", "255")
        .filter(scale -> SCALED.matcher(typed + scale).matches())
        .findFirst()
        .map(
            scale ->
                name + " runs from 0 to 1; for values up to " + scale + " use " + name + scale);
  }

  private RgbSpace ownRgb(Xyz white) {
    if (primaries.isEmpty()) {
      throw new BadInputException("the space rgb needs --primaries; or use srgb");
    }
    double[] xy = primaries.stream().mapToDouble(Double::doubleValue).toArray();
    return RgbSpace.ofChromaticities(white, xy).withTransfer(transfer);
  }

  private static String unscaled(String name) {
    String bare = Notation.bare(name);
    return SCALED.matcher(bare).matches() ? bare.substring(0, bare.length() - 3) : bare;
  }

  private static ColorSpace scale(String name, ColorSpace space) {
    String suffix = Notation.bare(name).substring(unscaled(name).length());
    return suffix.isEmpty() ? space : space.scaled(Integer.parseInt(suffix));
  }

  private static BadInputException unknown(String name) {
    return Notation.unknown(
        "colour space",
        name,
        Stream.concat(OTHERS.stream(), Notation.RGB_SPACES.stream()).toList());
  }
}
