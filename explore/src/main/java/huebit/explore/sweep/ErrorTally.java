package huebit.explore.sweep;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The errors of one channel over whole chunks. Each chunk's sums are doubles, added in a fixed
 * order; from there on they are integers, so the order of the chunks cannot matter.
 */
final class ErrorTally {
  /** The sums count in units of 2^-96. */
  private static final int SCALE = 96;

  /** As a shard file holds it. */
  record Stored(
      BigInteger sum,
      BigInteger squares,
      SortedMap<Integer, Long> histogram,
      List<Ranking.Entry> worst) {
    double mean(long count) {
      return average(sum, count);
    }

    double rms(long count) {
      return Math.sqrt(average(squares, count));
    }

    double max() {
      return worst.isEmpty() ? 0 : worst.get(0).size();
    }

    List<Integer> worstInput() {
      return worst.isEmpty() ? List.of() : Block.codes(worst.get(0).input());
    }

    private static double average(BigInteger total, long count) {
      return count == 0 ? 0 : Math.scalb(total.doubleValue(), -SCALE) / (double) count;
    }
  }

  private BigInteger sum = BigInteger.ZERO;
  private BigInteger squares = BigInteger.ZERO;
  private final long[] histogram = new long[Histogram.CLASSES];
  private final Ranking worst = new Ranking(List.of());

  static BigInteger exact(double value) {
    return new BigDecimal(Math.scalb(value, SCALE)).toBigInteger();
  }

  void add(ChunkErrors chunk) {
    sum = sum.add(exact(chunk.sum()));
    squares = squares.add(exact(chunk.squares()));
    int[] counts = chunk.histogram();
    for (int key = 0; key < counts.length; key++) {
      histogram[key] += counts[key];
    }
    chunk.worst().entries().forEach(worst::offer);
  }

  void add(Stored other) {
    sum = sum.add(other.sum());
    squares = squares.add(other.squares());
    other.histogram().forEach((key, count) -> histogram[key] += count);
    other.worst().forEach(worst::offer);
  }

  List<Ranking.Entry> worst() {
    return worst.entries();
  }

  Stored stored() {
    SortedMap<Integer, Long> used = new TreeMap<>();
    for (int key = 0; key < histogram.length; key++) {
      if (histogram[key] > 0) {
        used.put(key, histogram[key]);
      }
    }
    return new Stored(sum, squares, used, worst.entries());
  }
}
