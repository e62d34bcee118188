package huebit.calibration.fit;

import huebit.fixedpoint.Format;
import huebit.io.BadInputException;
import huebit.io.text.Numbers;
import huebit.io.text.Row;
import huebit.io.text.Rows;
import huebit.io.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Colour pairs as rows: R, G and B, then the R, G and B wanted for them. */
public final class PairsFile {
  private static final int MAX_PAIRS = 1 << 19;
  private static final double MAX_WEIGHT = 1e6;
  private static final String[] LABELS = {
    "name", "id", "sample id", "sample", "patch", "index", "no"
  };

  private static final List<String> CHANNELS = List.of("(r|red)", "(g|green)", "(b|blue)");
  private static final String BEFORE = "(in|input|from|before|source|src|old|1)";
  private static final String SIDE =
      "(" + BEFORE + "|out|output|to|after|target|wanted|dst|new|2|')?";

  private PairsFile() {}

  public static Samples read(Path file, Format format, Consumer<String> warnings) {
    List<double[]> pairs = new ArrayList<>();
    try (Rows rows = Rows.open(file)) {
      Row first = rows.next();
      if (first == null) {
        throw BadInputException.in(rows.name(), "there is no colour pair");
      }
      OptionalInt weight = rows.column("weight");
      int[] columns = columns(rows, first, weight);
      for (Row row = first; row != null; row = rows.next()) {
        if (pairs.size() == MAX_PAIRS) {
          throw row.error("more than the limit of " + MAX_PAIRS + " pairs");
        }
        row.requireSize(first.size(), "as in the first row");
        pairs.add(pair(row, columns, weight, format));
      }
    }
    boolean fractions =
        pairs.stream().flatMapToDouble(pair -> Arrays.stream(pair, 0, 3)).allMatch(x -> x <= 1);
    if (fractions) {
      warnings.accept(file + ": no input is above 1, so values are taken as 0 to 1, not as codes");
    }
    return samples(pairs, (int) format.fullScale(), fractions ? (double) format.fullScale() : 1);
  }

  /** The six columns of colours: not names, patch numbers or weights. */
  private static int[] columns(Rows rows, Row first, OptionalInt weight) {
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
    return rows.header().size() == first.size() ? inNamedOrder(rows.header(), columns) : columns;
  }

  /**
   * If the names give each channel twice they set the order; of two like names the first is the
   * input.
   */
  private static int[] inNamedOrder(List<String> header, int[] columns) {
    int[] ordered = new int[6];
    for (int channel = 0; channel < 3; channel++) {
      String wanted = CHANNELS.get(channel);
      int[] both =
          Arrays.stream(columns)
              .filter(i -> bare(header.get(i)).matches(SIDE + wanted + SIDE))
              .toArray();
      if (both.length != 2) {
        return columns;
      }
      int input = side(header.get(both[0]), wanted) > side(header.get(both[1]), wanted) ? 1 : 0;
      ordered[channel] = both[input];
      ordered[3 + channel] = both[1 - input];
    }
    return ordered;
  }

  /** Low for a name that marks an input, and high for one that marks an output. */
  private static int side(String name, String channel) {
    String bare = bare(name);
    return bare.matches(channel)
        ? 1
        : bare.matches(BEFORE + channel + "|" + channel + BEFORE) ? 0 : 2;
  }

  private static String bare(String name) {
    return Words.fold(name).replaceAll("[^a-z0-9']", "");
  }

  private static double[] pair(Row row, int[] columns, OptionalInt weight, Format format) {
    double[] pair = new double[7];
    for (int i = 0; i < 6; i++) {
      pair[i] = row.number(columns[i]);
      if (pair[i] < 0 || pair[i] > (double) format.maxCode()) {
        throw row.error(
            (Numbers.exact(pair[i]) + " is outside " + format.withWidth() + ", 0 to ")
                + (format.maxCode() + "; --input names another format"));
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
