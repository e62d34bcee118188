package huebit.fixedpoint.fault;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Finds which faults some pixels show at a graph's outputs. A fault is dropped at the first pixel
 * that shows it. Not safe to share between threads.
 */
public final class FaultSimulator {
  /** Stands for any fault of a table entry. */
  public static final int ENTRY = -1;

  /** Hears what became of a fault on a pixel that sets it off. */
  @FunctionalInterface
  public interface Listener {
    /** The fault is a place in {@link #faults}, or {@link #ENTRY}. */
    void caught(int fault, int pixel);

    /** The fault died on its way; the greater the reach, the later. */
    default void missed(int fault, int pixel, int reach) {}
  }

  private final Graph graph;
  private final List<Fault> faults;
  private final Work work = new Work();
  private final Columns sound;
  private final Ripple ripple;
  private final long[] changed = new long[Columns.BLOCK];
  private final long[] laneCode = new long[Columns.BLOCK];
  private final int[] laneFault = new int[Columns.BLOCK];
  private final int[] laneAddress = new int[Columns.BLOCK];
  private final boolean[] setOff = new boolean[Columns.BLOCK];

  public FaultSimulator(Graph graph, List<Fault> faults) {
    this.graph = graph;
    this.faults = faults;
    sound = new Columns(graph);
    ripple = new Ripple(graph, sound, work);
  }

  public Graph graph() {
    return graph;
  }

  public List<Fault> faults() {
    return faults;
  }

  public Work work() {
    return work;
  }

  /** A new set of all of {@link #faults}. */
  public BitSet all() {
    BitSet all = new BitSet();
    all.set(0, faults.size());
    return all;
  }

  /** Takes the faults that the pixels show out of both sets. */
  public void grade(Pixels pixels, BitSet logic, EntryFaults entries, Listener listener) {
    grade(pixels, logic, entries, listener, Long.MAX_VALUE);
  }

  /** The same, but leaves out the rest of the pixels once the work done passes a deadline. */
  void grade(Pixels pixels, BitSet logic, EntryFaults entries, Listener listener, long deadline) {
    // Most faults of a large set fall to the first few pixels, so its first blocks are small.
    int size = Math.max(2, Columns.BLOCK / (1 + logic.cardinality() / 256));
    for (int first = 0; first < pixels.size() && work.done() < deadline; ) {
      int count = Math.min(size, pixels.size() - first);
      work.add(sound.load(pixels.channels(), first, count));
      Block block = new Block(first, count, logic, listener);
      block.gradeLogic();
      entries.columns().forEach(block::gradeEntries);
      first += count;
      size = Math.min(Columns.BLOCK, size + size / 2);
    }
  }

  /** Adds to a list the pixels, at most a block, on which a fault makes any signal wrong. */
  void sieve(Pixels pixels, Fault fault, Pixels into) {
    int last = fault.changes().get(fault.changes().size() - 1).signal().id();
    work.add(sound.load(pixels.channels(), 0, pixels.size(), last));
    markSetOff(fault, pixels.size());
    for (int pixel = 0; pixel < pixels.size(); pixel++) {
      if (setOff[pixel]) {
        into.add(pixels, pixel);
      }
    }
  }

  private void markSetOff(Fault fault, int count) {
    Arrays.fill(setOff, false);
    for (Change change : fault.changes()) {
      long[] right = applyAlone(change, count);
      for (int pixel = 0; pixel < count; pixel++) {
        setOff[pixel] |= changed[pixel] != right[pixel];
      }
    }
  }

  /** Fills {@link #changed} from the sound signals, and returns the sound codes. */
  private long[] applyAlone(Change change, int count) {
    long[] right = sound.of(change.signal());
    new Kernel(graph, change.signal(), sound::of, changed, count).change(change, right);
    work.add(2 * Work.ofPass(count));
    return right;
  }

  /** One block of pixels, whose sound signals are loaded. */
  private final class Block {
    private final int first;
    private final int count;
    private final BitSet pending;
    private final Listener listener;

    Block(int first, int count, BitSet pending, Listener listener) {
      this.first = first;
      this.count = count;
      this.pending = pending;
      this.listener = listener;
    }

