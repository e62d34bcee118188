package huebit.colorimetry.notation;

import huebit.io.BadInputException;
import huebit.io.text.Row;
import huebit.io.text.Rows;
import huebit.io.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a list of colours, or of pairs of colours, one to a row. */
public final class ColorRows {
  /** Results are held until the last row is read, so that a bad row leaves no half output. */
  public static final int MAX_ROWS = 500_000;

  // What measurement software puts before a channel's name.
  private static final List<String> PREFIXES =
      List.of("", "LAB", "XYZ", "RGB", "CMYK", "CIE", "nm", "SPEC", "SPECTRAL_NM", "R");

  private static final List<List<String>> COMMON_SPACES =
      Stream.of("R G B", "X Y Z", "L a b", "L C h")
          .map(names -> List.of(names.split(" ")))
          .toList();

  private ColorRows() {}

  /**
   * Applies {@code action} to each row's values, and puts the row's place on its complaints. Where
   * the header names every channel, other columns are passed over; otherwise there must be none.
   */
  public static <T> List<T> read(Rows rows, List<String> channels, Function<double[], T> action) {
    Optional<int[]> named = columns(rows, channels);
    if (named.isEmpty()) {
      refuseOtherSpaces(rows, channels);
    }
    int[] columns = named.orElseGet(() -> IntStream.range(0, channels.size()).toArray());
    List<T> results = new ArrayList<>();
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (named.isEmpty()) {
        row.requireSize(channels.size(), String.join(", ", channels));
      } else if (row.size() > rows.header().size()) {
        row.requireSize(rows.header().size(), "one for each name in the header");
      }
      if (results.size() == MAX_ROWS) {
        throw row.error("more than the limit of " + MAX_ROWS + " rows; split the file");
      }
      double[] values = Arrays.stream(columns).mapToDouble(row::number).toArray();
      try {
        results.add(action.apply(values));
      } catch (BadInputException e) {
        throw row.error(String.valueOf(e.getMessage()));
      }
    }
    if (results.isEmpty()) {
      throw BadInputException.in(
          rows.name(), "no rows of " + Words.count(channels.size(), "number") + " were found");
    }
    return results;
  }

  /** The channels of a pair: L1, a1, b1, L2, a2, b2. */
  public static List<String> paired(List<String> channels) {
    return Stream.of("1", "2").flatMap(n -> channels.stream().map(name -> name + n)).toList();
  }

  /** The column of each channel, if the header gives each one its own. */
  public static Optional<int[]> columns(Rows rows, List<String> channels) {
    int[] columns = channels.stream().mapToInt(channel -> column(rows, channel)).toArray();
    long found = Arrays.stream(columns).filter(column -> column >= 0).distinct().count();
    return found == channels.size() ? Optional.of(columns) : Optional.empty();
  }

  /** Columns are otherwise taken by place, which would read R, G, B as L, a, b unnoticed. */
  private static void refuseOtherSpaces(Rows rows, List<String> channels) {
    for (List<String> space : COMMON_SPACES) {
      for (List<String> other : List.of(space, paired(space))) {
        if (other.size() == channels.size() && columns(rows, other).isPresent()) {
          throw BadInputException.in(
              rows.name(),
              "the header names "
                  + String.join(", ", other)
                  + ", but "
                  + String.join(", ", channels)
                  + " are due");
        }
      }
    }
  }

  // Letter case comes first, since it alone tells y from Y, and b* from blue.
  private static int column(Rows rows, String channel) {
    for (String spelling : List.of(channel + "*", channel)) {
      if (rows.header().contains(spelling)) {
        return rows.header().indexOf(spelling);
      }
    }
    Stream<String> spellings = PREFIXES.stream().map(prefix -> prefix + channel);
    return rows.column(Stream.concat(spellings, Stream.of(channel + "nm")).toArray(String[]::new))
        .orElse(-1);
  }
}
