package huebit.colorimetry.notation;

import huebit.colorimetry.RgbSpace;
import huebit.colorimetry.RgbSpace.Transfer;
import huebit.colorimetry.Xyz;
import huebit.io.BadInputException;
import huebit.io.text.Numbers;
import huebit.io.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Numbers, whites and RGB spaces as typed on a command line. */
public final class Notation {
  /** The RGB spaces known by name. */
  public static final List<String> RGB_SPACES =
      List.of("srgb", "linear-srgb", "display-p3", "adobe-rgb", "rec2020");

  private Notation() {}

  /** Numbers separated by commas, colons or spaces; {@code what} names them in a message. */
  public static double[] numbers(String text, String what) {
    return Arrays.stream(text.strip().split("\\s*[,:]\\s*|\\s+", -1))
        .mapToDouble(
            word ->
                Numbers.parse(word)
                    .orElseThrow(
                        () ->
                            new BadInputException(
                                what + ": " + Words.quote(word) + " is not a finite number")))
        .toArray();
  }

  /** A white by name, as x,y or as X,Y,Z on any scale. */
  public static Xyz white(String text) {
    return switch (bare(text)) {
      case "d50" -> Xyz.D50;
      case "d65" -> Xyz.D65;
      case "a" -> Xyz.A;
      case "c" -> Xyz.C;
      case "e" -> Xyz.E;
      default -> measuredWhite(text);
    };
  }

  /** One of {@link #RGB_SPACES}. */
  public static Optional<RgbSpace> rgbSpace(String name) {
    return Optional.ofNullable(
        switch (bare(name)) {
          case "srgb" -> RgbSpace.SRGB;
          case "linearsrgb" -> RgbSpace.rec709(Xyz.D65);
          case "displayp3" -> d65(Transfer.SRGB, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06);
          case "adobergb" -> d65(Transfer.gamma(563.0 / 256), 0.64, 0.33, 0.21, 0.71, 0.15, 0.06);
          case "rec2020" -> d65(Transfer.gamma(2.4), 0.708, 0.292, 0.17, 0.797, 0.131, 0.046);
          default -> null;
        });
  }

  /** A name without letter case or punctuation, so that CIE-DE2000 is ciede2000. */
  static String bare(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[-_* ]", "");
  }

  static BadInputException unknown(String kind, String typed, List<String> known) {
    return new BadInputException(
        "unknown " + kind + " " + Words.quote(typed) + "; use " + Words.either(known));
  }

  private static RgbSpace d65(Transfer curve, double... primaries) {
    return RgbSpace.ofChromaticities(Xyz.D65, primaries).withTransfer(curve);
  }

  private static Xyz measuredWhite(String text) {
    double[] v = text.matches("(?s).*[, ].*") ? numbers(text, "white") : new double[0];
    if (v.length != 2 && v.length != 3) {
      throw unknown("white", text, List.of("D50", "D65", "A", "C", "E", "x,y", "X,Y,Z"));
    }
    Xyz white =
        v.length == 2 ? Xyz.ofChromaticity(v[0], v[1], 1) : new Xyz(v[0] / v[1], 1, v[2] / v[1]);
    if (!(white.x() >= 0.5 && white.x() <= 2 && white.z() >= 0.05 && white.z() <= 3)) {
      throw new BadInputException(
          Words.quote(text) + " is no white: X/Y must be 0.5 to 2, and Z/Y 0.05 to 3");
    }
    return white;
  }
}
