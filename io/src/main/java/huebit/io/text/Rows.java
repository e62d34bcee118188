package huebit.io.text;

import huebit.io.BadInputException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Streams the data rows of a mostly numeric table, however a person or a spreadsheet saved it.
 *
 * <p>Cells may be split by commas, semicolons, tabs, bars or spaces. Empty rows, empty leading
 * columns, {@code #} and {@code //} comments, and title rows above the header are passed over. The
 * data start at the first row of which half or more are values; from there on no row is dropped.
 */
public final class Rows implements AutoCloseable {
  private static final int SAMPLE_LINES = 1000;
  private static final int MAX_ROW_LENGTH = 1 << 16;
  private static final Pattern NUMERIC =
      Pattern.compile(
          "(?i)[-+\u2212]?(nan|inf(inity)?|0x[\\da-f]+|[.,]?\\d[\\d.,]*(e[-+]?\\d+)?%?)");

  /** A comment after the cells; the # of a column named "Patch #" starts none. */
  private static final Pattern REMARK = Pattern.compile("([ \t]//|(?<=\\d) ++# ).*");

  private record Line(long number, String text) {}

  private final TextReader reader;
  private final Deque<Line> ahead = new ArrayDeque<>();
  private final Dialect dialect;
  private final int margin;
  private final List<Row> leadingRows = new ArrayList<>();
  private @Nullable Row header;

  private Rows(TextReader reader, Predicate<String> isValue) {
    this.reader = reader;
    for (Line line; ahead.size() < SAMPLE_LINES && (line = nextLine()) != null; ) {
      ahead.add(line);
    }
    List<String> sample = ahead.stream().map(Line::text).toList();
    boolean declared = !sample.isEmpty() && sample.get(0).matches("(?i)sep=[,;|\t]");
    char separator = declared ? ahead.remove().text().charAt(4) : Dialect.separatorOf(sample);
    dialect = Dialect.of(separator, sample);
    margin = ahead.stream().mapToInt(line -> emptyLead(line.text())).min().orElse(0);
    while (!ahead.isEmpty() && !isData(cells(ahead.element()), isValue)) {
      header = row(ahead.remove());
      leadingRows.add(header);
    }
    if (header().size() == 1 && !ahead.isEmpty() && cells(ahead.element()).size() > 1) {
      header = null; // One cell above several is a title.
    }
    if (ahead.isEmpty() && leadingRows.size() > 2) {
      throw BadInputException.in(name(), "no row of numbers was found; is this the right file?");
    }
  }

  /** Opens a file of numbers; the path {@code -} is standard input. */
  public static Rows open(Path file) {
    return of(TextReader.open(file));
  }

  public static Rows of(TextReader reader) {
    return of(reader, Rows::looksNumeric);
  }

  /** As {@link #of(TextReader)}, for files whose values are not all decimal numbers. */
  public static Rows of(TextReader reader, Predicate<String> isValue) {
    try {
      return new Rows(reader, isValue);
    } catch (RuntimeException e) {
      reader.close();
      throw e;
    }
  }

  /** Whether a cell is meant as a number, even as a bad one such as NaN. */
  public static boolean looksNumeric(String cell) {
    return NUMERIC.matcher(cell).matches();
  }

  /** The file as messages call it. */
  public String name() {
    return reader.name();
  }

  /** The column names as typed; empty when the data start at once. */
  public List<String> header() {
    return header == null ? List.of() : header.cells();
  }

  /**
   * Makes the header the last row above the data that passes a test, if one does. Until then it is
   * the very last, which may hold units instead of names.
   *
   * @return whether a row passed
   */
  public boolean findHeader(Predicate<List<String>> namesColumns) {
    for (int i = leadingRows.size() - 1; i >= 0; i--) {
      if (namesColumns.test(leadingRows.get(i).cells())) {
        header = leadingRows.get(i);
        return true;
      }
    }
    return false;
  }

  /** An error on the header's line; {@code problem} follows the words "the header". */
  public BadInputException headerError(String problem) {
    return Objects.requireNonNull(header)
        .error("the header " + Words.quote(String.join(", ", header())) + " " + problem);
  }

  /** The title and header rows that came before the data. */
  public List<Row> leadingRows() {
    return List.copyOf(leadingRows);
  }

  /** The first column with one of these names, ignoring letter case and punctuation. */
  public OptionalInt column(String... names) {
    List<String> typed = header();
    for (String name : names) {
      for (int i = 0; i < typed.size(); i++) {
        if (bare(typed.get(i)).equalsIgnoreCase(bare(name))) {
          return OptionalInt.of(i);
        }
      }
    }
    return OptionalInt.empty();
  }

  /** The next data row, or null at the end of the file. */
  public @Nullable Row next() {
    Line line = ahead.isEmpty() ? nextLine() : ahead.remove();
    return line == null ? null : row(line);
  }

  @Override
  public void close() {
    reader.close();
  }

  private Row row(Line line) {
    return new Row(name(), line.number(), cells(line), dialect);
  }

  private List<String> cells(Line line) {
    List<String> cells = dialect.split(line.text());
    return margin > 0 && emptyLead(line.text()) >= margin
        ? cells.subList(Math.min(margin, cells.size()), cells.size())
        : cells;
  }

  private int emptyLead(String text) {
    return (int) dialect.split(text).stream().takeWhile(String::isEmpty).count();
  }

  private @Nullable Line nextLine() {
    for (String text = reader.readLine(); text != null; text = reader.readLine()) {
      if (text.length() > MAX_ROW_LENGTH) {
        throw reader.error("the row is longer than the limit of " + MAX_ROW_LENGTH + " characters");
      }
      if (!isBlankOrComment(text)) {
        return new Line(reader.lineNumber(), withoutRemark(text));
      }
    }
    return null;
  }

  private static String withoutRemark(String text) {
    boolean possible = (text.indexOf('#') > 0 || text.indexOf('/') > 0) && text.indexOf('"') < 0;
    return possible ? REMARK.matcher(text).replaceFirst("") : text;
  }

  private static boolean isBlankOrComment(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (" \t,;\"".indexOf(text.charAt(i)) < 0) {
        // A spreadsheet's #N/A or #DIV/0! is a broken cell, not a comment.
        return text.startsWith("//", i)
            || (text.charAt(i) == '#' && !text.substring(i).matches("#(N/A|[A-Z/0]+[!?]).*"));
      }
    }
    return true;
  }

  private static boolean isData(List<String> cells, Predicate<String> isValue) {
    long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
    long values = cells.stream().filter(isValue).count();
    // "Run 2" is a title; "12 l3" is a row with a slip in it.
    return 2 * values > filled
        || (2 * values >= filled - 1 && values > 0 && isValue.test(cells.get(0)));
  }

  private static String bare(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}']", "");
  }
}
