package huebit.benchmarks.mutation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Combinational AND gates with constants folded and equal gates shared. As in AIGER, a literal is
 * twice a node's number, plus one if it is inverted; node 0 is false, and the inputs follow it.
 */
final class Gates {
  record Gate(int a, int b) {}

  private final int first;
  private final Map<Gate, Integer> inherited;
  private final Map<Gate, Integer> literals = new HashMap<>();
  private final List<Gate> gates = new ArrayList<>();

  Gates(int inputs) {
    first = 1 + inputs;
    inherited = Map.of();
  }

  /** More gates on top of finished ones, which are used again where they fit. */
  Gates(Gates base) {
    first = base.end();
    inherited = base.literals;
  }

  static int input(int index) {
    return 2 * (1 + index);
  }

  /** The first of its own nodes. */
  int first() {
    return first;
  }

  int end() {
    return first + gates.size();
  }

  Gate gate(int node) {
    return gates.get(node - first);
  }

  int and(int a, int b) {
    int low = Math.min(a, b);
    int high = Math.max(a, b);
    if (low == 0 || (low ^ 1) == high) {
      return 0;
    }
    if (low == 1 || low == high) {
      return high;
    }
    Gate gate = new Gate(low, high);
    Integer known = inherited.get(gate);
    return known != null ? known : literals.computeIfAbsent(gate, this::add);
  }

  /** Set where any literal of one list differs from its counterpart in the other. */
  int differ(int[] these, int[] those) {
    int same = 1;
    for (int i = 0; i < these.length; i++) {
      same = and(same, and(and(these[i], those[i] ^ 1) ^ 1, and(these[i] ^ 1, those[i]) ^ 1));
    }
    return same ^ 1;
  }

  private int add(Gate gate) {
    gates.add(gate);
    return 2 * (end() - 1);
  }
}
