package huebit.fixedpoint.graph;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.Rounding;
import huebit.fixedpoint.memory.Range;
import java.math.BigInteger;
import java.util.List;

/**
 * One fixed-point value of a circuit. Its range holds for every input and for any contents of the
 * memories, and its format holds its range. The arithmetic methods add exact signals to the block
 * that the {@link GraphBuilder} has open; once the graph is built, a signal no longer changes.
 */
public final class Signal {
  /** Every code fits a long, signed or not. */
  public static final int MAX_WIDTH = 63;

  private final GraphBuilder graph;
  private final Block block;
  private final Op op;
  private final Format format;
  private final Range range;
  private int id = -1;
  private String name = "";
  private boolean named;

  Signal(GraphBuilder graph, Block block, Op op, Format format, Range range) {
    this.graph = graph;
    this.block = block;
    this.op = op;
    this.format = format;
    this.range = range;
  }

  /** The place in {@link Graph#signals}. */
  public int id() {
    return id;
  }

  /** A lower-case identifier, unique in the graph. */
  public String name() {
    return name;
  }

  /** Whether the circuit chose the name. Other signals are named after one that they feed. */
  public boolean isNamed() {
    return named;
  }

  public Block block() {
    return block;
  }

  public Op op() {
    return op;
  }

  public Format format() {
    return format;
  }

  public Range range() {
    return range;
  }

  public int width() {
    return format.width();
  }

  /** Names this signal, or a wire from it if it has a name or lies in another block. */
  public Signal named(String localName) {
    boolean own = !named && block.equals(graph.openBlock()) && !(op instanceof Op.Constant);
    Signal target = own ? this : graph.add(new Op.Shift(this, 0), format, range);
    target.name = graph.claim(localName);
    target.named = true;
    return target;
  }

  public Signal plus(Signal other) {
    return isConstant(0) ? other : other.isConstant(0) ? this : aligned(Operator.ADD, other);
  }

  public Signal minus(Signal other) {
    return other.isConstant(0) ? this : aligned(Operator.SUBTRACT, other);
  }

  public Signal times(Signal other) {
    return binary(Operator.MULTIPLY, other, format.fractionBits() + other.format.fractionBits());
  }

  public Signal times(long factor) {
    if (Long.bitCount(factor) == 1 && factor > 0) {
      return shifted(Long.numberOfTrailingZeros(factor), format.fractionBits());
    }
    return times(graph.constant(factor));
  }

  public Signal min(Signal other) {
    return aligned(Operator.MIN, other);
  }

  public Signal max(Signal other) {
    return aligned(Operator.MAX, other);
  }

  public Signal isLess(Signal other) {
    return aligned(Operator.LESS, other);
  }

  public Signal isAtMost(Signal other) {
    return aligned(Operator.AT_MOST, other);
  }

  public Signal isEqual(Signal other) {
    return aligned(Operator.EQUAL, other);
  }

  public Signal and(Signal other) {
    return bit().binary(Operator.AND, other.bit(), 0);
  }

  public Signal or(Signal other) {
    return bit().binary(Operator.OR, other.bit(), 0);
  }

  public Signal xor(Signal other) {
    return other.isConstant(0) ? bit() : bit().binary(Operator.XOR, other.bit(), 0);
  }

  public Signal not() {
    return xor(graph.constant(1));
  }

  /** {@code this ? ifSet : ifClear}, for a single bit. */
  public Signal choose(Signal ifSet, Signal ifClear) {
    return bit().select(0, List.of(ifClear, ifSet));
  }

  /** The option that this index picks, counted from {@code first}; otherwise the last. */
  public Signal select(long first, List<Signal> options) {
    int fractionBits = finestOf(options);
    List<Signal> level = options.stream().map(option -> option.extendedTo(fractionBits)).toList();
    Range hull = level.stream().map(Signal::range).reduce(Range::hull).orElseThrow();
    return graph.derive(new Op.Select(this, first, level), Bounds.of(hull), fractionBits);
  }

