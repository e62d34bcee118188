package huebit.fixedpoint.fault;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Proves that no pixel of a box shows a fault. It follows, toward the outputs, the range and the
 * low bits of each faulty signal and of its error, until every error is known to be zero.
 */
final class RangeProof {
  /** Offsets are looked through for at most this many codes of their source. */
  private static final int MOST_SCANNED = 256;

  /** A signal this narrow that steers this many others, such as a sector code, splits a proof. */
  private static final int PIVOT_BITS = 3;

  private static final int PIVOT_USERS = 14;

  /** An error that lives on through so many signals, more than a stage has, is given up on. */
  private static final int HORIZON = 512;

  private final Graph graph;
  private final List<Signal> pivots;
  private final Wiring wiring;
  private final Work work;
  private final TableSpans tables;
  private final SoundSpans sound;
  private final Span[] faulty;
  private final Harm[] harms;
  private final BitSet harmed = new BitSet();
  private final BitSet due = new BitSet();

  RangeProof(Graph graph, Work work) {
    this.graph = graph;
    this.work = work;
    wiring = new Wiring(graph);
    tables = new TableSpans(graph, work);
    sound = new SoundSpans(graph, wiring, tables, work);
    faulty = new Span[graph.signals().size()];
    harms = new Harm[faulty.length];
    pivots =
        graph.signals().stream()
            .filter(signal -> wiring.varies(signal.id()) && signal.width() <= PIVOT_BITS)
            .filter(signal -> wiring.users(signal.id()).length >= PIVOT_USERS)
            .filter(signal -> !graph.inputs().contains(signal))
            .toList();
    Arrays.fill(faulty, Span.ANY);
    Arrays.fill(harms, Harm.ANY);
  }

  /** Sets the box that {@link #sound} is about. */
  void cover(Box box) {
    sound.cover(box);
  }

  /** Takes out of a set the faults that are proven to show on no pixel of a box. */
  void clearHidden(Box box, List<Fault> faults, BitSet live) {
    cover(box);
    live.andNot(hidden(faults, live));
    // Later pivots first: assuming a code changes only the signals after it.
    for (int i = pivots.size() - 1; i >= 0; i--) {
      Span codes = sound(pivots.get(i));
      if (!codes.isSingle()) {
        BitSet hidden = near(pivots.get(i), faults, live);
        for (long code = codes.min(); code <= codes.max() && !hidden.isEmpty(); code++) {
          sound.assume(pivots.get(i), code);
          hidden = hidden(faults, hidden);
        }
        live.andNot(hidden);
      }
    }
  }

  private static BitSet near(Signal pivot, List<Fault> faults, BitSet among) {
    BitSet near = new BitSet();
    among.stream()
        .filter(
            fault ->
                faults.get(fault).changes().stream()
                    .anyMatch(change -> Math.abs(change.signal().id() - pivot.id()) <= HORIZON))
        .forEach(near::set);
    return near;
  }

  private BitSet hidden(List<Fault> faults, BitSet among) {
    BitSet hidden = new BitSet();
    for (int fault = among.nextSetBit(0); fault >= 0; fault = among.nextSetBit(fault + 1)) {
      hidden.set(fault, hides(faults.get(fault), op -> false));
    }
    return hidden;
  }

  /**
   * Windows of which one holds on each pixel of the box that shows a fault; empty unless its every
   * path leads through a rounding or a comparison at which the error is still small.
   */
  Optional<List<Window>> tipping(Fault fault) {
    List<Window> all = new ArrayList<>();
    Predicate<Op> watch =
        op -> {
          Optional<List<Window>> windows = Window.tipping(op, operand -> harm(operand).error());
          windows.ifPresent(all::addAll);
          return windows.isPresent();
        };
    return hides(fault, watch) ? Optional.of(all) : Optional.empty();
  }

