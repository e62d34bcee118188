package huebit.io.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Names as users type them and as messages show them. */
public final class Words {
  private static final int MAX_QUOTED = 60;

  private Words() {}

  /** A constant as files and flags spell it: {@code HALF_UP} is {@code half-up}. */
  public static String of(Enum<?> constant) {
    return fold(constant.name());
  }

  /** The constant that a word spells, in any letter case. */
  public static <E extends Enum<E>> Optional<E> constant(String word, Class<E> type) {
    return Arrays.stream(type.getEnumConstants())
        .filter(one -> of(one).equals(fold(word)))
        .findFirst();
  }

  /** The form in which names are compared: lower case, with hyphens between words. */
  public static String fold(String word) {
    return word.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
  }

  /** A user's text made safe for a one-line message: quoted, short, without control characters. */
  public static String quote(String text) {
    String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
  }

  /** A user's text as one word of a POSIX shell, quoted only if it has to be. */
  public static String forShell(String text) {
    return text.matches("[\\w./:+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  /** "a, b or c". */
  public static String either(Collection<String> choices) {
    List<String> list = List.copyOf(choices);
    int last = list.size() - 1;
    return last < 1
        ? String.join("", list)
        : String.join(", ", list.subList(0, last)) + " or " + list.get(last);
  }

  /** "a, b and 3 more", or "a, b" if none is left out. */
  public static String andMore(List<String> listed, long leftOut) {
    return String.join(", ", listed) + (leftOut > 0 ? " and " + leftOut + " more" : "");
  }

  /** "1 row", "2 rows". */
  public static String count(long n, String noun) {
    return n + " " + noun + (n == 1 ? "" : "s");
  }

  /** The known word that takes the fewest edits to reach. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    String typed = fold(word.substring(0, Math.min(word.length(), MAX_QUOTED)));
    return known.stream().min(Comparator.comparingInt(choice -> edits(typed, fold(choice))));
  }

  // Levenshtein distance in which a swap of neighbours, the commonest slip, counts once.
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
