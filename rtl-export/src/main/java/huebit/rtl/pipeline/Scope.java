package huebit.rtl.pipeline;

import static java.util.Objects.requireNonNull;

import huebit.fixedpoint.graph.Block;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Range;
import huebit.rtl.netlist.Assignment;
import huebit.rtl.netlist.Expr;
import huebit.rtl.netlist.Literal;
import huebit.rtl.netlist.Names;
import huebit.rtl.netlist.Net;
import huebit.rtl.netlist.Operand;
import huebit.rtl.netlist.Rom;
import huebit.rtl.netlist.Type;
import huebit.rtl.netlist.Wiring;
import huebit.rtl.pipeline.BlockLogic.Terminal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The nets of a block while it is lowered. A signal that the circuit left unnamed gets no net if it
 * is mere wiring, or a gate or an "else" that reads well inside its only user. Unnamed signals with
 * the same logic share a net.
 */
final class Scope {
  private final Graph graph;
  private final Block block;
  private final Names names = new Names();
  private final Map<Signal, Integer> uses = new HashMap<>();
  private final Map<Signal, Operand> operands = new HashMap<>();
  private final Map<Operand, Expr> nestable = new HashMap<>();
  private final Map<Signal, Net> nets = new HashMap<>();
  private final Map<Expr, Net> shared = new HashMap<>();
  private final List<Assignment> assignments = new ArrayList<>();
  private final List<Terminal> inputs;
  private final List<Terminal> coefficients;

  Scope(Graph graph, Block block, List<Signal> writable) {
    this.graph = graph;
    this.block = block;
    for (Signal signal : graph.signalsOf(block)) {
      signal.op().operands().forEach(operand -> uses.merge(operand, 1, Integer::sum));
    }
    inputs = graph.inputsOf(block).stream().map(this::port).toList();
    coefficients = writable.stream().filter(s -> s.block().equals(block)).map(this::port).toList();
  }

  /** Whether a signal needs no logic: it comes from a port, or has only one value. */
  boolean has(Signal signal) {
    return isConstant(signal) || operands.containsKey(signal);
  }

  void define(Signal signal, Expr value) {
    boolean plain = !signal.isNamed() && Resizing.remark(signal).isEmpty();
    if (value instanceof Literal literal) {
      operands.put(signal, literal);
    } else if (plain && value instanceof Wiring wiring && wiring.isExtensible()) {
      operands.put(signal, wiring);
    } else if (plain) {
      Operand net = shared.computeIfAbsent(value, same -> assign(signal, same)).whole();
      operands.put(signal, net);
      if (value instanceof Expr.Not || uses.getOrDefault(signal, 0) == 1) {
        nestable.put(net, value);
      }
    } else {
      operands.put(signal, assign(signal, value).whole());
    }
  }

  Operand operand(Signal signal) {
    return isConstant(signal)
        ? new Literal(signal.range().min(), Type.of(signal.format()))
        : requireNonNull(operands.get(signal));
  }

  Range range(Signal signal) {
    return operand(signal) instanceof Literal literal
        ? new Range(literal.value(), literal.value())
        : signal.range();
  }

  /** A single bit, to be used by a gate or a choice. */
  Expr condition(Signal signal) {
    return nested(operand(signal));
  }

  /** An unsigned operand as parts of a concatenation. */
  List<Expr> parts(Operand operand) {
    return nestable.get(operand) instanceof Expr.Concatenation joined
        ? joined.parts()
        : List.of(nested(operand));
  }

  /** The "else" of a choice, which may go on choosing. */
  Expr alternative(Signal signal, Type type) {
    return nestable.get(operand(signal)) instanceof Expr.Choice choice
            && choice.type().equals(type)
            && !(choice.condition() instanceof Expr.Compare)
        ? choice
        : operand(signal).as(type);
  }

  /** A net that is the signal, no more and no less. */
  Net net(Signal signal) {
    Net net = nets.get(signal);
    return net == null ? assign(signal, operand(signal)) : net;
  }

  /** A part of an operation that is no signal of the graph. Equal parts share a net. */
  Operand helper(String name, Expr value) {
    if (value instanceof Operand operand) {
      return operand;
    }
    if (!shared.containsKey(value)) {
      Net net = new Net(names.claim(name), value.type(), "");
      shared.put(value, net);
      assignments.add(new Assignment(net, value));
    }
    return requireNonNull(shared.get(value)).whole();
  }

  BlockLogic logic() {
    List<Terminal> outputs =
        graph.outputsOf(block).stream().map(signal -> new Terminal(signal, net(signal))).toList();
    Set<Net> constant = new HashSet<>();
    List<Assignment> fixed = new ArrayList<>();
    List<Assignment> steps = new ArrayList<>();
    for (Assignment assignment : neededBy(outputs)) {
      if (constant.containsAll(assignment.operands())) {
        constant.add(assignment.target());
        fixed.add(assignment);
      } else {
        steps.add(assignment);
      }
    }
    return new BlockLogic(block, inputs, coefficients, outputs, inRomOrder(fixed), steps);
  }

  private Expr nested(Operand operand) {
    Expr value = nestable.get(operand);
    return value instanceof Expr.Not || (value instanceof Expr.Gate && isShallow(value))
        ? value
        : operand;
  }

  /** Lists coefficients as their ROMs do, each followed by what is worked out from it. */
  private static List<Assignment> inRomOrder(List<Assignment> fixed) {
    List<Rom> roms = new ArrayList<>();
    Map<Net, Long> places = new HashMap<>();
    for (Assignment assignment : fixed) {
      long place = assignment.operands().stream().mapToLong(places::get).max().orElse(0);
      if (assignment.value() instanceof Expr.Word word && word.address() instanceof Literal at) {
        roms.add(word.rom());
        place = (long) roms.indexOf(word.rom()) << Integer.SIZE | at.value();
      }
      places.put(assignment.target(), place);
    }
    return fixed.stream().sorted(Comparator.comparing(a -> places.get(a.target()))).toList();
  }

  private List<Assignment> neededBy(List<Terminal> outputs) {
    Set<Net> needed = new HashSet<>();
    outputs.forEach(output -> needed.add(output.net()));
    List<Assignment> kept = new ArrayList<>();
    for (int i = assignments.size() - 1; i >= 0; i--) {
      Assignment assignment = assignments.get(i);
      if (needed.contains(assignment.target())) {
        needed.addAll(assignment.operands());
        kept.add(assignment);
      }
    }
    Collections.reverse(kept);
    return kept;
  }

  private Terminal port(Signal signal) {
    Net net = declare(signal);
    operands.put(signal, net.whole());
    return new Terminal(signal, net);
  }

  private Net assign(Signal signal, Expr value) {
    Net net = declare(signal);
    assignments.add(new Assignment(net, value, Resizing.remark(signal)));
    return net;
  }

  private Net declare(Signal signal) {
    Net net = Pipeline.netOf(signal, names.claim(signal.name()));
    nets.put(signal, net);
    return net;
  }

  private static boolean isShallow(Expr gate) {
    return gate.parts().stream().noneMatch(Expr.Gate.class::isInstance);
  }

  private static boolean isConstant(Signal signal) {
    return signal.range().min() == signal.range().max();
  }
}
