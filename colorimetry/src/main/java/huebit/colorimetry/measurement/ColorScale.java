package huebit.colorimetry.measurement;

import huebit.colorimetry.Lab;
import huebit.colorimetry.Measurements.Channels;
import huebit.colorimetry.Xyz;
import huebit.io.BadInputException;
import huebit.io.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * How a file's colour numbers become CIELAB under D50.
 *
 * @param description the decision, in words for the user
 */
record ColorScale(String description, Function<double[], Lab> toLab) {
  static final ColorScale LAB = new ColorScale("Lab", Lab::of);

  // Fluorescence lifts an ink or a paper a little above the perfect diffuser, but not this far.
  private static final double BRIGHTEST_SURFACE = 1.25;
  private static final double BRIGHTEST_PAPER = 1.1;
  // Brighteners take a paper's b* to about -12. D65, read as D50, has -19.
  private static final double BLUEST_PAPER = -15;

  /** For XYZ computed from reflectance. */
  static ColorScale ofSpectra(String file, List<Reading> readings, Map<String, String> keywords) {
    if (isDisplay(keywords) || brightest(readings) > 100 * BRIGHTEST_SURFACE) {
      throw BadInputException.in(
          file, "spectra must be reflectances, 0 to 1 or 0 to 100; for a display give XYZ");
    }
    return ofSurface("spectra", readings, Xyz.D50);
  }

  static ColorScale ofXyz(
      String file,
      Channels channels,
      List<Reading> readings,
      Map<String, String> keywords,
      Consumer<String> warnings) {
    List<Reading> whites = whites(channels, readings);
    if (isDisplay(keywords)
        || brightest(readings) > 100 * BRIGHTEST_SURFACE
        || white(whites).y() > 100 * BRIGHTEST_PAPER) {
      return ofDisplay(file, channels, readings);
    }
    if (illuminant(keywords).contains("D65")) {
      return ofSurface("XYZ under D65", readings, Xyz.D65);
    }
    ColorScale scale = ofSurface("XYZ", readings, Xyz.D50);
    Lab white = scale.toLab().apply(white(whites).toArray());
    if (illuminant(keywords).isEmpty() && white.l() > 85 && white.b() < BLUEST_PAPER) {
      warnings.accept(
          ("%s: XYZ was taken as D50's, which gives the white on line %s a b* of %s; if"
                  + " it is D65's, or a display's, give Lab from 'color convert --to-white D50'")
              .formatted(file, whites.get(0).line(), Numbers.fixed(white.b(), 1)));
    }
    return scale;
  }

  /** The light that the header names, if any. */
  static String illuminant(Map<String, String> keywords) {
    return keywords.getOrDefault("ILLUMINATION_NAME", keywords.getOrDefault("ILLUMINANT", ""));
  }

  private static ColorScale ofSurface(String kind, List<Reading> readings, Xyz white) {
    int scale = brightest(readings) > BRIGHTEST_SURFACE ? 100 : 1;
    return new ColorScale(
        kind + ", 0 to " + scale,
        xyz -> Xyz.of(xyz).times(1.0 / scale).adapt(white, Xyz.D50).toLab(Xyz.D50));
  }

  /** A display has no paper to compare with: the eye adapts to its own white. */
  private static ColorScale ofDisplay(String file, Channels channels, List<Reading> readings) {
    List<Reading> whites = whites(channels, readings);
    double luminance = white(whites).y();
    Xyz white = white(whites).times(1 / luminance);
    if (!(luminance >= brightest(readings) / 2 && white.toLab(Xyz.D50).chroma() < 70)) {
      throw BadInputException.at(
          file,
          whites.get(0).line(),
          "XYZ in absolute units needs a white patch, and this, the nearest, is not white");
    }
    return new ColorScale(
        "XYZ, relative to the white patch (Y = " + Numbers.rounded(luminance, 2) + ")",
        xyz -> Xyz.of(xyz).times(1 / luminance).adapt(white, Xyz.D50).toLab(Xyz.D50));
  }

  /** The rows whose device values are nearest to the device's white. */
  private static List<Reading> whites(Channels channels, List<Reading> readings) {
    int sign = channels == Channels.RGB ? 1 : -1;
    double drive = readings.stream().mapToDouble(r -> sign * sum(r)).max().orElseThrow();
    return readings.stream().filter(r -> sign * sum(r) == drive).toList();
  }

  private static Xyz white(List<Reading> whites) {
    double[] mean = new double[3];
    Arrays.setAll(
        mean, i -> whites.stream().mapToDouble(r -> r.color()[i]).average().orElseThrow());
    return Xyz.of(mean);
  }

  private static boolean isDisplay(Map<String, String> keywords) {
    return keywords.getOrDefault("DEVICE_CLASS", "").equals("DISPLAY")
        || keywords.containsKey("DISPLAY_TYPE");
  }

  /** The largest Y, passing over the top thousandth so that one slip cannot set the scale. */
  private static double brightest(List<Reading> readings) {
    double[] luminances = readings.stream().mapToDouble(r -> r.color()[1]).sorted().toArray();
    int passedOver = luminances.length < 20 ? 0 : 1 + luminances.length / 1000;
    return luminances[luminances.length - 1 - passedOver];
  }

  private static double sum(Reading reading) {
    return Arrays.stream(reading.device()).sum();
  }
}
