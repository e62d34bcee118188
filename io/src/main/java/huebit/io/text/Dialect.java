package huebit.io.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * How a delimited file separates its cells and marks its decimals.
 *
 * @param separator a space stands for any run of spaces and tabs
 * @param decimalComma whether some number, such as 0,5, shows that commas mark decimals
 * @param decimalPoint whether some number shows the same of points
 */
record Dialect(char separator, boolean decimalComma, boolean decimalPoint) {
  /** 1,023 and 1.023 may be a thousand and twenty-three, or a little over one. */
  static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private static final Pattern DECIMAL = Pattern.compile("[+-]?\\d*[.,]\\d+([eE][+-]?\\d+)?");
  private static final Pattern SPACE_BETWEEN_NUMBERS = Pattern.compile("\\d[ \t]+[+-]?\\d");
  private static final Pattern COMMA_OUTSIDE_NUMBER = Pattern.compile("(?<!\\d),|,(?!\\d)|,\\d+,");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

  /** The separator that most lines hold; a title or a stray comma is outvoted. */
  static char separatorOf(List<String> lines) {
    List<String> numeric = lines.stream().filter(Dialect::isMostlyDigits).toList();
    List<String> voters =
        (numeric.isEmpty() ? lines : numeric)
            .stream().map(line -> QUOTED.matcher(line).replaceAll("q").strip()).toList();
    for (char candidate : new char[] {';', '|', '\t', ','}) {
      long votes = voters.stream().filter(line -> isSeparatedBy(line, candidate)).count();
      if (2 * votes > voters.size()) {
        return candidate;
      }
    }
    return ' ';
  }

  static Dialect of(char separator, List<String> lines) {
    Dialect plain = new Dialect(separator, false, false);
    List<String> telling =
        lines.stream()
            .flatMap(line -> plain.split(line).stream())
            .filter(cell -> DECIMAL.matcher(cell).matches() && !GROUPED.matcher(cell).matches())
            .toList();
    return new Dialect(
        separator,
        telling.stream().anyMatch(cell -> cell.contains(",")),
        telling.stream().anyMatch(cell -> cell.contains(".")));
  }

  /** The trimmed cells of a line, without the empty ones that spreadsheets pad a row with. */
  List<String> split(String line) {
    List<String> cells = line.indexOf('"') < 0 ? splitBare(line) : splitQuoted(line);
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private List<String> splitBare(String line) {
    List<String> cells = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : separator;
      if (c == separator || (separator == ' ' && c == '\t')) {
        if (separator != ' ' || i > start) {
          cells.add(line.substring(start, i).strip());
        }
        start = i + 1;
      }
    }
    return cells;
  }

  private List<String> splitQuoted(String line) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(separator != ' ')
            .setTrim(true)
            .get();
    try (CSVParser parser = CSVParser.parse(line, format)) {
      List<String> cells = new ArrayList<>(parser.iterator().next().toList());
      cells.removeIf(cell -> separator == ' ' && cell.isEmpty());
      return cells;
    } catch (IOException | UncheckedIOException strayQuote) {
      return splitBare(line);
    }
  }

  private static boolean isMostlyDigits(String line) {
    return line.chars().filter(Character::isDigit).count()
        > line.chars().filter(Character::isLetter).count();
  }

  private static boolean isSeparatedBy(String line, char candidate) {
    if (line.indexOf(candidate) < 0) {
      return false;
    }
    // "1,5 2,5 3,5" is three numbers, and so is "1 2<tab>3".
    return switch (candidate) {
      case ',' ->
          !SPACE_BETWEEN_NUMBERS.matcher(line).find() || COMMA_OUTSIDE_NUMBER.matcher(line).find();
      case '\t' -> !line.matches("[-+.,\\d \t]* [-+.,\\d \t]*") && !line.contains(",\t");
      default -> true;
    };
  }
}
