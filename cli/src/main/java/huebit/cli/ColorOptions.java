package huebit.cli;

import huebit.colorimetry.RgbSpace.Transfer;
import huebit.colorimetry.Xyz;
import huebit.colorimetry.notation.ColorRows;
import huebit.colorimetry.notation.Notation;
import huebit.colorimetry.notation.SpaceNames;
import huebit.io.BadInputException;
import huebit.io.text.Numbers;
import huebit.io.text.Rows;
import huebit.io.text.Words;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the two colour commands share: their input, white, RGB definition and output form. */
final class ColorOptions {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE | VALUE",
      description = "A CSV file (- for standard input), or the numbers of one row.")
  List<String> input = List.of();

  @Option(
      names = "--white",
      paramLabel = "WHITE",
      description = {
        "D50, D65, A, C, E, x,y or X,Y,Z. Default: the white of an RGB standard in use, C for"
            + " Hunter and Adams-Nickerson, otherwise D50."
      })
  @Nullable String white;

  @Option(
      names = "--primaries",
      paramLabel = "XY",
      description = "For the space rgb: x,y of red, green and blue, six numbers.")
  @Nullable String primaries;

  @Option(
      names = "--gamma",
      paramLabel = "G",
      description = "For the space rgb: an exponent, or srgb. Default: 1.")
  @Nullable String gamma;

  @Option(names = "--decimals", paramLabel = "N", description = "Decimals to print. Default: 6.")
  int decimals = 6;

  @Option(names = "--json", description = "Report as JSON, at full precision.")
  boolean json;

  private double largest;

  Xyz white(Optional<Xyz> implied) {
    return white == null ? implied.orElse(Xyz.D50) : Notation.white(white);
  }

  /** For a command that uses these spaces. */
  SpaceNames names(String... spaces) {
    if ((primaries != null || gamma != null) && Stream.of(spaces).noneMatch(SpaceNames::isOwnRgb)) {
      throw new BadInputException("--primaries and --gamma define the space rgb, and no other");
    }
    double[] xy = primaries == null ? new double[0] : Notation.numbers(primaries, "--primaries");
    return new SpaceNames(
        Arrays.stream(xy).boxed().toList(), transfer(gamma == null ? "1" : gamma));
  }

  /** The file of rows, unless the numbers of one row were typed. */
  Optional<Path> file() {
    boolean numbers = input.size() > 1 || input.get(0).matches("[-+]?[\\d.][-+\\d.,eE ]*");
    return numbers ? Optional.empty() : Optional.of(Path.of(input.get(0)));
  }

  /** The result of each row; {@code rows} is the open {@link #file}, if there is one. */
  <T> List<T> each(@Nullable Rows rows, ColorRows layout, Function<double[], T> action) {
    Function<double[], T> watched =
        values -> {
          largest = Math.max(largest, Arrays.stream(values).max().orElse(0));
          return action.apply(values);
        };
    if (rows != null) {
      return layout.read(rows, watched);
    }
    List<String> channels = layout.names();
    double[] values = Notation.numbers(String.join(" ", input), "colour");
    if (values.length != channels.size()) {
      throw new BadInputException(
          Words.count(values.length, "value") + " given for " + String.join(", ", channels));
    }
    return List.of(watched.apply(values));
  }

  /** Advice if the values read so far are too large for their space. */
  Optional<String> scaleAdvice(String space) {
    return SpaceNames.scaleAdvice(space, largest);
  }

  String format(double... values) {
    if (decimals < 0 || decimals > 17) {
      throw new BadInputException("--decimals " + decimals + " is outside 0 to 17");
    }
    return Arrays.stream(values)
        .mapToObj(value -> Numbers.fixed(value, decimals))
        .collect(Collectors.joining(","));
  }

  private static Transfer transfer(String gamma) {
    return gamma.equalsIgnoreCase("srgb")
        ? Transfer.SRGB
        : Transfer.gamma(
            Numbers.parse(gamma)
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "--gamma " + Words.quote(gamma) + " is neither a number nor srgb")));
  }
}
