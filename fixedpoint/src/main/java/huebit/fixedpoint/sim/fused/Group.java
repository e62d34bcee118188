package huebit.fixedpoint.sim.fused;

import huebit.fixedpoint.sim.lanes.Instruction;
import java.util.List;

/**
 * The steps of one loop.
 *
 * @param loads what it reads from the inputs and from scratch rows
 * @param stores what it leaves in scratch rows for later loops
 * @param results what it writes to each output; only the last loop does, so that the outputs can be
 *     the arrays of the inputs
 */
record Group(
    Style style,
    List<Instruction> loads,
    List<Instruction> steps,
    List<Instruction> stores,
    List<Instruction> results) {
  /** What one turn of a loop works on: a vector of ints, one of longs, or a single pixel. */
  enum Style {
    NARROW,
    WIDE,
    SCALAR;

    /** A table that fits a vector of so many lanes is read by permuting it. */
    static Style of(Instruction step, int lanes) {
      return switch (step.kind()) {
        case LOOK_UP ->
            step.table() instanceof int[] table && table.length <= lanes ? NARROW : SCALAR;
        case CONVERT -> SCALAR;
        default -> step.wide() ? WIDE : NARROW;
      };
    }
  }
}
