package huebit.explore.sweep;

import huebit.explore.SweepResult.Bin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;

/**
 * Errors counted by their sign, exponent and top four mantissa bits. That needs no scale in
 * advance, and once the largest error is known these classes add up exactly to equally wide bins.
 */
final class Histogram {
  private static final int MANTISSA_BITS = 4;
  private static final int SHIFT = 52 - MANTISSA_BITS;

  /** Smaller errors are the rounding of doubles, and share the first class. */
  private static final int FLOOR = (int) (Double.doubleToRawLongBits(0x1p-30) >> SHIFT);

  /** Errors stay below 2^34, and the lowest bit of a class is the sign. */
  static final int CLASSES = (2 * 64) << MANTISSA_BITS;

  /** The narrowest bin. */
  private static final double FINEST = 0x1p-20;

  private Histogram() {}

  static int classOf(double error) {
    int top = (int) (Double.doubleToRawLongBits(error) >> SHIFT);
    int size = (top & 0x7fff) - FLOOR;
    return (size & ~(size >> 31)) << 1 | top >>> 31;
  }

  /** Between 16 and 32 bins on either side of zero, as far as the largest error, for each tally. */
  static List<List<Bin>> bins(List<SortedMap<Integer, Long>> tallies) {
    List<Integer> used = tallies.stream().flatMap(tally -> tally.keySet().stream()).toList();
    double largest = used.stream().mapToDouble(Histogram::sizeOf).max().orElse(0);
    double width = Math.max(FINEST, Math.scalb(1.0, Math.getExponent(largest) - MANTISSA_BITS));
    int first = used.stream().mapToInt(key -> binOf(key, width)).min().orElse(0);
    int last = used.stream().mapToInt(key -> binOf(key, width)).max().orElse(-1);
    List<List<Bin>> all = new ArrayList<>();
    for (SortedMap<Integer, Long> tally : tallies) {
      long[] counts = new long[last - first + 1];
      for (Map.Entry<Integer, Long> entry : tally.entrySet()) {
        counts[binOf(entry.getKey(), width) - first] += entry.getValue();
      }
      all.add(
          IntStream.rangeClosed(first, last)
              .mapToObj(bin -> new Bin(bin * width, (bin + 1) * width, counts[bin - first]))
              .toList());
    }
    return all;
  }

  private static double sizeOf(int key) {
    return Double.longBitsToDouble((long) (FLOOR + (key >> 1)) << SHIFT);
  }

  private static int binOf(int key, double width) {
    int away = (int) (sizeOf(key) / width);
    return (key & 1) == 0 ? away : -away - 1;
  }
}
