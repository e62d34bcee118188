package huebit.vectors.dump;

import huebit.fixedpoint.Format;
import huebit.io.BadInputException;
import huebit.io.text.Row;
import huebit.io.text.Rows;
import huebit.io.text.TextReader;
import huebit.io.text.Words;
import huebit.vectors.pixels.ChannelColumns;
import huebit.vectors.pixels.HexLines;
import huebit.vectors.pixels.Packing;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Streams a device's pixels. Unlike an input pixel, one may be unknown. */
final class DumpReader implements AutoCloseable {
  /** In place of a code with an unknown bit. No port is wide enough to have it. */
  static final int UNKNOWN = Integer.MIN_VALUE;

  /** Verilog's and VHDL's digits that are no value. */
  private static final String UNKNOWN_DIGITS = "xXzZuUwW?";

  private final TextReader text;
  private final @Nullable Rows rows;
  private final DumpSyntax syntax;
  private final Format format;
  private final List<String> names;
  private final boolean takesAllColumns;
  private final Packing pixelPacking;
  private final Packing codePacking;
  private List<Integer> columns;
  private long pixels;
  private int titleLines;

  DumpReader(
      Path file, DumpSyntax syntax, Format format, List<String> names, List<Integer> columns) {
    this.text = TextReader.open(file);
    this.syntax = syntax;
    this.format = format;
    this.names = names;
    this.columns = columns.stream().map(column -> column - 1).toList();
    this.takesAllColumns = columns.isEmpty();
    this.pixelPacking = Packing.of(format, names.size());
    this.codePacking = Packing.of(format, 1);
    this.rows = syntax.packed() && takesAllColumns ? null : Rows.of(text, this::isValue);
  }

  /** How many lines of text came before the first pixel, other than a header that is understood. */
  long titleLines() {
    if (rows == null) {
      return titleLines;
    }
    long unread = rows.leadingRows().stream().filter(row -> !isHeader(row.cells())).count();
    return takesAllColumns || rows.header().isEmpty() ? unread : Math.max(0, unread - 1);
  }

  /** The next pixel's codes, or null at the end of the file. */
  long @Nullable [] next() {
    long[] pixel = rows == null ? nextWord() : nextRow(rows);
    pixels++;
    return pixel;
  }

  @Override
  public void close() {
    text.close();
  }

  private long @Nullable [] nextWord() {
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      String word = HexLines.withoutComment(line);
      if (word.startsWith("@")) {
        // $writememh may number its lines; a jump would hide missing pixels.
        if (!word.matches("@\\p{XDigit}{1,16}")
            || !new BigInteger(word.substring(1), 16).equals(BigInteger.valueOf(pixels))) {
          throw text.error(Words.quote(word) + " is not the address of the next pixel, " + pixels);
        }
      } else if (pixels == 0 && DumpSyntax.isText(word)) {
        titleLines++;
      } else if (!word.isEmpty()) {
        return unpacked(word, pixelPacking, names.size(), text::error);
      }
    }
    return null;
  }

  private long @Nullable [] nextRow(Rows table) {
    Row row = table.next();
    if (row != null && pixels == 0) {
      List<String> first = row.cells();
      if (takesAllColumns) {
        columns = ChannelColumns.named(first, names).orElse(ChannelColumns.of(table, names));
      }
      if (isHeader(first)) {
        row = table.next();
      }
    }
    if (row == null) {
      return null;
    }
    if (syntax.packed()) {
      return unpacked(row.text(columns.get(0)), pixelPacking, names.size(), row::error);
    }
    if (takesAllColumns) {
      row.requireSize(names.size(), String.join(", ", names) + "; --columns picks among more");
    }
    long[] pixel = new long[names.size()];
    for (int channel = 0; channel < pixel.length; channel++) {
      pixel[channel] = code(row, columns.get(channel));
    }
    return pixel;
  }

  /** X,Y,Z and c,m,y look like values, and only these names tell them from a pixel. */
  private boolean isHeader(List<String> cells) {
    return (cells.size() == 3
            && List.of("xyz", "cmy", "lab").contains(Words.fold(String.join("", cells))))
        || (cells.size() > 1 && ChannelColumns.named(cells, names).isPresent());
  }

  private long code(Row row, int column) {
    String cell = row.text(column);
    if (syntax.hex()) {
      return unpacked(cell, codePacking, 1, row::error)[0];
    }
    if (isUnknown(cell)) {
      return UNKNOWN;
    }
    long code = decimal(row, column);
    if (!format.holds(code)) {
      throw row.error(
          "%s is outside the output format, %s, whose codes are %s to %s"
              .formatted(code, format.withWidth(), format.minCode(), format.maxCode()));
    }
    return code;
  }

  private static long decimal(Row row, int column) {
    try {
      return row.integer(column);
    } catch (BadInputException e) {
      throw row.text(column).matches("(?i)(0x)?[\\da-f]+")
          ? new BadInputException(e.getMessage() + "; --actual-format hex reads hex")
          : e;
    }
  }

  private long[] unpacked(
      String word, Packing packing, int size, Function<String, BadInputException> error) {
    String digits = syntax.prefixed() && HexLines.hasPrefix(word) ? word.substring(2) : word;
    if (isUnknown(digits)) {
      long[] unknown = new long[size];
      Arrays.fill(unknown, UNKNOWN);
      return unknown;
    }
    try {
      String bare = digits.replace("_", "");
      return packing.codes(bare.isEmpty() ? "_" : bare);
    } catch (IllegalArgumentException e) {
      throw error.apply(Words.quote(word) + " " + e.getMessage() + "; see --actual-format");
    }
  }

  private boolean isValue(String cell) {
    return Rows.looksNumeric(cell)
        || isUnknown(cell)
        || (syntax.hex() && cell.matches("(?i)(0x)?[\\da-f_]+"));
  }

  private static boolean isUnknown(String word) {
    boolean unknown = word.equals("-");
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (c > '9' && UNKNOWN_DIGITS.indexOf(c) >= 0) {
        unknown = true;
      } else if (c != '_' && Character.digit(c, 16) < 0) {
        return word.equals("-");
      }
    }
    return unknown;
  }
}
