package huebit.colorimetry.measurement;

import huebit.io.BadInputException;
import java.util.List;
import java.util.Map;

/** The table in a measurement file, whatever its syntax, read one row at a time. */
interface Sheet {
  /** The keyword under which a CGATS file's first word, such as CTI3, is kept. */
  String FILE_TYPE = "";

  /** Header values by keyword, both in upper case. */
  Map<String, String> keywords();

  List<String> fields();

  /** Moves to the next row; false after the last. */
  boolean next();

  long line();

  String text(int column);

  /**
   * A finite number in the current row.
   *
   * @throws BadInputException if the cell is anything else
   */
  double number(int column);
}
