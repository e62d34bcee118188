package huebit.fixedpoint.fault;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Memory;
import java.util.BitSet;
import java.util.function.Function;

/** What is known of an operation's result, from what is known of its operands. */
record SpanOps(TableSpans tables, Format format, Function<Signal, Span> in)
    implements Op.Visitor<Span> {
  private static final Span BIT = Span.of(0, 1);

  /** The options that an index can pick. */
  static BitSet picked(Op.Select op, Span index) {
    BitSet picked = new BitSet();
    int last = op.options().size() - 1;
    if (index.min() < op.first() || index.max() >= op.first() + last) {
      picked.set(last);
    }
    long from = Math.max(index.min(), op.first());
    long to = Math.min(index.max(), op.first() + last);
    for (long code = from; code <= to; code++) {
      if (((code - index.min()) & Span.lowBits(index.known())) == 0) {
        picked.set((int) (code - op.first()));
      }
    }
    return picked;
  }

  @Override
  public Span input(Op.Input op) {
    return Span.of(format.minCode(), format.maxCode());
  }

  @Override
  public Span constant(Op.Constant op) {
    return Span.of(op.code());
  }

  @Override
  public Span binary(Op.Binary op) {
    Span a = in.apply(op.a());
    Span b = in.apply(op.b());
    return switch (op.operator()) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.minus(b);
      case MULTIPLY -> a.times(b);
      case MIN -> a.join(b).meet(Span.of(Long.MIN_VALUE, Math.min(a.max(), b.max())));
      case MAX -> a.join(b).meet(Span.of(Math.max(a.min(), b.min()), Long.MAX_VALUE));
      case LESS -> truth(a.max() < b.min(), a.min() >= b.max());
      case AT_MOST -> truth(a.max() <= b.min(), a.min() > b.max());
      case EQUAL -> truth(a.isSingle() && a.equals(b), a.max() < b.min() || b.max() < a.min());
      // These take single bits, whose ends are all their codes.
      case AND -> Span.of(a.min() & b.min(), a.max() & b.max());
      case OR -> Span.of(a.min() | b.min(), a.max() | b.max());
      case XOR -> a.isSingle() && b.isSingle() ? Span.of(a.min() ^ b.min()) : BIT;
    };
  }

  @Override
  public Span shift(Op.Shift op) {
    return in.apply(op.value()).shiftedLeft(op.bits());
  }

  @Override
  public Span slice(Op.Slice op) {
    return in.apply(op.value()).shiftedRight(op.lowest()).residue(op.width());
  }

  @Override
  public Span round(Op.Round op) {
    Span value = in.apply(op.value());
    return value.zeros() >= op.dropped()
        ? value.shiftedRight(op.dropped())
        : Span.of(
            op.mode().apply(value.min(), op.dropped()), op.mode().apply(value.max(), op.dropped()));
  }

  @Override
  public Span fit(Op.Fit op) {
    Span value = in.apply(op.value());
    return op.overflow() == Overflow.WRAP || value.fits(format)
        ? value.wrapped(format)
        : Span.of(
            op.overflow().apply(value.min(), format), op.overflow().apply(value.max(), format));
  }

  @Override
  public Span select(Op.Select op) {
    BitSet picked = picked(op, in.apply(op.index()));
    int first = picked.nextSetBit(0);
    Span result = in.apply(op.options().get(first));
    for (int i = picked.nextSetBit(first + 1); i >= 0; i = picked.nextSetBit(i + 1)) {
      result = result.join(in.apply(op.options().get(i)));
    }
    return result;
  }

  @Override
  public Span read(Op.Read op) {
    Span address = in.apply(op.address());
    Memory memory = tables.memory(op);
    long from = Math.max(0, address.min());
    long to = Math.min(memory.depth() - 1L, address.max());
    if (from > to) {
      return Span.ZERO;
    }
    Span codes = tables.of(op, (int) from, (int) to);
    return from == address.min() && to == address.max() ? codes : codes.join(Span.ZERO);
  }

  private static Span truth(boolean always, boolean never) {
    return always ? Span.of(1) : never ? Span.ZERO : BIT;
  }
}
