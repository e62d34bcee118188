package huebit.rtl.pipeline;

import huebit.fixedpoint.graph.Block;
import huebit.fixedpoint.graph.Signal;
import huebit.rtl.netlist.Assignment;
import huebit.rtl.netlist.Net;
import java.util.List;

/**
 * A block as combinational logic, before it is pipelined.
 *
 * @param coefficients writable ones: inputs that arrive in whichever stage first needs them
 * @param fixed values that no pixel changes, which every stage can use without a register
 * @param steps the rest, each after its operands
 */
public record BlockLogic(
    Block block,
    List<Terminal> inputs,
    List<Terminal> coefficients,
    List<Terminal> outputs,
    List<Assignment> fixed,
    List<Assignment> steps) {

  /** A signal at the block's edge, and its net inside. */
  public record Terminal(Signal signal, Net net) {}
}
