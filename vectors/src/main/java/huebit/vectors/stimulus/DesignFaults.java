package huebit.vectors.stimulus;

import huebit.fixedpoint.Rounding;
import huebit.fixedpoint.fault.Change;
import huebit.fixedpoint.fault.Fault;
import huebit.fixedpoint.fault.FaultKind;
import huebit.fixedpoint.fault.Faults;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import huebit.model.circuit.Circuit;
import huebit.model.lut.Lut3d;
import huebit.vectors.coverage.StageSignals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The faults of a circuit's logic: those of single signals, and each other value of a key that sets
 * a rounding or an overflow, which changes all its signals at once.
 */
final class DesignFaults {
  private static final String FRACTION_KEY = "fraction_rounding";

  private DesignFaults() {}

  static List<Fault> of(Circuit circuit) {
    List<Fault> faults = new ArrayList<>();
    for (int stage = 0; stage < circuit.chain().links().size(); stage++) {
      StageSignals signals = new StageSignals(circuit.chain(), circuit.graph(), stage);
      String place = "stage " + (stage + 1) + " ";
      byKey(signals)
          .forEach((key, alike) -> faults.addAll(Faults.otherOperations(place + key, alike)));
      if (circuit.chain().links().get(stage).stage() instanceof Lut3d table) {
        for (Rounding mode : Rounding.values()) {
          if (mode != table.fractionRounding()) {
            String name = place + FRACTION_KEY + ": " + mode + " for " + table.fractionRounding();
            faults.add(new Fault(FaultKind.ROUNDING, name, fractions(table, mode, signals)));
          }
        }
      }
    }
    faults.addAll(Faults.of(circuit.graph()));
    return List.copyOf(faults);
  }

  private static Map<String, List<Signal>> byKey(StageSignals signals) {
    Map<String, List<Signal>> groups = new LinkedHashMap<>();
    for (Signal signal : signals.all()) {
      if (signal.op() instanceof Op.Round round && !round.key().equals(FRACTION_KEY)) {
        String key = round.key().isEmpty() ? "rounding" : round.key();
        groups.computeIfAbsent(key, first -> new ArrayList<>()).add(signal);
      } else if (signal.op() instanceof Op.Fit) {
        groups.computeIfAbsent("overflow", first -> new ArrayList<>()).add(signal);
      }
    }
    return groups;
  }

  /**
   * This key may live in a ROM or shape a divider, so it is changed at the fractions themselves.
   */
  private static List<Change> fractions(Lut3d table, Rounding mode, StageSignals signals) {
    List<Change> changes = new ArrayList<>();
    for (int axis = 0; axis < table.axes().size(); axis++) {
      byte[] amounts = new byte[(int) table.input().maxCode() + 1];
      boolean differs = false;
      for (int code = 0; code < amounts.length; code++) {
        long own = table.fraction(axis, code, table.fractionRounding());
        amounts[code] = (byte) (table.fraction(axis, code, mode) - own);
        differs |= amounts[code] != 0;
      }
      if (differs) {
        changes.add(
            new Change.Offset(signals.named("f" + axis), signals.inputs().get(axis), amounts));
      }
    }
    return changes;
  }
}
