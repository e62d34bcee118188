package huebit.cli;

import huebit.colorimetry.ColorDifference;
import huebit.colorimetry.ColorSpace;
import huebit.colorimetry.Lab;
import huebit.colorimetry.Xyz;
import huebit.colorimetry.notation.ColorRows;
import huebit.colorimetry.notation.FormulaNames;
import huebit.colorimetry.notation.Header.Pairing;
import huebit.colorimetry.notation.SpaceNames;
import huebit.io.BadInputException;
import huebit.io.text.Rows;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "difference",
    description = {
      "Print the difference of one pair of colours, or of each row of six in a CSV file.",
      "The first colour of a pair is the reference."
    },
    footer = "  huebit color difference --formula ciede2000 50 2.6772 -79.7751 50 0 -82.7485")
final class ColorDifferenceCommand extends Action {
  /** The JSON form. */
  record Report(String formula, double mean, double max, List<Double> differences) {}

  @Option(
      names = "--formula",
      paramLabel = "F",
      description = {
        "ciede2000 (the default), ciede2000:KL:KC:KH, cie76, cie94, cie94-textiles, cmc (2:1),"
            + " cmc:L:C, luv, uvw, hunter or adams-nickerson."
      })
  String formula = "ciede2000";

  @Option(
      names = {"--from", "--space"},
      paramLabel = "SPACE",
      description = "The colours' space, as in 'color convert'. Default: lab.")
  String from = "lab";

  @Mixin ColorOptions options = new ColorOptions();

  @Override
  int run() {
    Xyz white =
        options.white(SpaceNames.impliedWhite(from).or(() -> FormulaNames.impliedWhite(formula)));
    ColorDifference difference = FormulaNames.formula(formula, white);
    ColorSpace space = options.names(from).space(from, white);
    ColorRows pairs = ColorRows.pairs(space.channels(), Pairing.COMPARISON);
    List<Double> results;
    try (Rows rows = options.file().map(Rows::open).orElse(null)) {
      results = options.each(rows, pairs, v -> measure(difference, space, white, v));
    }
    options.scaleAdvice(from).ifPresent(this::warn);
    if (options.json) {
      DoubleSummaryStatistics all = results.stream().mapToDouble(d -> d).summaryStatistics();
      printJson(new Report(formula, all.getAverage(), all.getMax(), results));
    } else {
      results.forEach(result -> print(options.format(result)));
    }
    return Status.DONE;
  }

  private static double measure(ColorDifference formula, ColorSpace space, Xyz white, double[] v) {
    Lab reference = space.toLab(white, Arrays.copyOfRange(v, 0, v.length / 2));
    Lab sample = space.toLab(white, Arrays.copyOfRange(v, v.length / 2, v.length));
    double difference = formula.between(reference, sample);
    if (!Double.isFinite(difference)) {
      throw new BadInputException("these values are too large to be colours");
    }
    return difference;
  }
}
