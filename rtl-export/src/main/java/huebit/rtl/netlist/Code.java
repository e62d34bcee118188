package huebit.rtl.netlist;

import java.util.ArrayList;
import java.util.List;

/** Lays out source text: two spaces a level, aligned columns, 100 characters a line. */
public final class Code {
  private static final int COLUMNS = 100;
  private static final String INDENT = "  ";

  /** The note is a comment for the line's end, or empty. */
  private record Line(String code, String note) {}

  private final StringBuilder text = new StringBuilder();
  private final List<Line> paragraph = new ArrayList<>();
  private final String commentMark;
  private String margin = "";
  private String lastRemark = "";

  public Code(String commentMark) {
    this.commentMark = commentMark;
  }

  /** A line. One that is too long goes on, further in, after a space. */
  public Code line(String line) {
    return noted(line, "");
  }

  public Code blank() {
    endParagraph();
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
      String part = at < 0 ? rest : rest.substring(0, at);
      paragraph.add(new Line(margin + commentMark + " " + part, ""));
      rest = at < 0 ? "" : rest.substring(at + 1);
    }
    return this;
  }

  /** A comment on the next statement, unless the statement before has the same. */
  public Code remark(String prose) {
    boolean repeated = prose.equals(lastRemark);
    lastRemark = prose;
    return repeated ? this : comment(prose);
  }

  /**
   * An assignment whose value is a chain of choices. If it is long, or has more than one choice,
   * each arm gets a line.
   */
  public Code assignment(String start, List<String> arms, String note) {
    String whole = start + " " + String.join(" ", arms) + ";";
    if (arms.size() <= 2 && margin.length() + whole.length() <= COLUMNS) {
      return noted(whole, note);
    }
    noted(start, note);
    for (int i = 0; i < arms.size(); i++) {
      line(INDENT + INDENT + arms.get(i) + (i == arms.size() - 1 ? ";" : ""));
    }
    return this;
  }

  /** Rows of cells in aligned columns. The last cell of each row is a comment, or empty. */
  public Code table(List<List<String>> rows) {
    List<String> lines = aligned(rows.stream().map(row -> row.subList(0, row.size() - 1)).toList());
    for (int i = 0; i < rows.size(); i++) {
      noted(lines.get(i), rows.get(i).get(rows.get(i).size() - 1));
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

  /** Each row's cells, padded to their columns. A column that is all empty takes no room. */
  public static List<String> aligned(List<List<String>> rows) {
    List<StringBuilder> lines = rows.stream().map(row -> new StringBuilder()).toList();
    for (int column = 0; !rows.isEmpty() && column < rows.get(0).size(); column++) {
      int at = column;
      int width = rows.stream().mapToInt(row -> row.get(at).length()).max().orElse(0);
      for (int i = 0; width > 0 && i < rows.size(); i++) {
        lines
            .get(i)
            .append(lines.get(i).isEmpty() ? "" : " ")
            .append(pad(rows.get(i).get(at), width));
      }
    }
    return lines.stream().map(StringBuilder::toString).toList();
  }

  public static String pad(String cell, int width) {
    return cell + " ".repeat(Math.max(0, width - cell.length()));
  }

  @Override
  public String toString() {
    endParagraph();
    return text.toString();
  }

  private Code noted(String code, String note) {
    String rest = margin + code.stripTrailing();
    String deeper = margin + INDENT + INDENT;
    while (rest.length() > COLUMNS && breakIn(rest) > deeper.length()) {
      int at = breakIn(rest);
      paragraph.add(new Line(rest.substring(0, at).stripTrailing(), ""));
      rest = deeper + rest.substring(at + 1);
    }
    String comment = "  " + commentMark + " " + note;
    boolean room = !note.isEmpty() && rest.length() + comment.length() <= COLUMNS;
    paragraph.add(new Line(rest, room ? comment : ""));
    return this;
  }

  /** Of the spaces in a line's second half, the last that is within the fewest brackets. */
  private static int breakIn(String line) {
    int best = line.lastIndexOf(' ', COLUMNS);
    int bestDepth = Integer.MAX_VALUE;
    int depth = 0;
    for (int at = 0; at <= COLUMNS; at++) {
      switch (line.charAt(at)) {
        case '(', '{' -> depth++;
        case ')', '}' -> depth--;
        case ' ' -> {
          if (at > COLUMNS / 2 && depth <= bestDepth) {
            best = at;
            bestDepth = depth;
          }
        }
        default -> {}
      }
    }
    return best;
  }

  /** The notes of a paragraph share a column, as far as the page allows. */
  private void endParagraph() {
    int column =
        paragraph.stream()
            .filter(line -> !line.note.isEmpty())
            .mapToInt(line -> line.code.length())
            .max()
            .orElse(0);
    for (Line line : paragraph) {
      int width = line.note.isEmpty() ? 0 : Math.min(column, COLUMNS - line.note.length());
      text.append(pad(line.code, width)).append(line.note).append('\n');
    }
    paragraph.clear();
    lastRemark = "";
  }
}
