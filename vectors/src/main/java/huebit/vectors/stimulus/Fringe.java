package huebit.vectors.stimulus;

import huebit.fixedpoint.fault.Box;
import huebit.fixedpoint.fault.EntryFaults;
import huebit.fixedpoint.fault.FaultSimulator;
import huebit.fixedpoint.fault.Findings;
import huebit.fixedpoint.fault.Pixels;
import huebit.fixedpoint.graph.GraphBuilder;
import huebit.fixedpoint.memory.Grid;
import huebit.fixedpoint.memory.Range;
import huebit.model.lut.Lut3d;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Settles the open faults of a 3-D table behind other stages, which reach only a part of it. The
 * table alone is simulated on every code that can arrive in the cells around an open node.
 */
final class Fringe {
  private static final int CORNERS = 8;

  /** Finding an input for a code is slow, so only so many of each search's witnesses get one. */
  private static final int MOST_WITNESSES = 4096;

  private final Lut3d table;
  private final String prefix;
  private final Reach reach;
  private final Findings findings;
  private final NodeFaults open;

  Fringe(Lut3d table, String prefix, Reach reach, Findings findings) {
    this.table = table;
    this.prefix = prefix;
    this.reach = reach;
    this.findings = findings;
    open = new NodeFaults(table.entries(), prefix, findings.openEntries());
  }

  /** Simulates at most so many codes. Even with none, it settles the nodes far out of reach. */
  void settle(int mostCodes) {
    Pixels codes = new Pixels();
    BitSet doubtful = new BitSet();
    int tests = 0;
    for (int low = 0; low < table.entries().flat().depth(); low++) {
      int[] corners = corners(low);
      List<Range> cell = IntStream.of(corners).anyMatch(open::hasAny) ? cell(low) : List.of();
      if (cell.size() == Grid.AXES && reach.allows(cell)) {
        Box box = new Box(cell);
        if (box.volume() <= mostCodes - tests) {
          tests += (int) Math.max(box.volume() / CORNERS, collect(box, codes));
        } else {
          IntStream.of(corners).forEach(doubtful::set);
        }
      }
    }
    NodeFaults unseen = codes.size() == 0 ? open : unseenOn(deepestFirst(codes));
    NodeFaults proven = new NodeFaults(table.entries(), prefix, findings.undetectableEntries());
    for (int node = 0; node < table.entries().flat().depth(); node++) {
      if (!doubtful.get(node)) {
        open.move(node, unseen, proven);
      }
    }
  }

  /** The open faults that no code shows at the table's outputs. Tries to catch the others. */
  private NodeFaults unseenOn(Pixels codes) {
    FaultSimulator alone =
        new FaultSimulator(Preimage.alone(table, GraphBuilder.Storage.BANKED), List.of());
    EntryFaults left = EntryFaults.of(alone.graph()).cleared();
    NodeFaults unseen = new NodeFaults(table.entries(), "", left);
    unseen.copy(open);
    BitSet witnesses = new BitSet();
    alone.grade(codes, new BitSet(), left, (fault, pixel) -> witnesses.set(pixel));
    findings.tryEntries(
        reach.inputs(codes.select(witnesses.stream().limit(MOST_WITNESSES))), Long.MAX_VALUE);
    return unseen;
  }

  /** A fault's witness is its first, and should be one that an input surely brings about. */
  private Pixels deepestFirst(Pixels codes) {
    double[] depths =
        IntStream.range(0, codes.size())
            .mapToDouble(i -> reach.depth(Reach.boxOf(codes.get(i))))
            .toArray();
    return codes.select(
        IntStream.range(0, codes.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -depths[i]))
            .mapToInt(Integer::intValue));
  }

  /** Adds the codes of a box that may arrive, and returns how many they are. */
  private int collect(Box box, Pixels codes) {
    if (!reach.allows(box.sides())) {
      return 0;
    }
    if (box.volume() == 1) {
      codes.add(box.sides().stream().mapToInt(side -> (int) side.min()).toArray());
      return 1;
    }
    return box.parts().stream().mapToInt(part -> collect(part, codes)).sum();
  }

  /** Of the cell with this low corner; none if the node is the last of an axis. */
  private int[] corners(int low) {
    Grid grid = table.entries();
    int[] node = grid.node(low);
    if (IntStream.range(0, Grid.AXES).anyMatch(axis -> node[axis] == grid.nodes().get(axis) - 1)) {
      return new int[0];
    }
    return IntStream.range(0, CORNERS)
        .map(corner -> low + grid.flatAddress(corner >> 2, (corner >> 1) & 1, corner & 1))
        .toArray();
  }

  /** Its sides; fewer than three if it is so thin that it holds no code. */
  private List<Range> cell(int low) {
    int[] node = table.entries().node(low);
    List<Range> sides = new ArrayList<>();
    for (int axis = 0; axis < Grid.AXES; axis++) {
      table.axes().get(axis).codesOf(node[axis], table.input()).ifPresent(sides::add);
    }
    return sides;
  }
}
