package huebit.fixedpoint.sim.fused;

import huebit.fixedpoint.sim.fused.Group.Style;
import huebit.fixedpoint.sim.lanes.Instruction;
import huebit.fixedpoint.sim.lanes.Program;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Cuts a program into loops that pass few values to each other. */
final class Grouper {
  /** The time to compile a loop grows faster than its length. */
  private static final int MAX_VECTOR_STEPS = 160;

  /** More tables and rows than this no longer fit the general registers. */
  private static final int MAX_SCALAR_STEPS = 4;

  /** For each step, how many later ones, or results, still want it. */
  private final int[] wanted;

  private final int lanes;
  private final boolean[] done;
  private final List<Instruction> open = new ArrayList<>();

  private Grouper(Program program, int lanes) {
    this.lanes = lanes;
    wanted = new int[program.steps().size()];
    done = new boolean[wanted.length];
    program.results().forEach(result -> wanted[result.id()]++);
    for (Instruction step : program.steps()) {
      step.operands().forEach(operand -> wanted[operand.id()]++);
      done[step.id()] = step.operands().isEmpty();
      if (!done[step.id()]) {
        open.add(step);
      }
    }
  }

  static List<Group> of(Program program, int lanes) {
    Grouper grouper = new Grouper(program, lanes);
    List<Group> groups = new ArrayList<>();
    while (!grouper.open.isEmpty()) {
      groups.add(grouper.next());
    }
    List<Instruction> last = List.of();
    if (!groups.isEmpty() && groups.get(groups.size() - 1).style() == Style.NARROW) {
      last = groups.remove(groups.size() - 1).steps();
    }
    groups.add(
        new Group(
            Style.NARROW, loads(last, program.results()), last, List.of(), program.results()));
    return groups;
  }

  /** Grows a loop by the step that leaves the fewest values alive, until it is full. */
  private Group next() {
    Style style = Style.of(open.get(0), lanes);
    int most = style == Style.SCALAR ? MAX_SCALAR_STEPS : MAX_VECTOR_STEPS;
    Set<Instruction> held = new LinkedHashSet<>();
    List<Instruction> steps = new ArrayList<>();
    while (steps.size() < most) {
      Instruction best = null;
      for (Instruction step : open) {
        if (Style.of(step, lanes) == style
            && isReady(step)
            && (best == null || growth(step, held) < growth(best, held))) {
          best = step;
        }
      }
      if (best == null) {
        break;
      }
      best.operands().forEach(operand -> wanted[operand.id()]--);
      held.addAll(best.operands());
      held.add(best);
      steps.add(best);
      open.remove(best);
      done[best.id()] = true;
    }
    List<Instruction> stores = steps.stream().filter(step -> wanted[step.id()] > 0).toList();
    return new Group(style, loads(steps, List.of()), steps, stores, List.of());
  }

  private boolean isReady(Instruction step) {
    for (Instruction operand : step.operands()) {
      if (!done[operand.id()]) {
        return false;
      }
    }
    return true;
  }

  private int growth(Instruction step, Set<Instruction> held) {
    int growth = 1;
    for (Instruction operand : step.operands()) {
      if (!operand.isConstant()) {
        growth += !held.contains(operand) ? 1 : wanted[operand.id()] == 1 ? -1 : 0;
      }
    }
    return growth;
  }

  private static List<Instruction> loads(List<Instruction> steps, List<Instruction> results) {
    Set<Instruction> loads = new LinkedHashSet<>(results);
    steps.forEach(step -> loads.addAll(step.operands()));
    steps.forEach(loads::remove);
    return loads.stream().filter(load -> !load.isConstant()).toList();
  }
}
