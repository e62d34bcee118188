package huebit.vectors.stimulus;

import huebit.fixedpoint.fault.Dice;
import huebit.fixedpoint.fault.EntryFaults;
import huebit.fixedpoint.fault.Pixels;
import huebit.fixedpoint.memory.Grid;
import huebit.model.lut.Axis;
import huebit.model.lut.Lut3d;

/**
 * Aims beside the nodes of a 3-D table. On a node, an entry's bits below the output's are mostly
 * rounded away; they show where the blend with a neighbour lies near a step of the output.
 */
final class NodeAim implements Aim {
  private final Lut3d table;
  private final Dice dice;

  private final NodeFaults open;

  NodeAim(Lut3d table, String prefix, EntryFaults open, Dice dice) {
    this.table = table;
    this.dice = dice;
    this.open = new NodeFaults(table.entries(), prefix, open);
  }

  /**
   * The first code at or past each node; of a table with too many, an even share. They run
   * downward, so that a pixel's other corners have had their turn.
   */
  static Pixels nodes(Lut3d table, int most) {
    int depth = table.entries().flat().depth();
    int count = Math.min(depth, most);
    Pixels targets = new Pixels();
    for (long i = count - 1L; i >= 0; i--) {
      int[] node = table.entries().node((int) (i * (depth - 1) / (count - 1)));
      for (int axis = 0; axis < Grid.AXES; axis++) {
        node[axis] = clamp(table, (long) Math.ceil(table.axes().get(axis).code(node[axis])));
      }
      targets.add(node);
    }
    return targets;
  }

  @Override
  public Pixels targets(int round, int most) {
    Pixels targets = new Pixels();
    for (int address = table.entries().flat().depth() - 1;
        address >= 0 && targets.size() < most;
        address--) {
      if (open.hasAny(address)) {
        int[] node = table.entries().node(address);
        for (int axis = 0; axis < Grid.AXES; axis++) {
          node[axis] = near(table.axes().get(axis), node[axis], round);
        }
        targets.add(node);
      }
    }
    return targets;
  }

  /** Toward either neighbour; in later rounds as far as that. */
  private int near(Axis axis, int node, int round) {
    int neighbour =
        node == 0 ? 1 : node == axis.nodes() - 1 ? node - 1 : node + 2 * dice.below(2) - 1;
    double share = Math.scalb((double) dice.below(1 << 16), -16 - (round < 2 ? 2 : dice.below(3)));
    return clamp(
        table, Math.round(axis.code(node) + share * (axis.code(neighbour) - axis.code(node))));
  }

  private static int clamp(Lut3d table, long code) {
    return (int) Math.min(table.input().maxCode(), code);
  }
}
