package huebit.cli;

import huebit.colorimetry.ColorSpace;
import huebit.colorimetry.Xyz;
import huebit.colorimetry.notation.ColorRows;
import huebit.colorimetry.notation.Notation;
import huebit.colorimetry.notation.SpaceNames;
import huebit.io.BadInputException;
import huebit.io.text.Rows;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "convert",
    description = {
      "Convert one colour, or each row of a CSV file, to another colour space.",
      "Spaces: xyz (white has Y = 1), xyz100, xyy, lab, lch, luv, lchuv, uv1976, uv1960, uvw,"
          + " hunter, munsell-value, munsell-mccamy, srgb, linear-srgb, display-p3, adobe-rgb,"
          + " rec2020, rgb, spectrum, spectrum100. RGB runs from 0 to 1; add 255 to the name"
          + " (srgb255) for 0 to 255."
    },
    footer = "  huebit color convert --from srgb255 --to lab --white D50 255 128 0")
final class ColorConvertCommand extends Action {
  /** The JSON form. */
  record Report(List<String> channels, Xyz white, List<double[]> colors) {}

  @Option(
      names = "--from",
      required = true,
      paramLabel = "SPACE",
      description = "The input's space.")
  String from = "";

  @Option(
      names = "--to",
      required = true,
      paramLabel = "SPACE",
      description = "The output's space.")
  String to = "";

  @Mixin ColorOptions options = new ColorOptions();

  @Option(
      names = "--to-white",
      paramLabel = "WHITE",
      description = "Adapt the result to this white, by Bradford.")
  @Nullable String toWhite;

  @Option(
      names = "--wavelengths",
      paramLabel = "FIRST:LAST:STEP",
      description = "For spectra, in nm. Default: from the file's first row.")
  @Nullable String wavelengths;

  @Option(
      names = "--observer",
      paramLabel = "DEGREES",
      description = "For spectra: 2 or 10. Default: 2.")
  @Nullable Integer observer;

  @Override
  int run() {
    Optional<Xyz> implied =
        SpaceNames.isSpectrum(from)
            ? Optional.empty()
            : SpaceNames.impliedWhite(from).or(() -> SpaceNames.impliedWhite(to));
    Xyz white = options.white(implied);
    SpaceNames names = options.names(from, to);
    try (Rows rows = options.file().map(Rows::open).orElse(null)) {
      ColorSpace source = source(names, white, rows);
      Xyz seenUnder = SpaceNames.isSpectrum(from) ? source.white() : white;
      ColorSpace target = names.space(to, toWhite == null ? seenUnder : Notation.white(toWhite));
      List<double[]> colors =
          options.each(
              rows, ColorRows.of(source.channels()), values -> source.convert(target, values));
      options.scaleAdvice(from).ifPresent(this::warn);
      if (options.json) {
        printJson(new Report(target.channels(), target.white(), colors));
      } else {
        colors.forEach(color -> print(options.format(color)));
      }
    }
    return Status.DONE;
  }

  private ColorSpace source(SpaceNames names, Xyz white, @Nullable Rows rows) {
    if (!SpaceNames.isSpectrum(from)) {
      if (observer != null || wavelengths != null) {
        throw new BadInputException("--observer and --wavelengths are for spectra only");
      }
      return names.space(from, white);
    }
    int degrees = observer == null ? 2 : observer;
    if (wavelengths != null) {
      return SpaceNames.spectrum(from, white, degrees, SpaceNames.wavelengths(wavelengths));
    }
    if (rows == null) {
      throw new BadInputException("a typed spectrum needs --wavelengths, such as 400:700:10");
    }
    return SpaceNames.spectrum(from, white, degrees, SpaceNames.wavelengths(rows));
  }
}
