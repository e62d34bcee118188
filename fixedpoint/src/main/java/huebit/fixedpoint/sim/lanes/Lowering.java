package huebit.fixedpoint.sim.lanes;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Rounding;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Memory;
import huebit.fixedpoint.memory.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Every signal of a graph as a node. More nodes can be built on them before {@link #program}. */
public final class Lowering {
  private record FieldKey(String memory, int field) {}

  private final Graph graph;
  private final Algebra lanes = new Algebra();
  private final Masks masks = new Masks(lanes);
  private final List<Node> nodes = new ArrayList<>();
  private final Map<FieldKey, Column> columns = new HashMap<>();

  private Lowering(Graph graph, Optional<List<Signal>> triple) {
    this.graph = graph;
    Optional<OrderCases> cases = triple.map(three -> new OrderCases(graph, three, lanes, masks));
    for (Signal signal : graph.signals()) {
      Node plain = lanes.within(signal.op().accept(new Step(signal)), signal.range());
      nodes.add(cases.map(known -> known.next(signal, plain)).orElse(plain));
    }
  }

  /** Operation by operation, which is quick to do. */
  public static Lowering plain(Graph graph) {
    return new Lowering(graph, Optional.empty());
  }

  /** With the shortcuts of {@link OrderCases}, if the graph sorts three signals. */
  public static Optional<Lowering> byOrder(Graph graph) {
    return OrderCases.triple(graph).map(triple -> new Lowering(graph, Optional.of(triple)));
  }

  /** The shorter of the two programs for some results, which are built on each lowering. */
  public static Program shortest(Graph graph, Function<Lowering, List<Node>> results) {
    return Stream.concat(Stream.of(plain(graph)), byOrder(graph).stream())
        .map(lowering -> lowering.program(results.apply(lowering)))
        .min(Comparator.comparingInt(Program::length))
        .orElseThrow();
  }

  public Algebra lanes() {
    return lanes;
  }

  public Masks masks() {
    return masks;
  }

  public Node of(Signal signal) {
    return nodes.get(signal.id());
  }

  /** The steps that give these results, each cut to its low 32 bits. */
  public Program program(List<Node> results) {
    return Program.of(Tables.expand(results));
  }

  private final class Step implements Op.Visitor<Node> {
    private final Signal signal;

    Step(Signal signal) {
      this.signal = signal;
    }

    @Override
    public Node input(Op.Input op) {
      return lanes.input(op.channel(), signal.range());
    }

    @Override
    public Node constant(Op.Constant op) {
      return lanes.constant(op.code());
    }

    /** A bit is held as the negation of its mask, which cancels wherever the mask is wanted. */
    @Override
    public Node binary(Op.Binary op) {
      Node a = of(op.a());
      Node b = of(op.b());
      return switch (op.operator()) {
        case ADD -> lanes.add(a, b);
        case SUBTRACT -> lanes.subtract(a, b);
        case MULTIPLY -> product(a, b);
        case MIN -> masks.min(a, b);
        case MAX -> masks.max(a, b);
        case LESS -> lanes.negate(masks.less(a, b));
        case AT_MOST -> lanes.negate(lanes.not(masks.less(b, a)));
        case EQUAL -> lanes.negate(masks.equal(a, b));
        case AND -> lanes.negate(lanes.and(lanes.negate(a), lanes.negate(b)));
        case OR -> lanes.negate(lanes.or(lanes.negate(a), lanes.negate(b)));
        case XOR -> lanes.negate(lanes.xor(lanes.negate(a), lanes.negate(b)));
      };
    }

    @Override
    public Node shift(Op.Shift op) {
      // Only a zero can be shifted further than a long is wide.
      return lanes.shiftLeft(of(op.value()), Math.min(op.bits(), Long.SIZE - 1));
    }

    @Override
    public Node slice(Op.Slice op) {
      return lanes.and(lanes.shiftRight(of(op.value()), op.lowest()), ~(-1L << op.width()));
    }

    @Override
    public Node round(Op.Round op) {
      Node value = of(op.value());
      int dropped = op.dropped();
      long step = 1L << dropped;
      Node bias = bias(value, dropped, op.mode());
      long ceiling = value.isWide() ? Long.MAX_VALUE : Integer.MAX_VALUE;
      if (value.range().max() <= ceiling - step) {
        return lanes.shiftRight(lanes.add(value, bias), dropped);
      }
      // Adding the bias first would outgrow the lane, so add it to the dropped bits alone.
      Node carry = lanes.shiftRight(lanes.add(lanes.and(value, step - 1), bias), dropped);
      return lanes.add(lanes.shiftRight(value, dropped), carry);
    }

    @Override
    public Node fit(Op.Fit op) {
      Node value = of(op.value());
      Format format = signal.format();
      long min = format.minCode();
      long max = format.maxCode();
      if (Range.of(format).contains(value.range())) {
        return value;
      }
      return switch (op.overflow()) {
        case SATURATE -> masks.min(masks.max(value, lanes.constant(min)), lanes.constant(max));
        case WRAP -> lanes.add(lanes.and(lanes.add(value, -min), max - min), min);
      };
    }

    @Override
    public Node select(Op.Select op) {
      Node index = of(op.index());
      List<Node> options = op.options().stream().map(Lowering.this::of).toList();
      if (Masks.canSelect(index, options)) {
        return masks.select(index, code -> options.get(op.picked(code)));
      }
      Node picked = options.get(options.size() - 1);
      for (int k = 0; k < options.size() - 1; k++) {
        picked =
            masks.choose(
                masks.equal(index, lanes.constant(op.first() + k)), options.get(k), picked);
      }
      return picked;
    }

    @Override
    public Node read(Op.Read op) {
      Memory memory = graph.memory(op.memory());
      Node address = of(op.address());
      if (address.isConstant()) {
        return lanes.constant(memory.code((int) address.value(), op.field()));
      }
      return lanes.lookUp(
          address,
          columns.computeIfAbsent(
              new FieldKey(op.memory(), op.field()),
              key -> new Column(memory.depth(), at -> memory.code(at, op.field()))));
    }

    private Node product(Node a, Node b) {
      Range bit = new Range(0, 1);
      if (!a.isConstant() && bit.contains(a.range())) {
        return lanes.and(lanes.negate(a), b);
      }
      return !b.isConstant() && bit.contains(b.range())
          ? lanes.and(lanes.negate(b), a)
          : lanes.multiply(a, b);
    }

    /** What to add so that dropping the bits rounds in this mode: from 0 to 2^dropped - 1. */
    private Node bias(Node value, int dropped, Rounding mode) {
      long half = 1L << (dropped - 1);
      return switch (mode) {
        case FLOOR -> lanes.constant(0);
        case CEIL -> lanes.constant(2 * half - 1);
        case TOWARD_ZERO -> lanes.and(lanes.sign(value), 2 * half - 1);
        case HALF_UP -> lanes.constant(half);
        case HALF_DOWN -> lanes.constant(half - 1);
        case HALF_AWAY -> lanes.add(lanes.sign(value), half);
        case HALF_TOWARD_ZERO -> lanes.subtract(lanes.constant(half - 1), lanes.sign(value));
        case HALF_EVEN -> lanes.add(lanes.and(lanes.shiftRight(value, dropped), 1), half - 1);
        case HALF_ODD ->
            lanes.subtract(lanes.constant(half), lanes.and(lanes.shiftRight(value, dropped), 1));
      };
    }
  }
}
