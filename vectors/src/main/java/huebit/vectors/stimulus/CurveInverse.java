package huebit.vectors.stimulus;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.fault.Columns;
import huebit.fixedpoint.fault.Pixels;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.memory.Range;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Inverts a stage whose channels do not mix, from a sorted table of all its codes. */
final class CurveInverse {
  private final Format input;

  /** For each channel, an output in the high half of each long and its input's rank in the low. */
  private final long[][] sorted;

  /** For each channel, whether its output never falls. */
  private final boolean[] rises = new boolean[Pixels.CHANNELS];

  CurveInverse(Graph curve) {
    input = curve.inputs().get(0).format();
    int size = 1 << input.width();
    int[] codes = new int[size];
    Arrays.setAll(codes, rank -> (int) input.minCode() + rank);
    sorted = new long[Pixels.CHANNELS][size];
    Columns columns = new Columns(curve);
    for (int first = 0; first < size; first += Columns.BLOCK) {
      int count = Math.min(Columns.BLOCK, size - first);
      columns.load(new int[][] {codes, codes, codes}, first, count);
      for (int channel = 0; channel < Pixels.CHANNELS; channel++) {
        long[] outputs = columns.of(curve.outputs().get(channel));
        for (int i = 0; i < count; i++) {
          sorted[channel][first + i] = (outputs[i] << Integer.SIZE) + first + i;
        }
      }
    }
    for (int channel = 0; channel < Pixels.CHANNELS; channel++) {
      long[] table = sorted[channel];
      Arrays.sort(table);
      rises[channel] = IntStream.range(0, size).allMatch(rank -> (int) table[rank] == rank);
    }
  }

  /** A range that holds all the inputs of a channel that give some outputs; empty if none does. */
  Optional<Range> hull(int channel, Range outputs) {
    int from = firstAtLeast(sorted[channel], outputs.min());
    int to = firstAtLeast(sorted[channel], outputs.max() + 1) - 1;
    if (from > to) {
      return Optional.empty();
    }
    return Optional.of(
        rises[channel] ? new Range(input.minCode() + from, input.minCode() + to) : Range.of(input));
  }

  Pixels of(Pixels targets) {
    Pixels pixels = new Pixels();
    for (int i = 0; i < targets.size(); i++) {
      pixels.add(
          code(sorted[0], targets.code(i, 0)),
          code(sorted[1], targets.code(i, 1)),
          code(sorted[2], targets.code(i, 2)));
    }
    return pixels;
  }

  /** The middle of the inputs that give the nearest output; where the curve clips, their start. */
  private int code(long[] table, int target) {
    if (target == Preimage.FREE) {
      return target;
    }
    int above = Math.min(table.length - 1, firstAtLeast(table, target));
    long high = table[above] >> Integer.SIZE;
    long low = table[Math.max(0, above - 1)] >> Integer.SIZE;
    long nearest = high - target <= target - low ? high : low;
    int from = firstAtLeast(table, nearest);
    int to = firstAtLeast(table, nearest + 1) - 1;
    int place =
        (int) table[from] == 0 ? to : (int) table[to] == table.length - 1 ? from : (from + to) / 2;
    return (int) input.minCode() + (int) table[place];
  }

  private static int firstAtLeast(long[] table, long output) {
    int found = Arrays.binarySearch(table, output << Integer.SIZE);
    return found >= 0 ? found : -found - 1;
  }
}
