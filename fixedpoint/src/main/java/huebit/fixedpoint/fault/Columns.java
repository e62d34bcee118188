package huebit.fixedpoint.fault;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import java.util.ArrayList;
import java.util.List;

/** Every signal of the sound circuit, for one block of pixels. */
public final class Columns {
  /** The most pixels in a block. */
  public static final int BLOCK = 512;

  private final Graph graph;
  private final long[][] codes;
  private final List<Signal> computed = new ArrayList<>();

  public Columns(Graph graph) {
    this.graph = graph;
    Wiring wiring = new Wiring(graph);
    codes = new long[graph.signals().size()][];
    for (Signal signal : graph.signals()) {
      if (signal.op() instanceof Op.Shift wire && wire.bits() == 0) {
        codes[signal.id()] = of(wire.value());
        continue;
      }
      codes[signal.id()] = new long[BLOCK];
      if (wiring.varies(signal.id())) {
        computed.add(signal);
      } else {
        compute(signal, BLOCK);
      }
    }
  }

  /** By the pixel's place in the block. */
  public long[] of(Signal signal) {
    return codes[signal.id()];
  }

  /** Computes every signal for some pixels, and returns the work that this took. */
  public long load(int[][] channels, int first, int count) {
    return load(channels, first, count, codes.length);
  }

  /** The same for the signals up to an id only. */
  long load(int[][] channels, int first, int count, int lastId) {
    long work = 0;
    for (Signal signal : computed) {
      if (signal.id() > lastId) {
        break;
      }
      if (signal.op() instanceof Op.Input input) {
        long[] column = of(signal);
        int[] channel = channels[input.channel()];
        for (int i = 0; i < count; i++) {
          column[i] = channel[first + i];
        }
      } else {
        compute(signal, count);
      }
      work += Work.ofPass(count);
    }
    return work;
  }

  private void compute(Signal signal, int count) {
    signal.op().accept(new Kernel(graph, signal, this::of, of(signal), count));
  }
}
