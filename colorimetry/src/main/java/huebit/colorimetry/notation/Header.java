package huebit.colorimetry.notation;

import huebit.io.BadInputException;
import huebit.io.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Finds a colour's channels among column names. A name is a channel, perhaps marked as its space's
 * ({@code LAB_L}, {@code L*}, {@code Red}), and perhaps labelled ({@code L1}, {@code src_L}).
 */
public final class Header {
  /** The labels that tell the first colour of a pair from the second. */
  public enum Pairing {
    /** A colour, then what it should become. */
    CHANGE(
        "in|input|from|before|source|src|old|original",
        "2|'|out|output|to|after|destination|dest|dst|new|target|wanted"),
    /** A reference, then a sample. */
    COMPARISON("ref|reference|std|standard", "2|sample|batch|trial");

    private final String first;
    private final String second;

    Pairing(String first, String second) {
      this.first = first;
      this.second = second;
    }

    private int side(String label) {
      return label.matches(first) ? -1 : label.matches(second) ? 1 : 0;
    }

    private boolean knows(String label) {
      return side(label) != 0 || label.matches("\\d?");
    }
  }

  private record Match(int column, String label, boolean marked, boolean lowerCase) {}

  private static final Map<String, String> WORDS =
      Map.of(
          "R", "red", "G", "green", "B", "blue", "C", "cyan", "M", "magenta", "Y", "yellow", "K",
          "black");

  private final String file;
  private final List<String> names;

  public Header(String file, List<String> names) {
    this.file = file;
    this.names = names;
  }

  /** Whether each channel has a column without a label. */
  public boolean has(List<String> channels) {
    return labels(matches(channels)).contains("");
  }

  /**
   * The column of each channel: those without a label, or else those that share the only label.
   *
   * @throws BadInputException if a channel could be either of two columns
   */
  public Optional<int[]> columns(List<String> channels) {
    List<List<Match>> matches = matches(channels);
    Set<String> labels = labels(matches);
    if (!labels.contains("") && (labels.size() != 1 || channels.size() == 1)) {
      return Optional.empty();
    }
    String label = labels.contains("") ? "" : labels.iterator().next();
    List<List<Match>> labelled =
        matches.stream().map(all -> where(all, match -> match.label.equals(label))).toList();
    List<Match> chosen = new ArrayList<>();
    for (int place = 0; place < channels.size(); place++) {
      chosen.add(choose(channels, labelled, chosen));
    }
    return Optional.of(chosen.stream().mapToInt(Match::column).toArray());
  }

  /** The columns of one colour, then of another, if each channel is named twice. */
  public Optional<int[]> pair(List<String> channels, Pairing pairing) {
    List<List<Match>> matches = matches(channels);
    List<String> shared = List.copyOf(labels(matches));
    int[] columns = new int[2 * channels.size()];
    for (int place = 0; place < channels.size(); place++) {
      boolean lowerCase = isLowerCase(channels.get(place));
      List<Match> two =
          where(matches.get(place), m -> shared.contains(m.label) || pairing.knows(m.label));
      two = two.size() > 2 ? where(two, match -> pairing.knows(match.label)) : two;
      two = two.size() > 2 ? where(two, match -> match.lowerCase == lowerCase) : two;
      if (two.size() != 2) {
        return Optional.empty();
      }
      boolean reversed =
          Comparator.comparingInt((Match match) -> pairing.side(match.label))
                  .thenComparingInt(match -> shared.size() > 1 ? shared.indexOf(match.label) : 0)
                  .compare(two.get(0), two.get(1))
              > 0;
      columns[place] = two.get(reversed ? 1 : 0).column;
      columns[channels.size() + place] = two.get(reversed ? 0 : 1).column;
    }
    return Optional.of(columns);
  }

  /** Whether some column has the name of one channel and the place of another. */
  boolean isOutOfOrder(List<String> channels) {
    List<List<Match>> matches = matches(channels);
    return IntStream.range(0, channels.size())
        .anyMatch(
            place ->
                matches.get(place).stream()
                    .anyMatch(m -> m.label.matches("\\d?") && m.column % channels.size() != place));
  }

