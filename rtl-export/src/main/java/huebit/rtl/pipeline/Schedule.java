package huebit.rtl.pipeline;

import static java.util.Objects.requireNonNull;

import huebit.rtl.netlist.Net;
import java.util.Map;

/**
 * A block's logic, shared out among the stages 0 to {@code lastStage}.
 *
 * @param stages where each net is computed or comes in; fixed values have no stage
 * @param registered whether the last stage ends in registers too
 */
public record Schedule(
    BlockLogic logic, Map<Net, Integer> stages, int lastStage, boolean registered) {
  public int latency() {
    return lastStage + (registered ? 1 : 0);
  }

  public int stageOf(Net net) {
    return requireNonNull(stages.get(net));
  }
}
