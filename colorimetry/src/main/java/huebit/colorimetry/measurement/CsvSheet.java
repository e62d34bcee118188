package huebit.colorimetry.measurement;

import huebit.io.BadInputException;
import huebit.io.text.Row;
import huebit.io.text.Rows;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A delimited table whose header names its columns. */
final class CsvSheet implements Sheet {
  private static final List<String> RGB_LAB = List.of("R", "G", "B", "L*", "a*", "b*");

  private final Rows rows;
  private final List<String> fields;
  private @Nullable Row ahead;
  private Row row;

  CsvSheet(Rows rows, Consumer<String> warnings) {
    this.rows = rows;
    ahead = rows.next();
    if (ahead == null) {
      throw BadInputException.in(rows.name(), "the file holds no measurements");
    }
    row = ahead;
    List<String> first = row.cells();
    if (Fields.nameDevice(first)) {
      // Wavelengths as column names make a header look like data.
      fields = first;
      ahead = rows.next();
    } else if (rows.findHeader(Fields::nameDevice) || !rows.header().isEmpty()) {
      fields = rows.header();
    } else if (first.size() == RGB_LAB.size()) {
      fields = RGB_LAB;
      warnings.accept(rows.name() + ": no header; the columns were taken as R,G,B,L*,a*,b*");
    } else {
      throw row.error("a header must name the columns, such as C,M,Y,K,L*,a*,b* or R,G,B,X,Y,Z");
    }
  }

  @Override
  public Map<String, String> keywords() {
    return Map.of();
  }

  @Override
  public List<String> fields() {
    return fields;
  }

  @Override
  public boolean next() {
    if (ahead == null) {
      return false;
    }
    row = Objects.requireNonNull(ahead);
    ahead = rows.next();
    if (row.size() > fields.size()) {
      row.requireSize(fields.size(), "one for each name in the header");
    }
    return true;
  }

  @Override
  public long line() {
    return row.line();
  }

  @Override
  public String text(int column) {
    return column < row.size() ? row.text(column) : "";
  }

  @Override
  public double number(int column) {
    return row.number(column);
  }
}
