package huebit.io.output;

import java.util.ArrayList;
import java.util.List;

/** Rows as lines of aligned columns: numbers to the right, words to the left. */
public final class TextTable {
  private TextTable() {}

  /** The first row is the header. */
  public static List<String> lines(List<List<String>> rows) {
    List<StringBuilder> lines = new ArrayList<>();
    rows.forEach(row -> lines.add(new StringBuilder()));
    for (int i = 0; i < rows.get(0).size(); i++) {
      int column = i;
      int width = rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
      boolean numeric =
          rows.stream().skip(1).allMatch(row -> row.get(column).matches("[-+\\d.,%]*"));
      for (int row = 0; row < rows.size(); row++) {
        String cell = rows.get(row).get(column);
        String padding = " ".repeat(width - cell.length());
        lines.get(row).append(numeric ? padding + cell : cell + padding).append("  ");
      }
    }
    return lines.stream().map(line -> line.toString().stripTrailing()).toList();
  }
}