  /** Some bits of the code, as an unsigned integer; those above the format read as zero. */
  public Signal bits(int lowest, int count) {
    int present = Math.min(count, width() - lowest);
    if (format.signed() && present < count) {
      throw new IllegalArgumentException("a slice reaches past the sign of " + format);
    }
    if (present <= 0) {
      return graph.constant(0);
    }
    Range all = Range.of(Format.unsigned(present, 0));
    Range top = new Range(range.min() >> lowest, range.max() >> lowest);
    return graph.add(
        new Op.Slice(this, lowest, present),
        Format.unsigned(present, 0),
        all.contains(top) ? top : all);
  }

  /** The same code with its binary point elsewhere. */
  public Signal withPoint(int fractionBits) {
    return shifted(0, fractionBits);
  }

  /** Rounds to at most this many fraction bits; it never overflows. */
  public Signal round(int fractionBits, Rounding mode, String key) {
    int dropped = format.fractionBits() - fractionBits;
    if (dropped <= 0) {
      return this;
    }
    graph.requireWidth(dropped + 1);
    Bounds bounds = Bounds.of(range).map(code -> mode.apply(code, dropped));
    return graph.derive(new Op.Round(this, dropped, mode, key), bounds, fractionBits);
  }

  /** Rounds, then handles overflow. */
  public Signal resize(Format target, Rounding mode, Overflow overflow, String key) {
    Signal value = round(target.fractionBits(), mode, key).extendedTo(target.fractionBits());
    Range all = Range.of(target);
    Range result =
        overflow == Overflow.WRAP && !all.contains(value.range)
            ? all
            : Bounds.of(value.range).map(code -> overflow.apply(code, target)).toRange();
    return graph.add(new Op.Fit(value, overflow), target, result);
  }

  /** Adds as a balanced tree, which keeps the carry chains few. */
  public static Signal sum(List<Signal> terms) {
    int half = (terms.size() + 1) / 2;
    return terms.size() == 1
        ? terms.get(0)
        : sum(terms.subList(0, half)).plus(sum(terms.subList(half, terms.size())));
  }

  @Override
  public String toString() {
    return name + ": " + format;
  }

  GraphBuilder graph() {
    return graph;
  }

  void place(int position, String fallbackName) {
    id = position;
    name = named ? name : fallbackName;
  }

  /** The same value with more fraction bits. */
  public Signal extendedTo(int fractionBits) {
    return shifted(fractionBits - format.fractionBits(), fractionBits);
  }

  static int finestOf(List<Signal> signals) {
    return signals.stream().mapToInt(signal -> signal.format.fractionBits()).max().orElseThrow();
  }

  private Signal shifted(int bits, int fractionBits) {
    if (bits == 0 && fractionBits == format.fractionBits()) {
      return this;
    }
    Bounds bounds = Bounds.of(range).map(code -> code.shiftLeft(bits));
    return op instanceof Op.Constant
        ? graph.constant(bounds.min(), fractionBits)
        : graph.derive(new Op.Shift(this, bits), bounds, fractionBits);
  }

  private Signal aligned(Operator operator, Signal other) {
    int fractionBits = finestOf(List.of(this, other));
    boolean comparison =
        List.of(Operator.LESS, Operator.AT_MOST, Operator.EQUAL).contains(operator);
    return extendedTo(fractionBits)
        .binary(operator, other.extendedTo(fractionBits), comparison ? 0 : fractionBits);
  }

  private Signal binary(Operator operator, Signal other, int fractionBits) {
    Signal result =
        graph.derive(
            new Op.Binary(operator, this, other), Bounds.of(operator, this, other), fractionBits);
    return op instanceof Op.Constant a && other.op instanceof Op.Constant b
        ? graph.constant(BigInteger.valueOf(operator.apply(a.code(), b.code())), fractionBits)
        : result;
  }

  private boolean isConstant(long code) {
    return op instanceof Op.Constant constant && constant.code() == code;
  }

  private Signal bit() {
    if (!format.equals(Format.unsigned(1, 0))) {
      throw new IllegalArgumentException("a single bit is due, not " + format);
    }
    return this;
  }
}
