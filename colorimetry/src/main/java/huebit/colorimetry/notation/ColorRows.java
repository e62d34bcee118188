package huebit.colorimetry.notation;

import huebit.colorimetry.notation.Header.Pairing;
import huebit.io.BadInputException;
import huebit.io.text.Row;
import huebit.io.text.Rows;
import huebit.io.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a list of colours, or of pairs of colours, one to a row. */
public final class ColorRows {
  /** Results are held until the last row is read, so that a bad row leaves no half output. */
  public static final int MAX_ROWS = 500_000;

  private static final List<List<String>> COMMON_SPACES =
      Stream.of("R G B", "X Y Z", "x y Y", "u' v' Y", "L a b", "L C h", "L u v")
          .map(names -> List.of(names.split(" ")))
          .toList();

  private final List<String> channels;
  private final Optional<Pairing> pairing;

  private ColorRows(List<String> channels, Optional<Pairing> pairing) {
    this.channels = channels;
    this.pairing = pairing;
  }

  /** One colour a row. */
  public static ColorRows of(List<String> channels) {
    return new ColorRows(channels, Optional.empty());
  }

  /** Two colours a row. */
  public static ColorRows pairs(List<String> channels, Pairing pairing) {
    return new ColorRows(channels, Optional.of(pairing));
  }

  /** What a row's values are: L, a, b, or for a pair L1 to b2. */
  public List<String> names() {
    return pairing.isEmpty()
        ? channels
        : Stream.of("1", "2").flatMap(n -> channels.stream().map(name -> name + n)).toList();
  }

  /**
   * Applies {@code action} to each row's values, and puts the row's place on its complaints. Where
   * the header names every channel, other columns are passed over; otherwise there must be none.
   */
  public <T> List<T> read(Rows rows, Function<double[], T> action) {
    Optional<int[]> named = columns(rows);
    if (named.isPresent()) {
      return read(rows, named.get(), action);
    }
    List<String> names = names();
    String due = String.join(", ", names);
    int[] columns = IntStream.range(0, names.size()).toArray();
    return read(rows, columns, row -> row.requireSize(names.size(), due), action);
  }

  /** As {@link #read(Rows, Function)}, from columns that were found in the header. */
  public static <T> List<T> read(Rows rows, int[] columns, Function<double[], T> action) {
    int width = rows.leadingRows().stream().mapToInt(Row::size).max().orElse(0);
    Consumer<Row> check =
        row -> {
          if (row.size() > width) {
            row.requireSize(width, "one for each name in the header");
          }
        };
    return read(rows, columns, check, action);
  }

  private static <T> List<T> read(
      Rows rows, int[] columns, Consumer<Row> check, Function<double[], T> action) {
    List<T> results = new ArrayList<>();
    for (Row row = rows.next(); row != null; row = rows.next()) {
      check.accept(row);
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
          rows.name(), "no rows of " + Words.count(columns.length, "number") + " were found");
    }
    return results;
  }

  /**
   * The column of each of the {@link #names}; nothing if they are to be taken by place.
   *
   * @throws BadInputException if that would go against the header, as R, G, B read for L, a, b does
   */
  public Optional<int[]> columns(Rows rows) {
    boolean named =
        rows.findHeader(cells -> find(new Header(rows.name(), cells), channels).isPresent());
    Header header = new Header(rows.name(), rows.header());
    if (named) {
      return find(header, channels);
    }
    String due = String.join(", ", names()) + " are due";
    for (List<String> other : COMMON_SPACES) {
      if (!other.equals(channels) && (header.has(other) || find(header, other).isPresent())) {
        throw BadInputException.in(
            rows.name(), "the header names " + String.join(", ", other) + ", but " + due);
      }
    }
    if (rows.header().size() == names().size() && header.isOutOfOrder(channels)) {
      String typed = Words.quote(String.join(",", rows.header()));
      throw BadInputException.in(
          rows.name(), "the header " + typed + " leaves the order in doubt; the names " + due);
    }
    return Optional.empty();
  }

  private Optional<int[]> find(Header header, List<String> space) {
    return pairing.isEmpty() ? header.columns(space) : header.pair(space, pairing.get());
  }
}
