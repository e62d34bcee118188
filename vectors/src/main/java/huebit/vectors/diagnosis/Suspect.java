package huebit.vectors.diagnosis;

import huebit.fixedpoint.sim.Simulator;
import huebit.model.circuit.Circuit;
import huebit.vectors.DumpReport.Explanation;
import huebit.vectors.DumpReport.Ports;
import java.util.function.Supplier;

/**
 * A possible explanation, and the way to build the device that it describes.
 *
 * @param circuit built anew each time, since each may hold a large table of its own
 */
record Suspect(Explanation explanation, Supplier<Circuit> circuit) {
  Simulator simulator() {
    return simulatorOf(circuit.get());
  }

  Simulator simulatorOf(Circuit built) {
    Ports ports = explanation.ports();
    return ports == null ? built.simulator() : PortSuspects.wired(built, ports);
  }
}
