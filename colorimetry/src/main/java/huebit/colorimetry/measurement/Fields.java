package huebit.colorimetry.measurement;

import huebit.colorimetry.Measurements.Channels;
import huebit.io.BadInputException;
import huebit.io.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds columns by the names that standards, measuring programs and people give them. */
final class Fields {
  private static final Map<Character, String> COLOR_WORDS =
      Map.of(
          'R', "RED", 'G', "GREEN", 'B', "BLUE", 'C', "CYAN", 'M', "MAGENTA", 'Y', "YELLOW", 'K',
          "BLACK");
  private static final List<String> PATCH_NAMES =
      List.of("SAMPLEID", "ID", "SAMPLENAME", "SAMPLELOC", "NAME", "PATCH", "SAMPLE");

  private final String file;
  private final List<String> typed;
  private final List<String> folded;

  Fields(String file, List<String> names) {
    this.file = file;
    this.typed = names;
    this.folded = names.stream().map(Fields::fold).toList();
  }

  /** Whether these cells are a header that names device channels. */
  static boolean nameDevice(List<String> cells) {
    return new Fields("", cells).channels().isPresent();
  }

  /** Upper case without punctuation or a bracketed unit; a star is kept, since b* is not B. */
  static String fold(String name) {
    return name.toUpperCase(Locale.ROOT).replaceAll("[(\\[].*|[^A-Z0-9*.]", "");
  }

  Optional<Channels> channels() {
    return List.of(Channels.CMYK, Channels.RGB, Channels.CMY).stream()
        .filter(channels -> has(channels.name()))
        .findFirst();
  }

  /** Whether there is a column for each letter of a space such as RGB, LAB or XYZ. */
  private boolean has(String space) {
    return IntStream.range(0, space.length()).noneMatch(i -> candidates(space, i).isEmpty());
  }

  /** The column of each letter of a space that the header has. */
  int[] columns(String space) {
    return IntStream.range(0, space.length()).map(i -> column(space, i)).toArray();
  }

  /** Whether the colour is there in this space, in columns that are not the device's. */
  boolean hasColor(String space, Channels device) {
    return has(space)
        && IntStream.concat(IntStream.of(columns(space)), IntStream.of(columns(device.name())))
                .distinct()
                .count()
            == space.length() + device.count();
  }

  OptionalInt patchName() {
    return PATCH_NAMES.stream().mapToInt(folded::indexOf).filter(i -> i >= 0).findFirst();
  }

  BadInputException missing(String what) {
    return BadInputException.in(
        file, "no " + what + " among the fields " + Words.quote(String.join(" ", typed)));
  }

  /** B is blue or b*, and Y is yellow or luminance: letter case or the neighbour settles it. */
  private int column(String space, int place) {
    List<Integer> found = candidates(space, place);
    String letter = space.substring(place, place + 1);
    if (found.size() == 2 && (letter.equals("B") || letter.equals("Y"))) {
      int before = column(space, place - 1);
      found = narrowed(found, i -> isLowerCase(i) == isLowerCase(before));
      found = narrowed(found, i -> i == before + 1);
    }
    if (found.size() > 1) {
      throw BadInputException.in(
          file,
          String.format(
              Locale.ROOT,
              "columns %d and %d may both be %s_%s; give that name to one alone",
              found.get(0) + 1,
              found.get(1) + 1,
              space,
              letter));
    }
    return found.get(0);
  }

  private List<Integer> candidates(String space, int place) {
    char letter = space.charAt(place);
    List<String> full = new ArrayList<>(List.of(space + letter));
    if (space.equals("LAB")) {
      full.addAll(List.of(letter + "*", space + letter + "*", letter + "STAR", "CIE" + letter));
    } else if (!space.equals("XYZ")) {
      full.add(COLOR_WORDS.getOrDefault(letter, ""));
    }
    List<Integer> named = where(i -> full.contains(folded.get(i)));
    return named.isEmpty() ? where(i -> folded.get(i).equals(String.valueOf(letter))) : named;
  }

  private boolean isLowerCase(int column) {
    return typed.get(column).equals(typed.get(column).toLowerCase(Locale.ROOT));
  }

  private List<Integer> where(IntPredicate test) {
    return IntStream.range(0, folded.size()).filter(test).boxed().toList();
  }

  private static List<Integer> narrowed(List<Integer> columns, IntPredicate test) {
    List<Integer> passing = columns.stream().filter(test::test).toList();
    return passing.isEmpty() ? columns : passing;
  }
}
