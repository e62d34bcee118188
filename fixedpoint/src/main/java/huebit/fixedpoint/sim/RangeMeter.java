package huebit.fixedpoint.sim;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Range;
import huebit.fixedpoint.sim.lanes.Lowering;
import huebit.fixedpoint.sim.lanes.Node;
import huebit.fixedpoint.sim.loops.StepRunner;
import java.util.ArrayList;
import java.util.List;

/** Finds the codes that signals of any width take on some pixels. Safe to share between threads. */
public final class RangeMeter {
  private static final int BLOCK = 256;

  private final List<Signal> signals;
  private final StepRunner runner;
  private final int rows;

  public RangeMeter(Graph graph, List<Signal> signals) {
    Lowering lowering = Lowering.plain(graph);
    List<Node> words = new ArrayList<>();
    for (Signal signal : signals) {
      words.add(lowering.of(signal));
      if (hasTwoWords(signal)) {
        words.add(lowering.lanes().shiftRight(lowering.of(signal), Integer.SIZE));
      }
    }
    this.signals = List.copyOf(signals);
    this.runner = new StepRunner(lowering.program(words));
    this.rows = words.size();
  }

  /** Each signal's range over the first {@code count} pixels, which are at least one. */
  public List<Range> measure(int[][] inputs, int count) {
    int[][] block = new int[inputs.length][Math.min(BLOCK, count)];
    int[][] words = new int[rows][Math.min(BLOCK, count)];
    List<Range> ranges = new ArrayList<>();
    for (int first = 0; first < count; first += BLOCK) {
      int n = Math.min(BLOCK, count - first);
      for (int channel = 0; channel < inputs.length; channel++) {
        System.arraycopy(inputs[channel], first, block[channel], 0, n);
      }
      runner.run(block, words, 0, n);
      int row = 0;
      for (int i = 0; i < signals.size(); i++) {
        Range range =
            hasTwoWords(signals.get(i))
                ? rangeOf(words[row++], words[row++], n)
                : rangeOf(words[row++], n);
        if (first == 0) {
          ranges.add(range);
        } else {
          ranges.set(i, range.hull(ranges.get(i)));
        }
      }
    }
    return ranges;
  }

  private static boolean hasTwoWords(Signal signal) {
    return signal.width() >= Integer.SIZE;
  }

  private static Range rangeOf(int[] codes, int count) {
    int min = Integer.MAX_VALUE;
    int max = Integer.MIN_VALUE;
    for (int i = 0; i < count; i++) {
      min = Math.min(min, codes[i]);
      max = Math.max(max, codes[i]);
    }
    return new Range(min, max);
  }

  private static Range rangeOf(int[] low, int[] high, int count) {
    long min = Long.MAX_VALUE;
    long max = Long.MIN_VALUE;
    for (int i = 0; i < count; i++) {
      long code = (long) high[i] << Integer.SIZE | Integer.toUnsignedLong(low[i]);
      min = Math.min(min, code);
      max = Math.max(max, code);
    }
    return new Range(min, max);
  }
}
