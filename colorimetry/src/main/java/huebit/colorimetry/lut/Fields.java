package huebit.colorimetry.lut;

import huebit.io.BadInputException;
import huebit.io.text.Numbers;
import huebit.io.text.Rows;
import huebit.io.text.TextReader;
import huebit.io.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.StringTokenizer;
import java.util.function.Function;

/** Steps through the lines of a table file that hold something, split into fields. */
final class Fields {
  /** No colour is this large, and arithmetic on less cannot overflow. */
  private static final double LARGEST = 1e30;

  private static final int MAX_LENGTH = 1 << 20;
  private static final String BLANKS = " \t;\"";

  private final TextReader reader;
  private List<String> fields = List.of();

  Fields(TextReader reader) {
    this.reader = reader;
  }

  /** A table value; {@code error} gives a problem its place. */
  static double number(String text, Function<String, BadInputException> error) {
    OptionalDouble value = Numbers.parse(text);
    if (value.isEmpty() || Math.abs(value.getAsDouble()) > LARGEST) {
      throw error.apply(
          Words.quote(text)
              + (value.isEmpty() ? " is not a finite number" : " is past the limit of 1e30"));
    }
    return value.getAsDouble();
  }

  /** The size of a table's axis, which {@code limit} bounds. */
  static int size(double value, int limit, Function<String, BadInputException> error) {
    if (value != Math.rint(value) || value < 2 || value > limit) {
      throw error.apply(
          Numbers.exact(value)
              + " nodes on an axis; the limit is a whole number from 2 to "
              + limit);
    }
    return (int) value;
  }

  /** Moves to the next line; false at the end of the file. */
  boolean next() {
    for (String line = reader.readLine(); line != null; line = reader.readLine()) {
      if (line.length() > MAX_LENGTH) {
        throw error("the line is longer than the limit of " + MAX_LENGTH + " characters");
      }
      int comment = line.indexOf('#');
      fields = split(comment < 0 ? line : line.substring(0, comment));
      if (!fields.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  int count() {
    return fields.size();
  }

  /** Whether the line is meant as numbers, even bad ones. */
  boolean isData() {
    String first = fields.get(0);
    return !Character.isLetter(first.charAt(0)) || Rows.looksNumeric(first);
  }

  String keyword() {
    return fields.get(0).toUpperCase(Locale.ROOT);
  }

  double number(int field) {
    return number(fields.get(field), this::error);
  }

  int size(int field, int limit) {
    return size(number(field), limit, this::error);
  }

  /** Refuses a row of another length; {@code what} says what its fields should be. */
  void require(int count, String what) {
    if (count() != count) {
      throw error(Words.count(count(), "value") + " where " + count + " are due (" + what + ")");
    }
  }

  /** Refuses a keyword with another number of values after it. */
  void requireArguments(int count) {
    if (count() != count + 1) {
      throw error(keyword() + " takes " + Words.count(count, "number") + ", not " + (count() - 1));
    }
  }

  BadInputException error(String problem) {
    return reader.error(problem);
  }

  // Where blanks split a line, a comma inside a field is a decimal comma.
  private static List<String> split(String line) {
    List<String> words = tokens(line, BLANKS);
    if (line.indexOf(',') < 0) {
      return words;
    }
    boolean separates =
        words.size() == 1
            || words.stream().anyMatch(word -> word.endsWith(",") || word.startsWith(","));
    return separates ? tokens(line, BLANKS + ",") : tokens(line.replace(',', '.'), BLANKS);
  }

  private static List<String> tokens(String line, String separators) {
    List<String> tokens = new ArrayList<>();
    for (StringTokenizer rest = new StringTokenizer(line, separators); rest.hasMoreTokens(); ) {
      tokens.add(rest.nextToken());
    }
    return tokens;
  }
}
