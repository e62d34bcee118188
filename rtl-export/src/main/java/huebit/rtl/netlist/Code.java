package huebit.rtl.netlist;

import java.util.ArrayList;
import java.util.List;

/** Lays out source text: two spaces a level, aligned columns, 100 characters a line. */
public final class Code {
  private static final int COLUMNS = 100;
  private static final String INDENT = "  ";

  private final StringBuilder text = new StringBuilder();
  private final String commentMark;
  private String margin = "";

  public Code(String commentMark) {
    this.commentMark = commentMark;
  }

  /** A line. One that is too long goes on, further in, after a space. */
  public Code line(String line) {
    String rest = margin + line;
    String deeper = margin + INDENT + INDENT;
    while (rest.length() > COLUMNS) {
      int at = rest.lastIndexOf(", ", COLUMNS - 1) + 1;
      at = at > COLUMNS / 2 ? at : rest.lastIndexOf(' ', COLUMNS);
      if (at <= deeper.length() || rest.lastIndexOf(commentMark, at) >= 0) {
        break;
      }
      text.append(rest.substring(0, at).stripTrailing()).append('\n');
      rest = deeper + rest.substring(at + 1);
    }
    text.append(rest.stripTrailing()).append('\n');
    return this;
  }

  public Code blank() {
    text.append('\n');
    return this;
  }

  /** A line, after which the text goes one level in. */
  public Code open(String line) {
    line(line);
    margin += INDENT;
    return this;
  }

  /** Goes one level out, then writes a line. */
  public Code close(String line) {
    return outdent().line(line);
  }

  /** A line that ends one indented part and starts the next. */
  public Code divide(String line) {
    return outdent().open(line);
  }

  public Code outdent() {
    margin = margin.substring(INDENT.length());
    return this;
  }

  /** A comment on lines of its own; nothing if it is empty. */
  public Code comment(String prose) {
    int room = COLUMNS - margin.length() - commentMark.length() - 1;
    String rest = prose;
    while (!rest.isEmpty()) {
      int at = rest.length() <= room ? -1 : rest.lastIndexOf(' ', room);
      line(commentMark + " " + (at < 0 ? rest : rest.substring(0, at)));
      rest = at < 0 ? "" : rest.substring(at + 1);
    }
    return this;
  }

  /**
   * An assignment whose value is a chain of choices. If it is long, or has more than one choice,
   * each arm gets a line.
   */
  public Code assignment(String start, List<String> arms, String note) {
    String whole = start + " " + String.join(" ", arms) + ";";
    boolean fits = margin.length() + whole.length() <= COLUMNS;
    if (arms.size() == 1 || (arms.size() == 2 && fits)) {
      return fits
          ? noted(whole, note)
          : noted(start, note).line(INDENT + INDENT + arms.get(0) + ";");
    }
    noted(start, note);
    for (int i = 0; i < arms.size(); i++) {
      line(INDENT + INDENT + arms.get(i) + (i == arms.size() - 1 ? ";" : ""));
    }
    return this;
  }

  /** Rows of cells in aligned columns. The last cell of each row is a comment, or empty. */
  public Code table(List<List<String>> rows) {
    List<Integer> widths = new ArrayList<>();
    for (int column = 0; !rows.isEmpty() && column < rows.get(0).size() - 1; column++) {
      int at = column;
      widths.add(rows.stream().mapToInt(row -> row.get(at).length()).max().orElse(0));
    }
    for (List<String> row : rows) {
      StringBuilder cells = new StringBuilder();
      for (int column = 0; column < widths.size(); column++) {
        if (widths.get(column) > 0) {
          cells.append(cells.isEmpty() ? "" : " ").append(pad(row.get(column), widths.get(column)));
        }
      }
      noted(cells.toString(), row.get(widths.size()));
    }
    return this;
  }

  /**
   * A table of a list's items: {@code separator} follows the last code cell of all but the last.
   */
  public Code list(List<List<String>> rows, String separator) {
    List<List<String>> separated = new ArrayList<>();
    for (List<String> row : rows) {
      List<String> cells = new ArrayList<>(row);
      if (separated.size() < rows.size() - 1) {
        cells.set(row.size() - 2, row.get(row.size() - 2) + separator);
      }
      separated.add(cells);
    }
    return table(separated);
  }

  public static String pad(String cell, int width) {
    return cell + " ".repeat(Math.max(0, width - cell.length()));
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private Code noted(String code, String note) {
    String both = code + "  " + commentMark + " " + note;
    boolean room = margin.length() + both.length() <= COLUMNS;
    return line(note.isEmpty() || !room ? code.stripTrailing() : both);
  }
}
