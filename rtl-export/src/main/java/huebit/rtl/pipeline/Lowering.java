package huebit.rtl.pipeline;

import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.graph.Block;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Memory;
import huebit.fixedpoint.memory.Range;
import huebit.rtl.netlist.Expr;
import huebit.rtl.netlist.Expr.Logic;
import huebit.rtl.netlist.Expr.Relation;
import huebit.rtl.netlist.Exprs;
import huebit.rtl.netlist.Literal;
import huebit.rtl.netlist.Net;
import huebit.rtl.netlist.Operand;
import huebit.rtl.netlist.Rom;
import huebit.rtl.netlist.Type;
import huebit.rtl.netlist.Wiring;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One signal's operation as logic. */
record Lowering(Graph graph, Scope scope, Signal signal) implements Op.Visitor<Expr> {
  /** A table bank of this many words would waste logic anywhere but in block RAM. */
  private static final int BLOCK_RAM_DEPTH = 256;

  /**
   * The logic of one block.
   *
   * @param writable the coefficients that come from ports instead of from a ROM
   */
  static BlockLogic of(Graph graph, Block block, List<Signal> writable) {
    Scope scope = new Scope(graph, block, writable);
    for (Signal signal : graph.signalsOf(block)) {
      if (!scope.has(signal)) {
        scope.define(signal, signal.op().accept(new Lowering(graph, scope, signal)));
      }
    }
    return scope.logic();
  }

  @Override
  public Expr input(Op.Input op) {
    throw new IllegalStateException("the graph's inputs are in no block");
  }

  @Override
  public Expr constant(Op.Constant op) {
    return new Literal(op.code(), type());
  }

  @Override
  public Expr binary(Op.Binary op) {
    Signal a = op.a();
    Signal b = op.b();
    return switch (op.operator()) {
      case ADD -> sum(scope.operand(a).as(type()), scope.operand(b));
      case SUBTRACT -> Exprs.sum(scope.operand(a), true, scope.operand(b), type());
      case MULTIPLY -> Exprs.product(scope.operand(a), scope.operand(b), type());
      case MIN -> Exprs.choice(compare(a, Relation.LESS, b), resized(a), resized(b));
      case MAX -> Exprs.choice(compare(a, Relation.GREATER, b), resized(a), resized(b));
      case LESS -> compare(a, Relation.LESS, b);
      case AT_MOST -> compare(a, Relation.AT_MOST, b);
      case EQUAL -> compare(a, Relation.EQUAL, b);
      case AND -> Exprs.gate(scope.condition(a), Logic.AND, scope.condition(b));
      case OR -> Exprs.gate(scope.condition(a), Logic.OR, scope.condition(b));
      case XOR -> Exprs.gate(scope.condition(a), Logic.XOR, scope.condition(b));
    };
  }

  @Override
  public Expr shift(Op.Shift op) {
    return scope.operand(op.value()).shiftedLeft(op.bits(), type());
  }

  @Override
  public Expr slice(Op.Slice op) {
    return scope.operand(op.value()).bits(op.lowest(), type());
  }

  @Override
  public Expr round(Op.Round op) {
    Operand value = scope.operand(op.value());
    Operand up =
        scope.helper(signal.name() + "_up", Resizing.roundsUp(value, op.dropped(), op.mode()));
    return Exprs.sum(value.bits(op.dropped(), type()), false, up, type());
  }

  @Override
  public Expr fit(Op.Fit op) {
    return op.overflow() == Overflow.WRAP
        ? resized(op.value())
        : Resizing.saturated(scope.operand(op.value()), scope.range(op.value()), signal.format());
  }

  @Override
  public Expr select(Op.Select op) {
    Range codes = scope.range(op.index());
    List<Signal> options = op.options();
    Signal last = options.get(options.size() - 1);
    if (codes.min() == codes.max()) {
      return resized(options.get(op.picked(codes.min())));
    }
    if (Type.of(op.index().format()).isBit()) {
      return Exprs.choice(
          scope.condition(op.index()),
          resized(options.get(op.picked(1))),
          scope.alternative(options.get(op.picked(0)), type()));
    }
    Net index = scope.net(op.index());
    Map<Operand, List<Literal>> picks = new LinkedHashMap<>();
    for (int k = 0; k < options.size() - 1; k++) {
      if (codes.contains(op.first() + k)) {
        picks
            .computeIfAbsent(resized(options.get(k)), value -> new ArrayList<>())
            .add(new Literal(op.first() + k, index.type()));
      }
    }
    picks.remove(resized(last));
    List<Expr.Branch> branches = new ArrayList<>();
    picks.forEach((value, literals) -> branches.add(new Expr.Branch(literals, value)));
    return branches.isEmpty() ? resized(last) : new Expr.Case(index, branches, resized(last));
  }

  @Override
  public Expr read(Op.Read op) {
    Memory memory = graph.memory(op.memory());
    boolean blockRam = memory.depth() >= BLOCK_RAM_DEPTH && Pipeline.isBank(graph, memory.name());
    Rom rom = new Rom(memory.name(), memory.width(), memory.depth(), blockRam);
    Operand address = scope.operand(op.address()).as(rom.addressType());
    if (memory.fields().size() == 1) {
      return new Expr.Word(rom, address, type());
    }
    String name = memory.name() + "_word" + (address instanceof Literal at ? at.value() : "");
    return scope
        .helper(name, new Expr.Word(rom, address, Type.unsigned(rom.width())))
        .bits(memory.lowestBit(op.field()), type());
  }

  /** A term that only fills the zeros below the other needs no adder. */
  private Expr sum(Operand high, Operand low) {
    int below = low.type().width();
    boolean unsigned = !type().signed() && !low.type().signed();
    if (unsigned && low instanceof Wiring && high instanceof Wiring run && run.zeros() >= below) {
      List<Expr> parts = new ArrayList<>();
      parts.addAll(scope.parts(high.bits(below, Type.unsigned(type().width() - below))));
      parts.addAll(scope.parts(low));
      return new Expr.Concatenation(parts);
    }
    return Exprs.sum(high, false, low, type());
  }

  /** Lint tools object to a comparison that can go only one way, so ranges settle those here. */
  private Expr compare(Signal a, Relation relation, Signal b) {
    Range left = scope.range(a);
    Range right = scope.range(b);
    boolean always =
        switch (relation) {
          case LESS -> left.max() < right.min();
          case AT_MOST -> left.max() <= right.min();
          case GREATER -> left.min() > right.max();
          case EQUAL, UNEQUAL -> false;
        };
    boolean never =
        switch (relation) {
          case LESS -> left.min() >= right.max();
          case AT_MOST -> left.min() > right.max();
          case GREATER -> left.max() <= right.min();
          case EQUAL, UNEQUAL -> false;
        };
    if (always || never) {
      return always ? Literal.HIGH : Literal.LOW;
    }
    return Exprs.compare(scope.operand(a), relation, scope.operand(b));
  }

  private Operand resized(Signal value) {
    return scope.operand(value).as(type());
  }

  private Type type() {
    return Type.of(signal.format());
  }
}
