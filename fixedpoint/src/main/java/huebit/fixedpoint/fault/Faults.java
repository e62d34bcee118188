package huebit.fixedpoint.fault;

import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.Rounding;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Operator;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Memory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Lists the faults of a graph's logic and coefficients. */
public final class Faults {
  private static final Map<Operator, Operator> SWAPS =
      Map.of(
          Operator.MIN, Operator.MAX,
          Operator.MAX, Operator.MIN,
          Operator.LESS, Operator.AT_MOST,
          Operator.AT_MOST, Operator.LESS);

  private final Graph graph;
  private final List<Fault> faults = new ArrayList<>();

  private Faults(Graph graph) {
    this.graph = graph;
  }

  /** The faults of each signal in turn, and of each coefficient. */
  public static List<Fault> of(Graph graph) {
    Faults list = new Faults(graph);
    Map<String, List<Signal>> coefficients = new LinkedHashMap<>();
    for (Signal signal : graph.signals()) {
      if (!(signal.op() instanceof Op.Constant)) {
        list.addStuckBits(signal);
        list.faults.addAll(otherOperations(signal.name(), List.of(signal)));
      }
      if (signal.op() instanceof Op.Read read
          && read.address().op() instanceof Op.Constant address
          && !EntryFaults.isTable(graph, read.memory())) {
        String place = read.memory() + " " + address.code() + " " + read.field();
        coefficients.computeIfAbsent(place, key -> new ArrayList<>()).add(signal);
      }
    }
    coefficients.values().forEach(list::addCoefficient);
    return List.copyOf(list.faults);
  }

  /** Each other operation that can stand in for that of some signals alike, in all at once. */
  public static List<Fault> otherOperations(String place, List<Signal> alike) {
    Op op = alike.get(0).op();
    List<Fault> faults = new ArrayList<>();
    if (op instanceof Op.Round round) {
      for (Rounding mode : Rounding.values()) {
        if (mode != round.mode()) {
          String name = place + ": " + mode + " for " + round.mode();
          faults.add(replace(FaultKind.ROUNDING, name, alike, s -> withMode(s.op(), mode)));
        }
      }
    } else if (op instanceof Op.Fit fit) {
      Overflow other = fit.overflow() == Overflow.WRAP ? Overflow.SATURATE : Overflow.WRAP;
      String name = place + ": " + other + " for " + fit.overflow();
      faults.add(replace(FaultKind.OVERFLOW, name, alike, s -> new Op.Fit(operand(s, 0), other)));
    } else if (op instanceof Op.Binary binary && SWAPS.containsKey(binary.operator())) {
      Operator other = SWAPS.get(binary.operator());
      faults.add(
          replace(
              other == Operator.MIN || other == Operator.MAX
                  ? FaultKind.MIN_MAX
                  : FaultKind.COMPARISON,
              place + ": " + symbol(other) + " for " + symbol(binary.operator()),
              alike,
              s -> new Op.Binary(other, operand(s, 0), operand(s, 1))));
    }
    return faults;
  }

  private void addStuckBits(Signal signal) {
    for (int bit = 0; bit < signal.width(); bit++) {
      for (int level = 0; level <= 1; level++) {
        String name = signal.name() + ": bit " + bit + " stuck at " + level;
        faults.add(Fault.of(FaultKind.STUCK_BIT, name, new Change.Stuck(signal, bit, level == 1)));
      }
    }
  }

  private void addCoefficient(List<Signal> ports) {
    Op.Read read = (Op.Read) ports.get(0).op();
    Memory memory = graph.memory(read.memory());
    int address = (int) read.address().range().min();
    Slips slips = new Slips(memory, read.field());
    for (long rest = slips.of(address); rest != 0; rest &= rest - 1) {
      int slip = Long.numberOfTrailingZeros(rest);
      Op wrong = new Op.Constant(slips.code(address, slip));
      faults.add(
          replace(
              Slips.isStep(slip) ? FaultKind.COEFFICIENT_LSB : FaultKind.COEFFICIENT_BIT,
              slips.name(address, slip),
              ports,
              port -> wrong));
    }
  }

  private static Fault replace(
      FaultKind kind, String name, List<Signal> signals, Function<Signal, Op> op) {
    return new Fault(
        kind,
        name,
        signals.stream().<Change>map(s -> new Change.Replaced(s, op.apply(s))).toList());
  }

  private static Op withMode(Op op, Rounding mode) {
    Op.Round round = (Op.Round) op;
    return new Op.Round(round.value(), round.dropped(), mode, round.key());
  }

  private static Signal operand(Signal signal, int which) {
    return signal.op().operands().get(which);
  }

  private static String symbol(Operator operator) {
    return switch (operator) {
      case MIN -> "min";
      case MAX -> "max";
      case LESS -> "<";
      default -> "<=";
    };
  }
}
