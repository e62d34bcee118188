package huebit.fixedpoint.fault;

import huebit.fixedpoint.graph.Signal;
import java.util.List;

/**
 * A fault of the logic or of a coefficient. Those of tables are too many for objects: see {@link
 * EntryFaults}.
 *
 * @param changes in the order of their signals; none if the fault is known to alter nothing
 */
public record Fault(FaultKind kind, String name, List<Change> changes) {
  static Fault of(FaultKind kind, String name, Change change) {
    return new Fault(kind, name, List.of(change));
  }

  List<Signal> sites() {
    return changes.stream().map(Change::signal).toList();
  }
}