  /** B is blue or b*, and Y is yellow or luminance: a neighbour's letter case or place tells. */
  private Match choose(List<String> channels, List<List<Match>> matches, List<Match> chosen) {
    int place = chosen.size();
    boolean lowerCase = isLowerCase(channels.get(place));
    List<Match> found = narrowed(matches.get(place), Match::marked);
    if (place > 0 || (matches.size() > 1 && matches.get(1).size() == 1)) {
      Match neighbour = place > 0 ? chosen.get(place - 1) : matches.get(1).get(0);
      int step = place > 0 ? 1 : -1;
      boolean alike = lowerCase == isLowerCase(channels.get(place - step));
      found = narrowed(found, match -> (match.lowerCase == neighbour.lowerCase) == alike);
      found = narrowed(found, match -> match.column == neighbour.column + step);
    }
    found = narrowed(found, match -> match.lowerCase == lowerCase);
    if (found.size() > 1) {
      throw BadInputException.in(
          file,
          "columns %s and %s may both be %s of %s; rename one"
              .formatted(
                  found.get(0).column + 1,
                  found.get(1).column + 1,
                  channels.get(place),
                  String.join(", ", channels)));
    }
    return found.get(0);
  }

  /** For each channel, every way in which a name can be read as that channel and a label. */
  private List<List<Match>> matches(List<String> channels) {
    String space = String.join("", channels);
    List<String> bare = names.stream().map(Header::bare).toList();
    List<List<Match>> all = new ArrayList<>();
    for (String channel : channels) {
      List<Match> found = new ArrayList<>();
      for (int column = 0; column < bare.size(); column++) {
        found.addAll(readings(column, bare.get(column), channel, space));
      }
      all.add(found);
    }
    return all;
  }

  private static List<Match> readings(int column, String name, String channel, String space) {
    List<String> spellings = new ArrayList<>(List.of(channel));
    if (space.matches("RGB|CMYK?")) {
      spellings.add(WORDS.getOrDefault(channel, channel));
    }
    Map<String, Match> found = new LinkedHashMap<>();
    for (String spelling : spellings) {
      // Only letter case tells y from Y.
      boolean anyCase = !(space.equals("xyY") && channel.equalsIgnoreCase("y"));
      for (int at = 0; at < name.length(); at++) {
        if (name.regionMatches(anyCase, at, spelling, 0, spelling.length())) {
          String before = lower(name.substring(0, at));
          String after = lower(name.substring(at + spelling.length()));
          String label =
              before.replaceFirst("(cie)?(\\Q" + lower(space) + "\\E)?$", "")
                  + (space.matches("L.*|UVW") ? after.replaceFirst("^(\\*|star)", "") : after);
          boolean marked = label.length() + channel.length() < name.length();
          boolean lowerCase = isLowerCase(name.substring(at, at + 1));
          found.putIfAbsent(label, new Match(column, label, marked, lowerCase));
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** The labels that every channel has, in the order of the first channel's columns. */
  private static Set<String> labels(List<List<Match>> matches) {
    Set<String> shared = new LinkedHashSet<>(matches.get(0).stream().map(Match::label).toList());
    matches.forEach(all -> shared.retainAll(Set.copyOf(all.stream().map(Match::label).toList())));
    return shared;
  }

  /** Without punctuation, or brackets that hold a unit or a range rather than a side. */
  private static String bare(String name) {
    String bracketed = Words.fold(name.replaceAll("^[^(\\[]*.?|[)\\]]", ""));
    boolean side = Pairing.CHANGE.side(bracketed) != 0 || Pairing.COMPARISON.side(bracketed) != 0;
    return (side ? name : name.replaceFirst("[(\\[].*", ""))
        .replaceAll("(?<!\\d)\\.|[^A-Za-z0-9.*']", "");
  }

  private static List<Match> narrowed(List<Match> matches, Predicate<Match> test) {
    List<Match> passing = where(matches, test);
    return passing.isEmpty() ? matches : passing;
  }

  private static List<Match> where(List<Match> matches, Predicate<Match> test) {
    return matches.stream().filter(test).toList();
  }

  private static boolean isLowerCase(String text) {
    return text.equals(lower(text));
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
