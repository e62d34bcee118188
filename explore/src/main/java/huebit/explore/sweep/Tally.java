package huebit.explore.sweep;

import huebit.fixedpoint.memory.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** All that a sweep has counted. The order in which parts are added does not matter. */
final class Tally {
  /**
   * As a shard file holds it.
   *
   * @param errors of each output channel, then the colour difference if it is measured
   * @param overflows in the order of {@link Alarms}
   */
  record Stored(
      long pixels,
      long searched,
      boolean stopped,
      List<ErrorTally.Stored> errors,
      List<Long> overflows,
      List<Range> ranges) {}

  private final List<ErrorTally> errors;
  private final long[] overflows = new long[Alarms.COUNTERS];
  private List<Range> ranges = List.of();
  private long pixels;
  private long searched;
  private boolean stopped;

  Tally(int measures) {
    errors = IntStream.range(0, measures).mapToObj(i -> new ErrorTally()).toList();
  }

  /** The hull of each pair; an empty list stands for no pixels. */
  static List<Range> hull(List<Range> some, List<Range> others) {
    if (some.isEmpty() || others.isEmpty()) {
      return some.isEmpty() ? others : some;
    }
    return IntStream.range(0, some.size()).mapToObj(i -> some.get(i).hull(others.get(i))).toList();
  }

  void add(Chunk chunk) {
    pixels += chunk.pixels;
    searched += chunk.searched;
    for (int i = 0; i < errors.size(); i++) {
      errors.get(i).add(chunk.errors.get(i));
    }
    for (int i = 0; i < overflows.length; i++) {
      overflows[i] += chunk.overflows[i];
    }
    widen(chunk.ranges);
  }

  void add(Stored other) {
    pixels += other.pixels();
    searched += other.searched();
    stopped |= other.stopped();
    for (int i = 0; i < errors.size(); i++) {
      errors.get(i).add(other.errors().get(i));
    }
    for (int i = 0; i < overflows.length; i++) {
      overflows[i] += other.overflows().get(i);
    }
    widen(other.ranges());
  }

  void widen(List<Range> seen) {
    ranges = hull(ranges, seen);
  }

  /** Notes whether an error of one of the first channels is above a limit, and tells. */
  boolean stopsAt(double limit, int channels) {
    for (ErrorTally channel : errors.subList(0, channels)) {
      stopped |= channel.worst().stream().limit(1).anyMatch(entry -> entry.size() > limit);
    }
    return stopped;
  }

  long pixels() {
    return pixels;
  }

  List<List<Ranking.Entry>> worst() {
    return errors.stream().map(ErrorTally::worst).toList();
  }

  Stored stored() {
    List<Long> counts = new ArrayList<>();
    for (long count : overflows) {
      counts.add(count);
    }
    return new Stored(
        pixels,
        searched,
        stopped,
        errors.stream().map(ErrorTally::stored).toList(),
        counts,
        ranges);
  }
}
