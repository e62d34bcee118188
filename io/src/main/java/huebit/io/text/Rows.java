package huebit.io.text;

import huebit.io.BadInputException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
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
  private final List<String> header;
  private final List<Row> leadingRows = new ArrayList<>();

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
    List<String> last = List.of();
    while (!ahead.isEmpty() && !isData(cells(ahead.element()), isValue)) {
      last = cells(ahead.element());
      leadingRows.add(row(ahead.remove()));
    }
    boolean title = !ahead.isEmpty() && last.size() == 1 && cells(ahead.element()).size() > 1;
    header = title ? List.of() : List.copyOf(last);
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
    return header;
  }

  /** An error on the header's line; {@code problem} follows the words "the header". */
  public BadInputException headerError(String problem) {
    return leadingRows
        .get(leadingRows.size() - 1)
        .error("the header " + Words.quote(String.join(", ", header)) + " " + problem);
  }

  /** The title and header rows that came before the data. */
  public List<Row> leadingRows() {
    return List.copyOf(leadingRows);
  }

  /** The first column with one of these names, ignoring letter case and punctuation. */
  public OptionalInt column(String... names) {
    for (String name : names) {
      for (int i = 0; i < header.size(); i++) {
        if (bare(header.get(i)).equalsIgnoreCase(bare(name))) {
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
