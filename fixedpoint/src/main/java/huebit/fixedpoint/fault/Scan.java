package huebit.fixedpoint.fault;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.sim.Simulator;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Goes through every input, a block at a time, and finds the pixels that fit clues. */
final class Scan {
  private static final int BLOCK_BITS = 12;

  /** Odd, so each block comes once; in this order the first few are a fair sample. */
  private static final long STRIDE = 0x9e3779b97f4a7c15L;

  private final Work work;
  private final int width;
  private final int min;
  private final int size;
  private final Simulator simulator;
  private final int[][] inputs;
  private final int[][] watched;
  private final int[][] bySignal;
  private final int[] zeros;
  private final int[] found;

  /** The places in this block at which a window holds. Many faults share one. */
  private final Map<Window, int[]> places = new HashMap<>();

  /** The graph's inputs share one format. */
  Scan(Graph graph, List<Clue> clues, Work work) {
    this.work = work;
    width = graph.inputs().get(0).width();
    min = (int) graph.inputs().get(0).format().minCode();
    size = 1 << Math.min(BLOCK_BITS, Pixels.CHANNELS * width);
    List<Signal> signals =
        clues.stream()
            .flatMap(clue -> clue.windows().stream())
            .flatMap(window -> Stream.concat(Stream.of(window.signal()), window.less().stream()))
            .distinct()
            .toList();
    simulator = Simulator.of(graph, signals);
    inputs = new int[Pixels.CHANNELS][size];
    watched = new int[signals.size()][size];
    bySignal = new int[graph.signals().size()][];
    for (int i = 0; i < watched.length; i++) {
      bySignal[signals.get(i).id()] = watched[i];
    }
    zeros = new int[size];
    found = new int[size];
  }

  /** The pixels in a block. */
  int size() {
    return size;
  }

  long blocks() {
    return (1L << (Pixels.CHANNELS * width)) / size;
  }

  void load(long block) {
    long first = ((block * STRIDE) & (blocks() - 1)) * size;
    int mask = (1 << width) - 1;
    for (int channel = 0; channel < Pixels.CHANNELS; channel++) {
      int[] codes = inputs[channel];
      int shift = channel * width;
      int high = (int) (first >> shift);
      int lowShift = Math.min(shift, BLOCK_BITS);
      for (int i = 0; i < size; i++) {
        codes[i] = min + ((high | (i >> lowShift)) & mask);
      }
    }
    simulator.run(inputs, watched, size);
    places.clear();
  }

  /** Adds the block's pixels that fit all the clues; one that fits several windows, as often. */
  void collect(List<Clue> clues, Pixels into) {
    for (Window window : clues.get(0).windows()) {
      int[] candidates = places.computeIfAbsent(window, this::find);
      work.add(8L * candidates.length);
      for (int place : candidates) {
        if (fitsTheRest(clues, place)) {
          into.add(inputs[0][place], inputs[1][place], inputs[2][place]);
        }
      }
    }
  }

  private int[] find(Window window) {
    int[] codes = bySignal[window.signal().id()];
    int[] less = lessOf(window);
    int count = 0;
    for (int place = 0; place < size; place++) {
      if (window.holds(codes[place] - less[place])) {
        found[count++] = place;
      }
    }
    work.add(size / 2);
    return Arrays.copyOf(found, count);
  }

  private boolean fitsTheRest(List<Clue> clues, int place) {
    for (int i = 1; i < clues.size(); i++) {
      if (!fits(clues.get(i), place)) {
        return false;
      }
    }
    return true;
  }

  private boolean fits(Clue clue, int place) {
    for (Window window : clue.windows()) {
      if (window.holds(bySignal[window.signal().id()][place] - lessOf(window)[place])) {
        return true;
      }
    }
    return false;
  }

  private int[] lessOf(Window window) {
    return window.less().isPresent() ? bySignal[window.less().get().id()] : zeros;
  }
}