  /**
   * True only if no pixel shows the fault; false says nothing.
   *
   * @param absorbs whether to take an operation's result for sound, though an operand is not
   */
  private boolean hides(Fault fault, Predicate<Op> absorbs) {
    List<Change> changes = fault.changes();
    harmed.clear();
    due.clear();
    changes.forEach(change -> due.set(change.signal().id()));
    int next = 0;
    int passed = 0;
    for (int id = due.nextSetBit(0); id >= 0; id = due.nextSetBit(id + 1)) {
      Signal signal = graph.signals().get(id);
      work.add(Work.RANGE_STEP);
      if (next == 0) {
        set(signal, sound(signal), Harm.NONE);
      } else {
        set(
            signal,
            value(signal, signal.op()),
            signal.op().accept(new HarmOps(this, signal.format())));
      }
      if (next < changes.size() && changes.get(next).signal().id() == id) {
        apply(changes.get(next++));
      } else if (harmed.get(id) && absorbs.test(signal.op())) {
        harmed.clear(id);
      }
      if (!fault.kind().isAnotherDesign() && !faulty(signal).fits(signal.format())) {
        Span error = harm(signal).error().lowest(signal.width());
        set(signal, faulty(signal).wrapped(signal.format()), Harm.of(error));
      }
      if (harmed.get(id)) {
        if (wiring.isOutput(id) || ++passed > HORIZON) {
          return false;
        }
        for (int user : wiring.users(id)) {
          due.set(user);
        }
      }
    }
    return true;
  }

  Span sound(Signal signal) {
    return sound.of(signal);
  }

  Span faulty(Signal signal) {
    return harmed.get(signal.id()) ? faulty[signal.id()] : sound.of(signal);
  }

  Harm harm(Signal signal) {
    return harmed.get(signal.id()) ? harms[signal.id()] : Harm.NONE;
  }

  /** In the sound circuit. */
  boolean areEqual(Signal a, Signal b) {
    return sound.areEqual(a, b);
  }

  private Span value(Signal signal, Op op) {
    return op.accept(new SpanOps(tables, signal.format(), this::faulty));
  }

  /** Records a signal's faulty codes and their error, each narrowed by the other. */
  private void set(Signal signal, Span codes, Harm harm) {
    Span right = sound(signal);
    Span narrowed = codes.meet(right.plus(harm.error()));
    if (harm.bits() < Long.SIZE - 1) {
      long low = Span.lowBits(harm.bits());
      narrowed = narrowed.meet(Span.of(right.min() & ~low, right.max() | low));
    }
    // The rules for order and rounding need the true error, not one that wrapped around a long.
    Harm result =
        narrowed.canSubtract(right)
            ? new Harm(harm.error().meet(narrowed.minus(right)), harm.bits())
            : Harm.ANY;
    faulty[signal.id()] = narrowed;
    harms[signal.id()] = result;
    harmed.set(signal.id(), !harm.isNone() && !result.isNone());
  }

  private void apply(Change change) {
    Signal signal = change.signal();
    if (change instanceof Change.Stuck stuck) {
      int bits = harm(signal).isNone() && stuck.weight() > 0 ? stuck.bit() + 1 : Long.SIZE;
      Span step = step(stuck, faulty(signal));
      set(signal, faulty(signal).plus(step), new Harm(harm(signal).error().plus(step), bits));
    } else if (change instanceof Change.Offset offset) {
      Span step = step(offset, faulty(offset.source()));
      set(signal, faulty(signal).plus(step), Harm.of(harm(signal).error().plus(step)));
    } else if (change instanceof Change.Replaced replaced) {
      set(signal, value(signal, replaced.op()), harmOf(signal, replaced.op()));
    }
  }

  private Harm harmOf(Signal signal, Op other) {
    if (signal.op() instanceof Op.Round own && other instanceof Op.Round round) {
      Span step = RoundingHarm.ofMode(own, round.mode(), faulty(own.value()));
      return Harm.of(harm(signal).error().plus(step));
    }
    return other instanceof Op.Fit fit && faulty(fit.value()).fits(signal.format())
        ? harm(signal)
        : Harm.ANY;
  }

  private static Span step(Change.Stuck stuck, Span codes) {
    Span bit = codes.shiftedRight(stuck.bit()).residue(1);
    return Span.of(stuck.set() ? 1 : 0).minus(bit).times(Span.of(stuck.weight()));
  }

  private static Span step(Change.Offset offset, Span source) {
    if (!source.isWithin(MOST_SCANNED)) {
      return Span.of(-1, 1);
    }
    Span step = Span.ZERO;
    for (long code = source.min(); code <= source.max(); code++) {
      step = step.join(Span.of(offset.amounts()[(int) code]));
    }
    return step;
  }
}
