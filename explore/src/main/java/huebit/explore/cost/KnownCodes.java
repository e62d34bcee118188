package huebit.explore.cost;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Operator;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Memory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What synthesis can tell of each signal once the coefficients are known. */
final class KnownCodes {
  private static final long[] ANY = {};

  /** A table this small becomes logic, into which synthesis folds its words. */
  private static final int LOGIC_WORDS = 8;

  /** For each signal, the few codes that it can have, or none if it can have many. */
  private final List<long[]> codes = new ArrayList<>();

  private final int[] lowZeros;

  /** Synthesis does not see through an {@code opaque} signal, such as the product of a DSP. */
  KnownCodes(Graph graph, Predicate<Signal> opaque) {
    lowZeros = new int[graph.signals().size()];
    for (Signal signal : graph.signals()) {
      if (opaque.test(signal)) {
        codes.add(ANY);
        continue;
      }
      long[] own = derive(graph, signal.op());
      codes.add(own.length < Long.SIZE ? own : ANY);
      lowZeros[signal.id()] =
          own.length > 0 ? Long.numberOfTrailingZeros(anyOf(own)) : deriveLowZeros(signal.op());
    }
  }

  boolean isFixed(Signal signal) {
    return of(signal).length == 1;
  }

  /** Whether a multiplexer needs no input for it: a constant, or a word of a tiny table. */
  boolean foldsAway(Signal signal) {
    return isFixed(signal) || (signal.op() instanceof Op.Read && of(signal).length > 0);
  }

  int lowZeros(Signal signal) {
    return Math.min(signal.width(), lowZeros[signal.id()]);
  }

  /** The bits that are not always zero. */
  int usedBits(Signal signal) {
    long[] own = of(signal);
    return own.length == 0
        ? signal.width() - lowZeros(signal)
        : Long.bitCount(anyOf(own) & ~(-1L << signal.width()));
  }

  /** The bits that need logic of their own: neither constant nor copies of another. */
  int distinctBits(Signal signal) {
    long[] own = of(signal);
    if (own.length == 0) {
      return usedBits(signal);
    }
    return (int)
        IntStream.range(0, signal.width())
            .mapToLong(
                bit ->
                    Arrays.stream(own).reduce(0, (column, code) -> column << 1 | (code >> bit & 1)))
            .filter(column -> column != 0 && column != ~(-1L << own.length))
            .distinct()
            .count();
  }

  private long[] of(Signal signal) {
    return codes.get(signal.id());
  }

  private boolean isZero(Signal signal) {
    return isFixed(signal) && of(signal)[0] == 0;
  }

  private long[] derive(Graph graph, Op op) {
    if (op instanceof Op.Constant constant) {
      return new long[] {constant.code()};
    }
    if (op instanceof Op.Read read && isFixed(read.address())) {
      return new long[] {
        graph.memory(read.memory()).code((int) of(read.address())[0], read.field())
      };
    }
    if (op instanceof Op.Read read && graph.memory(read.memory()).depth() <= LOGIC_WORDS) {
      Memory memory = graph.memory(read.memory());
      return IntStream.range(0, memory.depth())
          .mapToLong(address -> memory.code(address, read.field()))
          .distinct()
          .toArray();
    }
    if (op instanceof Op.Select select) {
      List<Signal> options =
          isFixed(select.index())
              ? List.of(select.options().get(select.picked(of(select.index())[0])))
              : select.options();
      return options.stream().anyMatch(option -> of(option).length == 0)
          ? ANY
          : options.stream()
              .flatMapToLong(option -> Arrays.stream(of(option)))
              .distinct()
              .toArray();
    }
    boolean zeroFactor =
        op instanceof Op.Binary binary
            && binary.operator() == Operator.MULTIPLY
            && (isZero(binary.a()) || isZero(binary.b()));
    boolean passesZero =
        (op instanceof Op.Round || op instanceof Op.Shift) && isZero(op.operands().get(0));
    return zeroFactor || passesZero ? new long[] {0} : ANY;
  }

  private int deriveLowZeros(Op op) {
    if (op instanceof Op.Shift shift) {
      return lowZeros[shift.value().id()] + shift.bits();
    }
    if (op instanceof Op.Round round) {
      return Math.max(0, lowZeros[round.value().id()] - round.dropped());
    }
    if (op instanceof Op.Binary binary) {
      int a = lowZeros[binary.a().id()];
      int b = lowZeros[binary.b().id()];
      return switch (binary.operator()) {
        case MULTIPLY -> a + b;
        case ADD, SUBTRACT, MIN, MAX -> Math.min(a, b);
        case LESS, AT_MOST, EQUAL, AND, OR, XOR -> 0;
      };
    }
    return 0;
  }

  private static long anyOf(long[] codes) {
    return Arrays.stream(codes).reduce(0, (a, b) -> a | b);
  }
}
