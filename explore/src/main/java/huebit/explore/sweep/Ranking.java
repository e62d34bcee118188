package huebit.explore.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The few inputs with the largest absolute error; among equals, the lowest. */
final class Ranking {
  static final int SIZE = 10;

  /** The input is a {@link Block#key}. */
  record Entry(long input, int output, double reference) {
    static final Comparator<Entry> WORST_FIRST =
        (a, b) ->
            a.size() == b.size()
                ? Long.compare(a.input, b.input)
                : Double.compare(b.size(), a.size());

    double error() {
      return output - reference;
    }

    double size() {
      return Math.abs(error());
    }
  }

  private final List<Entry> entries;

  Ranking(List<Entry> entries) {
    this.entries = new ArrayList<>(entries);
  }

  List<Entry> entries() {
    return List.copyOf(entries);
  }

  /** No smaller error can enter, for an input from {@code lowestInput} on. */
  double entrance(long lowestInput) {
    if (entries.size() < SIZE) {
      return 0;
    }
    Entry last = entries.get(SIZE - 1);
    return lowestInput > last.input() ? Math.nextUp(last.size()) : last.size();
  }

  void offer(Entry entry) {
    int place = entries.size();
    while (place > 0 && Entry.WORST_FIRST.compare(entry, entries.get(place - 1)) < 0) {
      place--;
    }
    boolean repeated = place > 0 && entries.get(place - 1).input() == entry.input();
    if (place < SIZE && !repeated) {
      entries.add(place, entry);
      if (entries.size() > SIZE) {
        entries.remove(SIZE);
      }
    }
  }
}
