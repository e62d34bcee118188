package huebit.io.output;

import huebit.io.text.Numbers;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** CSV rows in which a user's text stays text when a spreadsheet opens them. */
public final class Csv {
  private Csv() {}

  /** One row with its newline. */
  public static String row(List<String> cells) {
    return CSVFormat.DEFAULT.format(cells.stream().map(Csv::inert).toArray()) + "\n";
  }

  // A spreadsheet runs a cell that starts like a formula; an apostrophe marks it as text.
  private static String inert(String cell) {
    boolean formula = !cell.isEmpty() && "=+-@\t\r".indexOf(cell.charAt(0)) >= 0;
    return formula && Numbers.parse(cell).isEmpty() ? "'" + cell : cell;
  }
}
