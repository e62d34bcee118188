package huebit.fixedpoint.fault;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import java.util.ArrayList;
import java.util.List;

/** What each signal of a graph feeds, by signal id. */
final class Wiring {
  private final int[][] users;
  private final boolean[] varies;
  private final boolean[] output;

  Wiring(Graph graph) {
    int size = graph.signals().size();
    List<List<Integer>> lists = new ArrayList<>();
    varies = new boolean[size];
    output = new boolean[size];
    for (Signal signal : graph.signals()) {
      lists.add(new ArrayList<>());
      varies[signal.id()] = signal.op() instanceof Op.Input;
      for (Signal operand : signal.op().operands()) {
        lists.get(operand.id()).add(signal.id());
        varies[signal.id()] |= varies[operand.id()];
      }
    }
    graph.outputs().forEach(signal -> output[signal.id()] = true);
    users =
        lists.stream()
            .map(list -> list.stream().distinct().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
  }

  /** In rising order. */
  int[] users(int id) {
    return users[id];
  }

  /** Whether the signal depends on the pixel. */
  boolean varies(int id) {
    return varies[id];
  }

  boolean isOutput(int id) {
    return output[id];
  }
}
