package huebit.fixedpoint.fault;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Signal;
import java.util.BitSet;
import java.util.List;

/**
 * Follows wrong codes from a fault's signals toward the outputs. Each lane is one pixel of the
 * sound block under one fault. Only signals with a wrong operand are computed, and lanes in which
 * the fault has died are dropped.
 */
final class Ripple implements Kernel.Operands {
  /** The reach of a lane in which an output is wrong. */
  static final int SHOWN = Integer.MAX_VALUE;

  /** Makes a faulty signal's codes. */
  @FunctionalInterface
  interface Injection {
    /**
     * Changes {@code codes}, which hold what the signal would be without its own fault.
     *
     * @param site its place in the list of sites
     * @param lanes the lane at each place of {@code codes}
     */
    void inject(int site, long[] codes, int[] lanes, int count);
  }

  private final Graph graph;
  private final Wiring wiring;
  private final Columns sound;
  private final Work work;
  private final long[][] codes;

  /** A column is current while its stamp equals the epoch. */
  private final long[] stamps;

  private final BitSet due = new BitSet();
  private final int[] pixelOfLane = new int[Columns.BLOCK];
  private final int[] reach = new int[Columns.BLOCK];
  private final int[] pixels = new int[Columns.BLOCK];
  private final int[] lanes = new int[Columns.BLOCK];
  private int filled;
  private int count;
  private long epoch;

  Ripple(Graph graph, Columns sound, Work work) {
    this.graph = graph;
    this.wiring = new Wiring(graph);
    this.sound = sound;
    this.work = work;
    codes = new long[graph.signals().size()][Columns.BLOCK];
    stamps = new long[codes.length];
  }

  /** Opens a lane for a pixel of the block, and returns its number. */
  int add(int pixel) {
    pixelOfLane[filled] = pixel;
    return filled++;
  }

  boolean isFull() {
    return filled == Columns.BLOCK;
  }

  int pixel(int lane) {
    return pixelOfLane[lane];
  }

  /** {@link #SHOWN}, or the id of a signal that was still wrong: the later, the nearer a miss. */
  int reach(int lane) {
    return reach[lane];
  }

  /**
   * Runs the open lanes, and returns how many there were.
   *
   * @param sites in rising order
   * @param wraps whether each signal is held to its width
   */
  int run(List<Signal> sites, boolean wraps, Injection injection) {
    int opened = start(sites);
    int nextSite = 0;
    int neededUntil = 0;
    for (int id = due.nextSetBit(0); id >= 0; id = due.nextSetBit(id + 1)) {
      Signal signal = graph.signals().get(id);
      if (nextSite < sites.size() && sites.get(nextSite).id() == id) {
        compute(signal, nextSite == 0);
        injection.inject(nextSite++, codes[id], lanes, count);
      } else {
        compute(signal, false);
      }
      if (!settle(signal, wraps)) {
        continue;
      }
      if (wiring.isOutput(id)) {
        markShown(signal);
      } else if (neededUntil <= id && nextSite == sites.size()) {
        keepWrongLanes(signal);
      }
      for (int user : wiring.users(id)) {
        due.set(user);
        neededUntil = Math.max(neededUntil, user);
      }
    }
    return opened;
  }

  @Override
  public long[] of(Signal signal) {
    int id = signal.id();
    if (stamps[id] != epoch) {
      if (!wiring.varies(id)) {
        return sound.of(signal);
      }
      gather(signal);
    }
    return codes[id];
  }

  private int start(List<Signal> sites) {
    count = filled;
    filled = 0;
    epoch++;
    due.clear();
    for (int lane = 0; lane < count; lane++) {
      pixels[lane] = pixelOfLane[lane];
      lanes[lane] = lane;
      reach[lane] = 0;
    }
    if (count > 0) {
      sites.forEach(site -> due.set(site.id()));
    }
    return count;
  }

  private void compute(Signal signal, boolean fromSoundOperands) {
    if (fromSoundOperands) {
      gather(signal);
    } else {
      signal.op().accept(new Kernel(graph, signal, this, codes[signal.id()], count));
      stamps[signal.id()] = epoch;
    }
    work.add(2 * Work.ofPass(count));
  }

  private void gather(Signal signal) {
    long[] from = sound.of(signal);
    long[] to = codes[signal.id()];
    for (int i = 0; i < count; i++) {
      to[i] = from[pixels[i]];
    }
    stamps[signal.id()] = epoch;
    work.add(count / 2);
  }

  /** Wraps a signal to its width if due, and tells whether it is wrong in any lane. */
  private boolean settle(Signal signal, boolean wraps) {
    long min = signal.format().minCode();
    long mask = wraps ? signal.format().maxCode() - min : -1;
    long[] right = sound.of(signal);
    long[] column = codes[signal.id()];
    long wrongBits = 0;
    for (int i = 0; i < count; i++) {
      column[i] = ((column[i] - min) & mask) + min;
      wrongBits |= column[i] ^ right[pixels[i]];
    }
    return wrongBits != 0;
  }

  private void markShown(Signal output) {
    long[] right = sound.of(output);
    long[] column = codes[output.id()];
    for (int i = 0; i < count; i++) {
      if (column[i] != right[pixels[i]]) {
        reach[lanes[i]] = SHOWN;
      }
    }
  }

  /** No other wrong signal is needed again, so a lane in which this one is right is over. */
  private void keepWrongLanes(Signal signal) {
    long[] right = sound.of(signal);
    long[] column = codes[signal.id()];
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long wrongBits = column[i] ^ right[pixels[i]];
      column[kept] = column[i];
      pixels[kept] = pixels[i];
      lanes[kept] = lanes[i];
      kept += (int) ((wrongBits | -wrongBits) >>> (Long.SIZE - 1));
    }
    for (int i = 0; i < kept; i++) {
      reach[lanes[i]] = Math.max(reach[lanes[i]], signal.id());
    }
    work.add(count);
    count = kept;
    stamps[signal.id()] = ++epoch;
  }
}
