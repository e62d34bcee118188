package huebit.calibration.fit;

import huebit.colorimetry.Measurements.Channels;
import huebit.colorimetry.notation.ColorRows;
import huebit.colorimetry.notation.Header.Pairing;
import huebit.fixedpoint.Format;
import huebit.io.BadInputException;
import huebit.io.text.Numbers;
import huebit.io.text.Row;
import huebit.io.text.Rows;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Colour pairs as rows: R, G and B, then the R, G and B wanted for them. */
public final class PairsFile {
  private static final int MAX_PAIRS = 1 << 19;
  private static final double MAX_WEIGHT = 1e6;
  private static final String[] LABELS = {
    "name", "id", "sample id", "sample", "patch", "index", "no"
  };

  // Fractions may overshoot a little; codes go far past this.
  private static final double LARGEST_FRACTION = 2;

  private PairsFile() {}

  public static Samples read(Path file, Format format, Consumer<String> warnings) {
    List<double[]> pairs = new ArrayList<>();
    try (Rows rows = Rows.open(file)) {
      Row first = rows.next();
      if (first == null) {
        throw BadInputException.in(rows.name(), "there is no colour pair");
      }
      // This settles which row is the header, so it comes before the weights are looked for.
      Optional<int[]> named = ColorRows.pairs(Channels.RGB.names(), Pairing.CHANGE).columns(rows);
      OptionalInt weight = rows.column("weight");
      int[] columns = named.orElseGet(() -> byPlace(rows, first, weight));
      for (Row row = first; row != null; row = rows.next()) {
        if (pairs.size() == MAX_PAIRS) {
          throw row.error("more than the limit of " + MAX_PAIRS + " pairs");
        }
        row.requireSize(first.size(), "as in the first row");
        pairs.add(pair(row, columns, weight, format));
      }
    }
    boolean fractions = values(pairs, 0).allMatch(value -> value <= 1);
    if (fractions
        ? values(pairs, 3).anyMatch(value -> value > LARGEST_FRACTION)
        : values(pairs, 3).allMatch(value -> value <= 1)
            && values(pairs, 3).anyMatch(value -> value % 1 != 0)) {
      throw BadInputException.in(
          file, "one side of the pairs runs from 0 to 1 and the other is codes; use one scale");
    }
    if (fractions) {
      warnings.accept(file + ": no input is above 1, so values are taken as 0 to 1, not as codes");
    }
    return samples(pairs, (int) format.fullScale(), fractions ? (double) format.fullScale() : 1);
  }

  /** The three channels from {@code first} on, of every pair. */
  private static DoubleStream values(List<double[]> pairs, int first) {
    return pairs.stream().flatMapToDouble(pair -> Arrays.stream(pair, first, first + 3));
  }

  /** The six columns that are not names, patch numbers or weights. */
  private static int[] byPlace(Rows rows, Row first, OptionalInt weight) {
    List<OptionalInt> others = new ArrayList<>(List.of(weight));
    Arrays.stream(LABELS).forEach(label -> others.add(rows.column(label)));
    int[] columns =
        IntStream.range(0, first.size()).filter(i -> !others.contains(OptionalInt.of(i))).toArray();
    if (columns.length != 6) {
      columns = Arrays.stream(columns).filter(i -> Rows.looksNumeric(first.text(i))).toArray();
    }
    if (columns.length != 6) {
      throw first.error(
          columns.length
              + " numbers where 6 are due: R, G, B, then the R, G, B wanted; a header may name"
              + " further columns \"id\" or \"weight\"");
    }
    return columns;
  }

  private static double[] pair(Row row, int[] columns, OptionalInt weight, Format format) {
    double[] pair = new double[7];
    for (int i = 0; i < 6; i++) {
      pair[i] = row.number(columns[i]);
      if (pair[i] < 0 || pair[i] > (double) format.maxCode()) {
        throw row.error(
            "%s is outside %s, 0 to %s; --input names another format"
                .formatted(Numbers.exact(pair[i]), format.withWidth(), format.maxCode()));
      }
    }
    pair[6] = weight.isPresent() ? row.number(weight.getAsInt()) : 1;
    if (pair[6] < 1 / MAX_WEIGHT || pair[6] > MAX_WEIGHT) {
      throw row.error("the weight " + Numbers.exact(pair[6]) + " is outside 1e-6 to 1e6");
    }
    return pair;
  }

  private static Samples samples(List<double[]> pairs, int fullScale, double scale) {
    Samples samples = new Samples(fullScale);
    for (double[] pair : pairs) {
      double[] codes = Arrays.stream(pair).map(value -> value * scale).toArray();
      samples.add(codes, Arrays.copyOfRange(codes, 3, 6), pair[6]);
    }
    return samples;
  }
}
