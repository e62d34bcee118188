package huebit.vectors.pixels;

import huebit.io.text.Row;
import huebit.io.text.Rows;
import huebit.io.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Which column of a table holds each channel, counted from 0. */
public final class ChannelColumns {
  private static final Pattern HEX_OR_UNKNOWN = Pattern.compile("(?i)[\\da-fxz]+");
  private static final Pattern SHORT_NAME = Pattern.compile("(?i)[a-z]\\d?");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}']+");

  private ChannelColumns() {}

  /**
   * As a row above the data names them, or else from left to right. A row there that is a pixel
   * such as {@code ff ff ff}, and no title, is refused.
   */
  public static List<Integer> of(Rows rows, List<String> channels) {
    for (Row row : rows.leadingRows()) {
      List<String> cells = row.cells();
      if (cells.size() == channels.size() && isPixel(cells)) {
        throw row.error(
            Words.quote(String.join(" ", cells)) + " is neither a header nor decimal codes");
      }
    }
    rows.findHeader(cells -> named(cells, channels).isPresent());
    return named(rows.header(), channels)
        .orElse(IntStream.range(0, channels.size()).boxed().toList());
  }

  /** Present where a header such as B,G,R or b_out,g_out,r_out names the channels and no more. */
  public static Optional<List<Integer>> named(List<String> header, List<String> channels) {
    List<List<String>> typed = header.stream().map(ChannelColumns::words).toList();
    List<Integer> columns = channels.stream().map(name -> columnOf(words(name), typed)).toList();
    long found = columns.stream().filter(column -> column >= 0).distinct().count();
    return Optional.of(columns).filter(all -> found == channels.size() && found == header.size());
  }

  private static int columnOf(List<String> name, List<List<String>> header) {
    if (name.isEmpty() || header.contains(name)) {
      return header.indexOf(name);
    }
    for (List<String> wanted : List.of(name, List.of(name.get(0).substring(0, 1)))) {
      List<List<String>> fitting = header.stream().filter(c -> c.containsAll(wanted)).toList();
      if (fitting.size() == 1) {
        return header.indexOf(fitting.get(0));
      }
    }
    return -1;
  }

  /** {@code a b c} and {@code c0 c1 c2} have only hex digits too, but they are names. */
  private static boolean isPixel(List<String> cells) {
    return cells.stream().allMatch(HEX_OR_UNKNOWN.asMatchPredicate())
        && cells.stream().filter(SHORT_NAME.asMatchPredicate()).distinct().count() < cells.size();
  }

  private static List<String> words(String name) {
    return Arrays.stream(BETWEEN_WORDS.split(Words.fold(name), -1))
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
