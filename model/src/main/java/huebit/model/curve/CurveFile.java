package huebit.model.curve;

import huebit.fixedpoint.Format;
import huebit.io.BadInputException;
import huebit.io.text.Numbers;
import huebit.io.text.Row;
import huebit.io.text.Rows;
import huebit.model.keys.Attachments;
import huebit.model.stage.Resize;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * A curve from a file. Each row is an input code, then one output value or one for each channel;
 * codes between rows are interpolated. A single column gives the value of every code in turn.
 */
final class CurveFile {
  private static final int MAX_ROWS = (1 << Resize.MAX_WIDTH) + 1;

  private final String name;
  private final int columns;
  private final double[] cells;

  private CurveFile(String name, int columns, double[] cells) {
    this.name = name;
    this.columns = columns;
    this.cells = cells;
  }

  static CurveFile read(Attachments attachments, String name) {
    return attachments.once(name, "", CurveFile.class, () -> parse(attachments, name));
  }

  boolean isPerChannel() {
    return columns > 2;
  }

  Tone tone(int channel, Format input, Format output) {
    int rows = cells.length / columns;
    double[] codes = new double[rows];
    double[] outputs = new double[rows];
    Arrays.setAll(
        codes, row -> columns == 1 ? (double) (input.minCode() + row) : cells[row * columns]);
    if (codes[0] > (double) input.minCode()
        || codes[rows - 1] < (double) input.maxCode()
        || (columns == 1 && rows != 1 << input.width())) {
      throw BadInputException.in(
          name,
          "its "
              + rows
              + " rows give the codes "
              + Numbers.exact(codes[0])
              + " to "
              + Numbers.exact(codes[rows - 1])
              + ", but "
              + input.withWidth()
              + " has "
              + input.minCode()
              + " to "
              + input.maxCode());
    }
    int column = isPerChannel() ? 1 + channel : columns - 1;
    Arrays.setAll(outputs, row -> cells[row * columns + column] / output.value(output.fullScale()));
    return Tone.through(
        Arrays.stream(codes).map(code -> code / (double) input.fullScale()).toArray(), outputs);
  }

  private static CurveFile parse(Attachments attachments, String name) {
    try (Rows rows = Rows.of(attachments.open(name))) {
      // A rising curve with its columns swapped would read as its inverse.
      int code = rows.column("code", "input", "input code", "in", "x").orElse(0);
      if (code > 0) {
        throw rows.headerError("has the input code in column " + (code + 1) + "; it comes first");
      }
      DoubleStream.Builder cells = DoubleStream.builder();
      int columns = 0;
      int count = 0;
      double previous = Double.NEGATIVE_INFINITY;
      for (Row row = rows.next(); row != null; row = rows.next()) {
        columns = columns > 0 ? columns : row.size() > 2 ? 4 : row.size();
        row.requireSize(columns, "an input code, then one output value or three");
        if (++count > MAX_ROWS) {
          throw row.error("a curve has at most " + MAX_ROWS + " rows");
        }
        if (columns > 1 && row.number(0) <= previous) {
          throw row.error(
              "the input code " + row.text(0) + " does not rise above the one before it");
        }
        previous = row.number(0);
        for (int column = 0; column < columns; column++) {
          cells.add(row.number(column) + 0.0);
        }
      }
      if (count < 2) {
        throw BadInputException.in(rows.name(), "a curve needs at least 2 rows, not " + count);
      }
      return new CurveFile(rows.name(), columns, cells.build().toArray());
    }
  }
}
