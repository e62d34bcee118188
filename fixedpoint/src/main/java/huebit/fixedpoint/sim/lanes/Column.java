package huebit.fixedpoint.sim.lanes;

import huebit.fixedpoint.memory.Range;
import java.util.function.IntToLongFunction;

/** The entries of a look-up table, at the indices from zero. */
public final class Column {
  private final int size;
  private final IntToLongFunction entries;
  private final Range range;

  Column(int size, IntToLongFunction entries) {
    this.size = size;
    this.entries = entries;
    long min = Long.MAX_VALUE;
    long max = Long.MIN_VALUE;
    for (int index = 0; index < size; index++) {
      long entry = entries.applyAsLong(index);
      min = Math.min(min, entry);
      max = Math.max(max, entry);
    }
    this.range = new Range(min, max);
  }

  /** Evaluates each entry once. */
  static Column copyOf(int size, IntToLongFunction entries) {
    long[] copy = new long[size];
    for (int index = 0; index < size; index++) {
      copy[index] = entries.applyAsLong(index);
    }
    return new Column(size, index -> copy[index]);
  }

  int size() {
    return size;
  }

  long at(int index) {
    return entries.applyAsLong(index);
  }

  Range range() {
    return range;
  }

  /** An int array if every entry fits one, else a long array. */
  Object toArray() {
    if (Intervals.INT.contains(range)) {
      int[] array = new int[size];
      for (int index = 0; index < size; index++) {
        array[index] = (int) at(index);
      }
      return array;
    }
    long[] array = new long[size];
    for (int index = 0; index < size; index++) {
      array[index] = at(index);
    }
    return array;
  }
}
