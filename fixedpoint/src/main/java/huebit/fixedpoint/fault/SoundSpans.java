package huebit.fixedpoint.fault;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Operator;
import huebit.fixedpoint.graph.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What is known of every signal of the sound circuit, over one box of inputs. */
final class SoundSpans {
  private final TableSpans tables;
  private final Work work;
  private final List<Signal> varying = new ArrayList<>();
  private final Span[] spans;

  /**
   * The earliest signal known to equal each one, which tells that min(x, y) = x where x is less.
   */
  private final int[] origins;

  SoundSpans(Graph graph, Wiring wiring, TableSpans tables, Work work) {
    this.tables = tables;
    this.work = work;
    spans = new Span[graph.signals().size()];
    origins = new int[spans.length];
    Arrays.setAll(origins, id -> id);
    for (Signal signal : graph.signals()) {
      if (wiring.varies(signal.id())) {
        varying.add(signal);
      } else {
        derive(signal);
      }
    }
  }

  Span of(Signal signal) {
    return spans[signal.id()];
  }

  /** Whether two signals are known to be equal. */
  boolean areEqual(Signal a, Signal b) {
    return origins[a.id()] == origins[b.id()];
  }

  void cover(Box box) {
    for (Signal signal : varying) {
      if (signal.op() instanceof Op.Input input) {
        spans[signal.id()] = Span.of(box.sides().get(input.channel()));
      } else {
        derive(signal);
      }
    }
    work.add((long) Work.RANGE_STEP * varying.size() / 2);
  }

  /** Narrows the box to its pixels on which a signal has one code, until the next such call. */
  void assume(Signal pivot, long code) {
    spans[pivot.id()] = Span.of(code);
    origins[pivot.id()] = pivot.id();
    for (Signal signal : varying) {
      if (signal.id() > pivot.id()) {
        derive(signal);
        work.add(Work.RANGE_STEP / 2);
      }
    }
  }

  private void derive(Signal signal) {
    Signal source = source(signal);
    Span span;
    if (!source.equals(signal)) {
      span = of(source);
    } else if (signal.op() instanceof Op.Binary op
        && op.operator() != Operator.ADD
        && op.operator() != Operator.MULTIPLY
        && op.a().width() > 1
        && areEqual(op.a(), op.b())) {
      // Minima and maxima went above; a difference or a comparison of equals is a constant.
      span = Span.of(op.operator().apply(0, 0));
    } else {
      span = signal.op().accept(new SpanOps(tables, signal.format(), this::of));
    }
    origins[signal.id()] = source.equals(signal) ? signal.id() : origins[source.id()];
    spans[signal.id()] = span.meet(Span.of(signal.range()));
  }

  /** The operand that a signal equals all over the box, or else the signal itself. */
  private Signal source(Signal signal) {
    if (signal.op() instanceof Op.Shift wire && wire.bits() == 0) {
      return wire.value();
    }
    if (signal.op() instanceof Op.Select select && of(select.index()).isSingle()) {
      return select.options().get(select.picked(of(select.index()).min()));
    }
    if (signal.op() instanceof Op.Binary op
        && (op.operator() == Operator.MIN || op.operator() == Operator.MAX)) {
      boolean least = op.operator() == Operator.MIN;
      if (areEqual(op.a(), op.b()) || of(op.a()).max() <= of(op.b()).min()) {
        return least ? op.a() : op.b();
      }
      if (of(op.b()).max() <= of(op.a()).min()) {
        return least ? op.b() : op.a();
      }
    }
    return signal;
  }
}
