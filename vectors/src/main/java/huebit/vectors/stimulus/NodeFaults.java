package huebit.vectors.stimulus;

import huebit.fixedpoint.fault.EntryFaults;
import huebit.fixedpoint.memory.Grid;
import java.util.List;
import java.util.stream.IntStream;

/** A view by node of a 3-D table's part in a set of faults. Nodes are flat addresses. */
final class NodeFaults {
  private final Grid grid;

  /** By bank, the masks of each channel. */
  private final List<List<long[]>> banks;

  /** The prefix is that of the table's stage in the graph that the faults are of. */
  NodeFaults(Grid grid, String prefix, EntryFaults faults) {
    this.grid = grid;
    banks =
        IntStream.range(0, Grid.BANKS)
            .mapToObj(bank -> prefix + grid.bankName(bank))
            .map(
                name ->
                    faults.columns().stream()
                        .filter(column -> column.slips().memory().name().equals(name))
                        .map(EntryFaults.Column::masks)
                        .toList())
            .toList();
  }

  boolean hasAny(int node) {
    int address = grid.bankAddress(node);
    for (long[] masks : banks.get(grid.bankOf(node))) {
      if (masks[address] != 0) {
        return true;
      }
    }
    return false;
  }

  /** Takes on the faults of another set. */
  void copy(NodeFaults other) {
    for (int bank = 0; bank < Grid.BANKS; bank++) {
      for (int channel = 0; channel < banks.get(bank).size(); channel++) {
        long[] masks = banks.get(bank).get(channel);
        System.arraycopy(other.banks.get(bank).get(channel), 0, masks, 0, masks.length);
      }
    }
  }

  /** Moves those of a node's faults that are also in a second set to a third. */
  void move(int node, NodeFaults which, NodeFaults to) {
    int bank = grid.bankOf(node);
    int address = grid.bankAddress(node);
    for (int channel = 0; channel < banks.get(bank).size(); channel++) {
      long[] masks = banks.get(bank).get(channel);
      long moved = masks[address] & which.banks.get(bank).get(channel)[address];
      masks[address] &= ~moved;
      to.banks.get(bank).get(channel)[address] |= moved;
    }
  }
}
