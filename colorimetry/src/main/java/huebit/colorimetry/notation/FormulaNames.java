package huebit.colorimetry.notation;

import huebit.colorimetry.ColorDifference;
import huebit.colorimetry.ColorSpace;
import huebit.colorimetry.Xyz;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Colour-difference formulas by name. */
public final class FormulaNames {
  private static final Pattern CMC = Pattern.compile("(?i)cmc[-_:( ]*([\\d.]+)[-_:,]([\\d.]+)\\)?");
  private static final Pattern CIEDE2000 =
      Pattern.compile("(?i)(?:cie)?de2000[-:( ]*([\\d.]+[:,][\\d.]+[:,][\\d.]+)\\)?");
  private static final List<String> KNOWN =
      List.of(
          "cie76",
          "cie94",
          "cie94-textiles",
          "cmc",
          "cmc:L:C",
          "ciede2000",
          "ciede2000:KL:KC:KH",
          "luv",
          "uvw",
          "hunter",
          "adams-nickerson");

  private FormulaNames() {}

  /** Illuminant C for the two formulas that were defined under it. */
  public static Optional<Xyz> impliedWhite(String name) {
    return Optional.of(Xyz.C)
        .filter(white -> Notation.bare(name).matches("(hunter|adams|anlab).*"));
  }

  /** The formula for colours relative to {@code white}. */
  public static ColorDifference formula(String name, Xyz white) {
    Matcher cmc = CMC.matcher(name);
    if (cmc.matches()) {
      double[] k = Notation.numbers(cmc.group(1) + ":" + cmc.group(2), "cmc");
      return ColorDifference.cmc(k[0], k[1]);
    }
    Matcher ciede2000 = CIEDE2000.matcher(name);
    if (ciede2000.matches()) {
      double[] k = Notation.numbers(ciede2000.group(1), "ciede2000");
      return ColorDifference.ciede2000(k[0], k[1], k[2]);
    }
    return switch (Notation.bare(name)) {
      case "cie76", "cie1976", "de76", "lab" -> ColorDifference.CIE76;
      case "cie94", "cie1994", "de94" -> ColorDifference.CIE94;
      case "cie94textiles" -> ColorDifference.CIE94_TEXTILES;
      case "cmc" -> ColorDifference.cmc(2, 1);
      case "ciede2000", "cie2000", "de2000", "de00" -> ColorDifference.CIEDE2000;
      case "luv", "cieluv" -> ColorDifference.distanceIn(ColorSpace.luv(white));
      case "uvw" -> ColorDifference.distanceIn(ColorSpace.uvw(white));
      case "hunter", "hunterlab" -> ColorDifference.distanceIn(ColorSpace.hunter(white));
      case "adamsnickerson", "anlab" -> ColorDifference.ADAMS_NICKERSON;
      default -> throw Notation.unknown("formula", name, KNOWN);
    };
  }
}