    /** Neighbouring faults of one signal share their runs. */
    void gradeLogic() {
      int open = -1;
      for (int index = pending.nextSetBit(0); index >= 0; index = pending.nextSetBit(index + 1)) {
        Fault fault = faults.get(index);
        if (open >= 0 && !shareRuns(faults.get(open), fault)) {
          runSingle(faults.get(open));
          open = -1;
        }
        if (fault.changes().size() == 1) {
          addSingle(index);
          open = index;
        } else {
          runMultiple(index);
        }
      }
      if (open >= 0) {
        runSingle(faults.get(open));
      }
    }

    void gradeEntries(EntryFaults.Column column) {
      for (Signal port : column.ports()) {
        long[] addresses = sound.of(((Op.Read) port.op()).address());
        for (int pixel = 0; pixel < count; pixel++) {
          int address = (int) addresses[pixel];
          for (long rest = column.masks()[address]; rest != 0; rest &= rest - 1) {
            int lane = ripple.add(pixel);
            laneFault[lane] = Long.numberOfTrailingZeros(rest);
            laneAddress[lane] = address;
            laneCode[lane] = column.slips().code(address, laneFault[lane]);
            if (ripple.isFull()) {
              runEntries(column);
            }
          }
        }
        work.add(Work.ofPass(count));
      }
      runEntries(column);
    }

    private void addSingle(int index) {
      Fault fault = faults.get(index);
      long[] right = applyAlone(fault.changes().get(0), count);
      for (int pixel = 0; pixel < count; pixel++) {
        if (changed[pixel] != right[pixel]) {
          int lane = ripple.add(pixel);
          laneFault[lane] = index;
          laneCode[lane] = changed[pixel];
          if (ripple.isFull()) {
            runSingle(fault);
          }
        }
      }
    }

    private void runSingle(Fault like) {
      report(
          ripple.run(
              List.of(like.changes().get(0).signal()),
              !like.kind().isAnotherDesign(),
              (site, codes, lanes, n) -> System.arraycopy(laneCode, 0, codes, 0, n)));
    }

    private void runMultiple(int index) {
      Fault fault = faults.get(index);
      markSetOff(fault, count);
      for (int pixel = 0; pixel < count; pixel++) {
        if (setOff[pixel]) {
          laneFault[ripple.add(pixel)] = index;
        }
      }
      report(
          ripple.run(
              fault.sites(),
              !fault.kind().isAnotherDesign(),
              (site, codes, lanes, n) -> {
                Change change = fault.changes().get(site);
                new Kernel(graph, change.signal(), ripple, codes, n).change(change, codes);
              }));
    }

    private void report(int lanes) {
      work.add(4L * lanes);
      for (int lane = 0; lane < lanes; lane++) {
        int fault = laneFault[lane];
        if (ripple.reach(lane) != Ripple.SHOWN) {
          listener.missed(fault, first + ripple.pixel(lane), ripple.reach(lane));
        } else if (pending.get(fault)) {
          pending.clear(fault);
          listener.caught(fault, first + ripple.pixel(lane));
        }
      }
    }

    /** A wrong entry is wrong at every port that reads it. */
    private void runEntries(EntryFaults.Column column) {
      int opened =
          ripple.run(
              column.ports(),
              true,
              (site, codes, lanes, n) -> {
                long[] addresses = ripple.of(((Op.Read) column.ports().get(site).op()).address());
                for (int i = 0; i < n; i++) {
                  codes[i] = addresses[i] == laneAddress[lanes[i]] ? laneCode[lanes[i]] : codes[i];
                }
              });
      work.add(10L * opened);
      for (int lane = 0; lane < opened; lane++) {
        long slip = 1L << laneFault[lane];
        if (ripple.reach(lane) == Ripple.SHOWN && (column.masks()[laneAddress[lane]] & slip) != 0) {
          column.masks()[laneAddress[lane]] &= ~slip;
          listener.caught(ENTRY, first + ripple.pixel(lane));
        }
      }
    }
  }

  private static boolean shareRuns(Fault single, Fault other) {
    return other.changes().size() == 1
        && other.changes().get(0).signal().equals(single.changes().get(0).signal())
        && other.kind().isAnotherDesign() == single.kind().isAnotherDesign();
  }
}
