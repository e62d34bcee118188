package huebit.calibration.category;

import huebit.calibration.NamingTable;
import huebit.io.BadInputException;
import huebit.io.text.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Which names make up which category. A category is written as its names, joined by "+". */
public final class Vocabulary {
  private static final int MOST_LISTED = 12;
  public static final int MAX_CATEGORIES = 64;

  /** The eleven basic terms in nine categories. */
  public static final List<String> BASIC =
      List.of(
          "red",
          "orange",
          "yellow",
          "green",
          "blue",
          "purple",
          "pink",
          "brown",
          "white+grey+black");

  private final List<String> categories;
  private final Map<String, Integer> indices = new HashMap<>();

  public Vocabulary(List<String> categories) {
    if (categories.size() > MAX_CATEGORIES) {
      throw new BadInputException(
          categories.size()
              + " categories are more than the limit of "
              + MAX_CATEGORIES
              + "; choose some with --categories");
    }
    this.categories = categories;
    for (int i = 0; i < categories.size(); i++) {
      for (String name : categories.get(i).split("\\+", -1)) {
        if (indices.put(fold(name), i) != null) {
          throw new BadInputException("the categories hold " + Words.quote(name) + " twice");
        }
      }
    }
  }

  /**
   * The categories asked for. With none: the basic nine if the table has them all, and otherwise
   * those that it has together with its other names.
   */
  public static Vocabulary of(List<String> asked, NamingTable table) {
    if (!asked.isEmpty()) {
      return new Vocabulary(asked);
    }
    Vocabulary basic = new Vocabulary(BASIC);
    List<String> used = basic.usedBy(table);
    return used.equals(BASIC)
        ? basic
        : new Vocabulary(Stream.concat(used.stream(), basic.strangers(table).stream()).toList());
  }

  /** A name as it is compared. */
  public static String fold(String name) {
    String folded = Words.fold(Normalizer.normalize(name, Normalizer.Form.NFKC)).replace('+', '-');
    return folded.replace("gray", "grey");
  }

  public List<String> categories() {
    return categories;
  }

  /** The categories in which both tables have votes; the rest are reported. */
  public Vocabulary sharedBy(NamingTable source, NamingTable destination, Consumer<String> warn) {
    List<String> shared = new ArrayList<>(categories);
    for (NamingTable table : List.of(source, destination)) {
      List<String> strangers = strangers(table);
      if (!strangers.isEmpty()) {
        warn.accept(table.source() + ": left out, as names of no category: " + listed(strangers));
      }
      List<String> missing = new ArrayList<>(shared);
      shared.retainAll(usedBy(table));
      missing.removeAll(shared);
      if (!missing.isEmpty()) {
        warn.accept(
            table.source() + ": left out, as categories with no colour: " + listed(missing));
      }
    }
    if (shared.size() < 2) {
      throw new BadInputException(
          "two categories at least must have colours on both sides, but "
              + source.source()
              + " names "
              + listed(source.names())
              + " and "
              + destination.source()
              + " names "
              + listed(destination.names()));
    }
    return new Vocabulary(shared);
  }

  /** The table's votes for these categories. */
  public List<Sample> samples(NamingTable table) {
    Map<String, Integer> known = new HashMap<>();
    List<Sample> samples = new ArrayList<>();
    for (NamingTable.Vote vote : table.votes()) {
      int category = known.computeIfAbsent(vote.name(), n -> indices.getOrDefault(fold(n), -1));
      if (category >= 0 && vote.count() > 0) {
        samples.add(new Sample(vote.color(), category, vote.count()));
      }
    }
    return samples;
  }

  private List<String> usedBy(NamingTable table) {
    return samples(table).stream()
        .map(Sample::category)
        .distinct()
        .sorted()
        .map(categories::get)
        .toList();
  }

  private List<String> strangers(NamingTable table) {
    return table.names().stream().filter(name -> !indices.containsKey(name)).toList();
  }

  private static String listed(List<String> names) {
    List<String> listed = names.stream().limit(MOST_LISTED).map(Words::quote).toList();
    return Words.andMore(listed, names.size() - listed.size());
  }
}
