package huebit.vectors.dump;

import huebit.fixedpoint.Format;
import huebit.io.text.TextReader;
import huebit.vectors.Dumps;
import huebit.vectors.pixels.HexLines;
import huebit.vectors.pixels.Packing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * How a dump is written, as its first lines show.
 *
 * @param packed whether one hex word has every channel in it
 * @param prefixed whether words start with 0x, whose x is then no unknown digit
 */
record DumpSyntax(boolean hex, boolean packed, boolean prefixed) {
  private static final int SAMPLE_LINES = 1000;
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,;|\"]+");
  private static final Pattern DELIMITER = Pattern.compile("[\\t,;|]");
  private static final Pattern HEX_WORD = Pattern.compile("(?i)[\\da-f_]*+");
  private static final Pattern TEXT = Pattern.compile("(?i)\"?[a-fuwxz_]*+\\p{L}");
  private static final Pattern HEX_LETTER = Pattern.compile("(?i)[a-f]");

  static DumpSyntax of(Path file, Format format, int channels, Dumps.Options options) {
    List<List<String>> lines = new ArrayList<>();
    try (TextReader reader = TextReader.open(file)) {
      for (String line; lines.size() < SAMPLE_LINES && (line = reader.readLine()) != null; ) {
        String text = HexLines.withoutComment(line);
        List<String> cells = cells(text, options.columns());
        if (!cells.isEmpty() && !text.startsWith("@")) {
          lines.add(cells);
        }
      }
    }
    // The first line may be a header, whose "c" and "b" are no hex digits; a title may come before.
    List<List<String>> rest = lines.subList(lines.size() > 1 ? 1 : 0, lines.size());
    List<List<String>> untitled = rest.stream().dropWhile(cells -> isText(cells.get(0))).toList();
    List<List<String>> data = untitled.isEmpty() ? rest : untitled;
    boolean single =
        options.columns().isEmpty()
            ? share(data, cells -> cells.size() == 1) > 0.5
            : options.columns().size() == 1;
    int digits = Packing.of(format, single ? channels : 1).digits();
    // A simulator pads its words, so 0x1234 in a dump of six digits has an unknown second one.
    boolean prefixed =
        data.stream().allMatch(DumpSyntax::mayBePrefixed)
            && data.stream()
                .flatMap(List::stream)
                .anyMatch(cell -> HexLines.hasPrefix(cell) && cell.length() != digits);
    boolean hex =
        switch (options.radix()) {
          case HEX -> true;
          case DECIMAL -> false;
          case AUTO ->
              HexLines.isNamedHex(file.toString())
                  || (single && channels > 1)
                  || prefixed
                  || share(data, DumpSyntax::hasHexLetters) > 0.2;
        };
    return new DumpSyntax(hex, hex && single, prefixed);
  }

  /** Whether a line or cell starts with a word that is no value in any radix. */
  static boolean isText(String text) {
    return TEXT.matcher(text).lookingAt();
  }

  /** Only the chosen columns tell the radix: a time or an address beside them may have another. */
  private static List<String> cells(String line, List<Integer> columns) {
    if (columns.isEmpty()) {
      return SEPARATOR.splitAsStream(line).filter(cell -> !cell.isEmpty()).limit(64).toList();
    }
    Pattern separator = DELIMITER.matcher(line).find() ? DELIMITER : SEPARATOR;
    String bare =
        line.replace("\"", "").replaceFirst("^[,;]+", ""); // Empty leading columns do not count.
    String[] all = separator.split(bare, Collections.max(columns) + 1);
    return columns.stream()
        .filter(column -> column <= all.length)
        .map(column -> all[column - 1].strip())
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  /** Before a pipeline has filled, a testbench may print xxxxxx with no prefix. */
  private static boolean mayBePrefixed(List<String> cells) {
    return cells.stream().anyMatch(HexLines::hasPrefix)
        || cells.stream().allMatch(cell -> cell.matches("(?i)[xzu]+"));
  }

  private static boolean hasHexLetters(List<String> cells) {
    return cells.stream().allMatch(cell -> HEX_WORD.matcher(cell).matches())
        && cells.stream().anyMatch(cell -> HEX_LETTER.matcher(cell).find());
  }

  private static double share(List<List<String>> lines, Predicate<List<String>> test) {
    return (double) lines.stream().filter(test).count() / Math.max(1, lines.size());
  }
}
