package huebit.colorimetry.measurement;

import huebit.io.BadInputException;
import huebit.io.text.Numbers;
import huebit.io.text.TextReader;
import huebit.io.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** The first table of a CGATS file. Later ones, such as ArgyllCMS's calibration, are not read. */
final class CgatsSheet implements Sheet {
  private static final int MAX_FIELDS = 4096;
  private static final int MAX_KEYWORDS = 1000;
  private static final int MAX_ROW_LENGTH = 1 << 16;

  private final TextReader reader;
  private final Consumer<String> warnings;
  private final Map<String, String> keywords = new HashMap<>();
  private final List<String> fields = new ArrayList<>();
  private String separators = " \t,;";
  private List<String> cells = List.of();
  private long line;
  private long rows;
  private long firstWrappedLine;

  CgatsSheet(TextReader reader, Consumer<String> warnings) {
    this.reader = reader;
    this.warnings = warnings;
    readHeader();
  }

  /** Whether a line shows that its file is CGATS. */
  static boolean isMarker(String line) {
    return line.matches("(?is)[\\s,;\"]*(BEGIN_DATA|NUMBER_OF_FIELDS|CGATS\\.\\d|CTI\\d).*");
  }

  @Override
  public Map<String, String> keywords() {
    return keywords;
  }

  @Override
  public List<String> fields() {
    return fields;
  }

  @Override
  public boolean next() {
    cells = nextCells("END_DATA");
    line = reader.lineNumber();
    if (startsWith(cells, "END_DATA")) {
      checkRowCount();
      return false;
    }
    int onFirstLine = cells.size();
    // Older writers wrap long rows.
    while (cells.size() < fields.size()) {
      firstWrappedLine = firstWrappedLine == 0 ? line : firstWrappedLine;
      List<String> more = nextCells("END_DATA");
      if (startsWith(more, "END_DATA")) {
        break;
      }
      cells.addAll(more);
    }
    if (cells.size() != fields.size()) {
      throw BadInputException.at(
          reader.name(),
          line,
          Words.count(onFirstLine, "value") + " where the data format names " + fields.size());
    }
    rows++;
    return true;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public String text(int column) {
    return cells.get(column);
  }

  @Override
  public double number(int column) {
    // Measuring programs never group thousands, but some follow the desktop's decimal comma.
    return Numbers.parse(text(column).strip().replace(',', '.'))
        .orElseThrow(
            () ->
                BadInputException.at(
                    reader.name(),
                    line,
                    Words.quote(text(column))
                        + " in field "
                        + Words.quote(fields.get(column))
                        + " is not a finite number"));
  }

  private void readHeader() {
    List<String> words = nextCells("BEGIN_DATA");
    keywords.put(FILE_TYPE, upper(words.get(0)));
    char fieldSeparator = ' ';
    for (; !startsWith(words, "BEGIN_DATA"); words = nextCells("BEGIN_DATA")) {
      if (startsWith(words, "BEGIN_DATA_FORMAT")) {
        fieldSeparator = readFormat(words.subList(1, words.size()));
      } else if (keywords.size() < MAX_KEYWORDS) {
        keep(upper(words.get(0)), upper(String.join(" ", words.subList(1, words.size()))).strip());
      }
    }
    if (fields.isEmpty()) {
      throw reader.error("BEGIN_DATA comes with no BEGIN_DATA_FORMAT to name its fields");
    }
    separators = " \t" + fieldSeparator;
  }

  /** ISO 28178 lists names and values under one keyword: WEIGHTING_FUNCTION "ILLUMINANT, D65". */
  private void keep(String keyword, String value) {
    String[] listed = value.split("[\\s,;]+", 2);
    if (keyword.equals("WEIGHTING_FUNCTION") && listed.length == 2) {
      keywords.putIfAbsent(listed[0], listed[1]);
    } else {
      keywords.putIfAbsent(keyword, value);
    }
  }

  /** Returns the comma or semicolon that a spreadsheet put between the fields, or a space. */
  private char readFormat(List<String> onMarkerLine) {
    char separator = ' ';
    List<String> words = onMarkerLine;
    while (true) {
      for (String word : words) {
        if (word.equalsIgnoreCase("END_DATA_FORMAT")) {
          return separator;
        }
        fields.add(word);
      }
      if (fields.size() > MAX_FIELDS || startsWith(words, "BEGIN_DATA")) {
        throw reader.error("END_DATA_FORMAT is missing; a table has at most 4096 fields");
      }
      String text = nextLine("END_DATA_FORMAT");
      separator = text.contains(";") ? ';' : text.contains(",") ? ',' : separator;
      words = split(text);
    }
  }

  private void checkRowCount() {
    String declared = keywords.getOrDefault("NUMBER_OF_SETS", "");
    if (Numbers.parse(declared).orElse((double) rows) == rows) {
      return;
    }
    String problem =
        "NUMBER_OF_SETS is " + declared + ", but there are " + Words.count(rows, "row");
    if (firstWrappedLine > 0) {
      throw BadInputException.at(reader.name(), firstWrappedLine, "a short row: " + problem);
    }
    warnings.accept(reader.name() + ": " + problem + "; all were read");
  }

  private List<String> nextCells(String awaited) {
    while (true) {
      String text = nextLine(awaited);
      List<String> words = split(text);
      if (words.isEmpty()) {
        continue;
      }
      // Where tabs or the like divide a row, a name may be empty or hold a bare space.
      if (words.size() != fields.size() && awaited.equals("END_DATA") && !isEnd(words)) {
        char strong = separators.charAt(2) == ' ' ? '\t' : separators.charAt(2);
        String[] parts = text.split(String.valueOf(strong), 0);
        if (parts.length == fields.size()) {
          return Arrays.stream(parts).map(part -> part.replace("\"", "").strip()).toList();
        }
      }
      return words;
    }
  }

  private String nextLine(String awaited) {
    String text = reader.readLine();
    if (text == null) {
      throw reader.error("the file ends before " + awaited + "; it may have been cut short");
    }
    if (text.length() > MAX_ROW_LENGTH) {
      throw reader.error("the line is longer than the limit of " + MAX_ROW_LENGTH + " characters");
    }
    return text;
  }

  /** Quotes group words and are dropped, so doubled quotes do no harm; # starts a comment. */
  private List<String> split(String text) {
    List<String> words = new ArrayList<>();
    int i = 0;
    while (i < text.length() && text.charAt(i) != '#') {
      int start = i;
      boolean quoted = false;
      for (; i < text.length() && (quoted || separators.indexOf(text.charAt(i)) < 0); i++) {
        quoted ^= text.charAt(i) == '"';
      }
      if (i > start) {
        words.add(text.substring(start, i).replace("\"", ""));
      }
      i++;
    }
    return words;
  }

  private static boolean isEnd(List<String> words) {
    return startsWith(words, "END_DATA");
  }

  private static boolean startsWith(List<String> words, String marker) {
    return !words.isEmpty() && words.get(0).equalsIgnoreCase(marker);
  }

  private static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }
}
