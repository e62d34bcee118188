package huebit.fixedpoint.fault;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Operator;
import huebit.fixedpoint.graph.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A cheap test on the sound circuit: whether a signal, less another if one is given, is among
 * {@code length} codes from {@code start} on, modulo 2^bits.
 */
record Window(Signal signal, Optional<Signal> less, int bits, long start, long length) {
  /** A batch simulator gives only the low bits of a signal. */
  static final int MOST_BITS = Integer.SIZE - 1;

  /** Operands this close count as nearly equal. */
  private static final int NEAR = 4;

  private Window(Signal signal, int bits, long start, long length) {
    this(signal, Optional.empty(), bits, start & Span.lowBits(bits), length);
  }

  /** Windows of which one holds wherever a change alters its signal; empty if none are known. */
  static Optional<List<Window>> settingOff(Change change) {
    Signal signal = change.signal();
    if (change instanceof Change.Stuck stuck && stuck.bit() < MOST_BITS) {
      long weight = 1L << stuck.bit();
      return Optional.of(
          List.of(new Window(signal, stuck.bit() + 1, stuck.set() ? 0 : weight, weight)));
    }
    return change instanceof Change.Replaced replaced
        ? settingOff(signal, replaced.op())
        : Optional.empty();
  }

  private static Optional<List<Window>> settingOff(Signal signal, Op other) {
    if (signal.op() instanceof Op.Round own
        && other instanceof Op.Round round
        && own.dropped() <= MOST_BITS) {
      return Optional.of(betweenModes(own, round));
    }
    if (other instanceof Op.Fit fit && Math.max(fit.value().width(), signal.width()) < MOST_BITS) {
      Format format = signal.format();
      long outside = (1L << MOST_BITS) - (1L << format.width());
      return Optional.of(
          List.of(new Window(fit.value(), MOST_BITS, format.maxCode() + 1, outside)));
    }
    return other instanceof Op.Binary op ? nearlyEqual(op, Span.ZERO) : Optional.empty();
  }

  /**
   * Windows of which one holds wherever its operands' errors move a result; empty unless the
   * operation lets such errors through only now and then.
   */
  static Optional<List<Window>> tipping(Op op, Function<Signal, Span> errors) {
    if (op instanceof Op.Round round) {
      return nearStep(round, errors.apply(round.value()).join(Span.ZERO));
    }
    return op instanceof Op.Binary binary
        ? nearlyEqual(
            binary, errors.apply(binary.a()).minus(errors.apply(binary.b())).join(Span.ZERO))
        : Optional.empty();
  }

  private static Optional<List<Window>> nearlyEqual(Op.Binary op, Span reach) {
    if ((op.operator() != Operator.LESS && op.operator() != Operator.AT_MOST)
        || !reach.isWithin(NEAR)) {
      return Optional.empty();
    }
    long length = reach.max() - reach.min() + 1;
    return Optional.of(
        List.of(new Window(op.a(), Optional.of(op.b()), MOST_BITS, -reach.max(), length)));
  }

  private static Optional<List<Window>> nearStep(Op.Round op, Span reach) {
    if (op.dropped() > MOST_BITS || !reach.isWithin(1 + (1L << op.dropped()) / 4)) {
      return Optional.empty();
    }
    // A result steps up only where the operand plus one of the biases is a whole number.
    return Optional.of(
        Arrays.stream(Bias.of(op.mode(), op.dropped()))
            .distinct()
            .mapToObj(
                bias ->
                    new Window(
                        op.value(), op.dropped(), -bias - reach.max(), reach.max() - reach.min()))
            .toList());
  }

  private static List<Window> betweenModes(Op.Round own, Op.Round other) {
    long[] ours = Bias.of(own.mode(), own.dropped());
    long[] theirs = Bias.of(other.mode(), own.dropped());
    List<Window> windows = new ArrayList<>();
    for (int which = 0; which < Bias.CASES; which++) {
      long gap = Math.abs(ours[which] - theirs[which]);
      if (gap > 0) {
        long start = -Math.max(ours[which], theirs[which]);
        windows.add(new Window(own.value(), own.dropped(), start, gap));
      }
    }
    return windows;
  }

  /** The share of evenly spread codes that it holds. */
  double share() {
    return Math.scalb((double) length, -bits);
  }

  /** Takes the low bits of the signal, less those of the other. */
  boolean holds(int code) {
    return ((code - (int) start) & (int) ~(-1L << bits)) < length;
  }
}
