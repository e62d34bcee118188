package huebit.fixedpoint.fault;

import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Operator;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Memory;
import huebit.fixedpoint.sim.Interpreter;
import java.util.Arrays;
import java.util.List;

/** Runs a whole faulty graph on one pixel at a time, with none of the fault simulator's code. */
final class BruteForce {
  /** A wrong word of a memory. */
  private record Word(String memory, int field, long address, long code) {}

  private static final Word NO_WORD = new Word("", 0, 0, 0);

  private final Graph graph;
  private final Pixels pixels;
  private final long[][] expected;

  BruteForce(Graph graph, Pixels pixels) {
    this.graph = graph;
    this.pixels = pixels;
    Interpreter interpreter = new Interpreter(graph);
    expected = new long[pixels.size()][];
    Arrays.setAll(
        expected, i -> interpreter.run(Arrays.stream(pixels.get(i)).asLongStream().toArray()));
  }

  /** The first pixel that shows a fault, or -1. */
  int witness(Fault fault) {
    return witness(fault.changes(), !fault.kind().isAnotherDesign(), NO_WORD);
  }

  boolean shows(Memory memory, int field, int address, long code) {
    return witness(List.of(), true, new Word(memory.name(), field, address, code)) >= 0;
  }

  /** Whether a pixel shows one inverted bit of a pin. */
  boolean shows(Pin pin, int bit, int pixel) {
    long[] codes = new long[graph.signals().size()];
    for (Signal signal : graph.signals()) {
      codes[signal.id()] = compute(signal, signal.op(), codes, pixel, NO_WORD);
      if (signal.equals(pin.signal())) {
        long[] seen = codes.clone();
        seen[pin.word().id()] =
            Overflow.WRAP.apply(codes[pin.word().id()] ^ (1L << bit), pin.word().format());
        codes[signal.id()] =
            switch (pin.role()) {
              case RESULT -> seen[signal.id()];
              case OPERAND -> compute(signal, signal.op(), seen, pixel, NO_WORD);
              case COMPARED -> codes[picked((Op.Binary) signal.op(), seen).id()];
            };
      }
      codes[signal.id()] = Overflow.WRAP.apply(codes[signal.id()], signal.format());
    }
    return !Arrays.equals(
        graph.outputs().stream().mapToLong(output -> codes[output.id()]).toArray(),
        expected[pixel]);
  }

  /** A signal of the sound circuit. */
  long code(Signal wanted, int pixel) {
    long[] codes = new long[graph.signals().size()];
    for (Signal signal : graph.signals().subList(0, wanted.id() + 1)) {
      codes[signal.id()] = compute(signal, signal.op(), codes, pixel, NO_WORD);
    }
    return codes[wanted.id()];
  }

  /** As in the RTL, a tie picks the second operand. */
  private static Signal picked(Op.Binary op, long[] seen) {
    long a = seen[op.a().id()];
    long b = seen[op.b().id()];
    return (op.operator() == Operator.MIN ? a < b : a > b) ? op.a() : op.b();
  }

  private int witness(List<Change> changes, boolean wraps, Word word) {
    long[] codes = new long[graph.signals().size()];
    for (int pixel = 0; pixel < pixels.size(); pixel++) {
      for (Signal signal : graph.signals()) {
        long code = compute(signal, signal.op(), codes, pixel, word);
        for (Change change : changes) {
          if (change.signal().equals(signal) && change instanceof Change.Stuck stuck) {
            code = stuck.set() ? code | (1L << stuck.bit()) : code & ~(1L << stuck.bit());
          } else if (change.signal().equals(signal) && change instanceof Change.Replaced other) {
            code = compute(signal, other.op(), codes, pixel, word);
          }
        }
        codes[signal.id()] = wraps ? Overflow.WRAP.apply(code, signal.format()) : code;
      }
      for (int output = 0; output < expected[pixel].length; output++) {
        if (codes[graph.outputs().get(output).id()] != expected[pixel][output]) {
          return pixel;
        }
      }
    }
    return -1;
  }

  private long compute(Signal signal, Op any, long[] codes, int pixel, Word word) {
    if (any instanceof Op.Input op) {
      return pixels.code(pixel, op.channel());
    } else if (any instanceof Op.Constant op) {
      return op.code();
    } else if (any instanceof Op.Binary op) {
      return op.operator().apply(codes[op.a().id()], codes[op.b().id()]);
    } else if (any instanceof Op.Shift op) {
      return codes[op.value().id()] << op.bits();
    } else if (any instanceof Op.Slice op) {
      return (codes[op.value().id()] >> op.lowest()) & ((1L << op.width()) - 1);
    } else if (any instanceof Op.Round op) {
      return op.mode().apply(codes[op.value().id()], op.dropped());
    } else if (any instanceof Op.Fit op) {
      return op.overflow().apply(codes[op.value().id()], signal.format());
    } else if (any instanceof Op.Select op) {
      return codes[op.options().get(op.picked(codes[op.index().id()])).id()];
    }
    Op.Read op = (Op.Read) any;
    Memory memory = graph.memory(op.memory());
    long address = codes[op.address().id()];
    if (word.equals(new Word(op.memory(), op.field(), address, word.code()))) {
      return word.code();
    }
    return address < 0 || address >= memory.depth() ? 0 : memory.code((int) address, op.field());
  }
}
