package huebit.fixedpoint.fault;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Signal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Finds the pixels that show new defects of {@link Pin}s. A defect inverts one bit of a pin while
 * some bit of that pin has some level: a stuck bit if the two are the same, and else a bridge. So
 * one simulation of the inverted bit grades all its defects at once.
 */
final class PinSimulator {
  /** A bit is given up once it has been followed in vain on so many pixels in a row. */
  private static final int PATIENCE = 8192;

  /** Most defects fall to the first few pixels, so the first blocks are small. */
  private static final int FIRST_BLOCK = 8;

  /** What is left to show of the defects that invert one bit. */
  private static final class Wanted {
    final long weight;

    /** The bits of the pin that were never set, and never clear, while the inversion showed. */
    long set;

    long clear;
    int misses;

    Wanted(Signal word, int bit) {
      weight = new Change.Stuck(word, bit, true).weight();
      set = Span.lowBits(word.width());
      clear = set;
    }

    boolean isMetBy(long ones, long zeros) {
      return ((ones & set) | (zeros & clear)) != 0;
    }
  }

  private final Graph graph;
  private final Work work;
  private final List<Pin> pins;
  private final Wanted[][] wanted;
  private final Columns sound;
  private final Ripple ripple;
  private final long[] wrong = new long[Columns.BLOCK];
  private final long[] changed = new long[Columns.BLOCK];
  private final long[] laneCode = new long[Columns.BLOCK];
  private final int[] laneBit = new int[Columns.BLOCK];
  private int blockSize = FIRST_BLOCK;

  PinSimulator(Graph graph, List<Pin> pins, Work work) {
    this.graph = graph;
    this.work = work;
    this.pins = pins;
    sound = new Columns(graph);
    ripple = new Ripple(graph, sound, work);
    wanted = new Wanted[pins.size()][];
    for (int pin = 0; pin < wanted.length; pin++) {
      Signal word = pins.get(pin).word();
      wanted[pin] = new Wanted[word.width()];
      Arrays.setAll(wanted[pin], bit -> new Wanted(word, bit));
    }
  }

  /** Those of some pixels that are the first to show a defect, until the work passes a deadline. */
  Pixels grade(Pixels pixels, long deadline) {
    BitSet useful = new BitSet();
    for (int first = 0; first < pixels.size() && work.done() < deadline; ) {
      int count = Math.min(blockSize, pixels.size() - first);
      work.add(sound.load(pixels.channels(), first, count));
      for (int pin = 0; pin < wanted.length; pin++) {
        grade(pins.get(pin), wanted[pin], first, count, useful);
      }
      first += count;
      blockSize = Math.min(Columns.BLOCK, 2 * blockSize);
    }
    return pixels.select(useful.stream());
  }

  private void grade(Pin pin, Wanted[] bits, int first, int count, BitSet useful) {
    long[] codes = sound.of(pin.word());
    long[] right = sound.of(pin.signal());
    long ones = 0;
    long zeros = 0;
    for (int pixel = 0; pixel < count; pixel++) {
      ones |= codes[pixel];
      zeros |= ~codes[pixel];
    }
    work.add(Work.ofPass(count) / 2);
    for (int bit = 0; bit < bits.length; bit++) {
      Wanted left = bits[bit];
      if (left.misses >= PATIENCE || !left.isMetBy(ones, zeros)) {
        continue;
      }
      for (int pixel = 0; pixel < count; pixel++) {
        // A sign bit's weight also covers the bits above it.
        wrong[pixel] = codes[pixel] ^ left.weight;
      }
      pin.compute(graph, sound, wrong, changed, count);
      work.add(3 * Work.ofPass(count));
      for (int pixel = 0; pixel < count; pixel++) {
        if (changed[pixel] != right[pixel] && left.isMetBy(codes[pixel], ~codes[pixel])) {
          int lane = ripple.add(pixel);
          laneBit[lane] = bit;
          laneCode[lane] = changed[pixel];
          if (ripple.isFull()) {
            follow(pin, bits, first, useful);
          }
        }
      }
    }
    follow(pin, bits, first, useful);
  }

  private void follow(Pin pin, Wanted[] bits, int first, BitSet useful) {
    int opened =
        ripple.run(
            List.of(pin.signal()),
            true,
            (site, codes, lanes, n) -> System.arraycopy(laneCode, 0, codes, 0, n));
    work.add(4L * opened);
    long[] codes = sound.of(pin.word());
    for (int lane = 0; lane < opened; lane++) {
      Wanted left = bits[laneBit[lane]];
      long code = codes[ripple.pixel(lane)];
      if (ripple.reach(lane) != Ripple.SHOWN) {
        left.misses++;
      } else if (left.isMetBy(code, ~code)) {
        left.set &= ~code;
        left.clear &= code;
        left.misses = 0;
        useful.set(first + ripple.pixel(lane));
      }
    }
  }
}
