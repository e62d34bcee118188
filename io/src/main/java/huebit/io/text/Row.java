package huebit.io.text;

import huebit.io.BadInputException;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;

/** One line of a delimited file, whose cells know their place for messages. */
public final class Row {
  private final String file;
  private final long line;
  private final List<String> cells;
  private final Dialect dialect;

  Row(String file, long line, List<String> cells, Dialect dialect) {
    this.file = file;
    this.line = line;
    this.cells = cells;
    this.dialect = dialect;
  }

  public long line() {
    return line;
  }

  public int size() {
    return cells.size();
  }

  /** The cells as typed. */
  public List<String> cells() {
    return Collections.unmodifiableList(cells);
  }

  public BadInputException error(String problem) {
    return BadInputException.at(file, line, problem);
  }

  /** Refuses a row of another length; {@code what} says what its cells should be. */
  public void requireSize(int size, String what) {
    if (size() != size) {
      throw error(Words.count(size(), "value") + " where " + size + " are due (" + what + ")");
    }
  }

  public String text(int column) {
    if (column >= cells.size()) {
      throw error("column " + (column + 1) + " is missing");
    }
    return cells.get(column);
  }

  /** A finite number, with a decimal point or, where the file shows it, a decimal comma. */
  public double number(int column) {
    String cell = text(column);
    boolean comma = cell.indexOf(',') >= 0;
    boolean unproven =
        comma ? !dialect.decimalComma() : dialect.decimalComma() && !dialect.decimalPoint();
    if (unproven && Dialect.GROUPED.matcher(cell).matches()) {
      throw cellError(
          column, "may hold a thousands separator or a decimal mark; write it without grouping");
    }
    OptionalDouble value = Numbers.parse(comma ? cell.replace(',', '.') : cell);
    if (value.isEmpty()) {
      throw cellError(
          column, cell.isEmpty() ? "is empty; a number is due" : "is not a finite number");
    }
    return value.getAsDouble();
  }

  /** A whole number; a spreadsheet's {@code 12.0} counts. */
  public long integer(int column) {
    String cell = text(column);
    if (isShortRunOfDigits(cell)) {
      return Long.parseLong(cell);
    }
    double value = number(column);
    if (value != Math.rint(value) || Math.abs(value) >= 0x1p53) {
      throw cellError(column, "is not a whole number of at most 15 digits");
    }
    return (long) value;
  }

  private BadInputException cellError(int column, String problem) {
    return error(Words.quote(text(column)) + " in column " + (column + 1) + " " + problem);
  }

  private static boolean isShortRunOfDigits(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
        return false;
      }
    }
    return !cell.isEmpty() && cell.length() < 19;
  }
}
