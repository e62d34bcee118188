package huebit.vectors.layout;

import huebit.fixedpoint.memory.Grid;
import huebit.fixedpoint.memory.Memory;
import huebit.vectors.layout.Arrangement.Spread;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * One memory of the flat graph under its layout rules, which may spread it over several files.
 *
 * @param grid if the memory is a 3-D table
 */
public record Placement(Memory memory, Optional<Grid> grid, Arrangement rules) {
  /** The memory's words in a file's order; a position may be {@link RomMap#UNUSED}. */
  record Sequence(int length, IntUnaryOperator address) {}

  public Placement with(Arrangement.Table table) {
    return new Placement(memory, grid, rules.with(table));
  }

  /** The same table as one memory. */
  public Placement unbanked() {
    Arrangement.Table table = rules.table();
    return with(new Arrangement.Table(table.axisOrder(), List.of(), table.paddedAxes()));
  }

  public List<RomMap> maps() {
    List<Integer> banks = rules.table().bankOrder();
    if (grid.isEmpty() || banks.isEmpty()) {
      return spread(rules.stem(), grid.map(table -> nodes(table, 1, 0)).orElseGet(this::byKey));
    }
    List<RomMap> maps = new ArrayList<>();
    for (int file = 0; file < banks.size(); file++) {
      maps.addAll(spread(rules.stem() + "_bank" + file, nodes(grid.get(), 2, banks.get(file))));
    }
    return maps;
  }

  private List<RomMap> spread(String name, Sequence words) {
    if (rules.spread() != Spread.FILES || rules.fieldOrder().size() == 1) {
      return List.of(new RomMap(name, this, words, rules.fieldOrder()));
    }
    return rules.fieldOrder().stream()
        .map(
            field ->
                new RomMap(
                    name + "_" + memory.fields().get(field).name(), this, words, List.of(field)))
        .toList();
  }

  private Sequence byKey() {
    List<String> first = rules.keyOrder();
    if (first.isEmpty()) {
      return new Sequence(memory.depth(), address -> address);
    }
    List<Integer> order =
        IntStream.range(0, memory.depth())
            .boxed()
            .sorted(
                Comparator.comparingInt(
                    address ->
                        Math.floorMod(
                            first.indexOf(memory.meaning(address, 0).key()), first.size() + 1)))
            .toList();
    return new Sequence(order.size(), order::get);
  }

  /** Every node, with a step of 1, or with a step of 2 those whose parities spell the bank. */
  private Sequence nodes(Grid table, int step, int bank) {
    List<Integer> axes = rules.table().axisOrder();
    int[] strides = new int[Grid.AXES];
    for (int rank = 0; rank < Grid.AXES; rank++) {
      int nodes = table.nodes().get(axes.get(rank));
      strides[rank] =
          rules.table().paddedAxes()
              ? Integer.highestOneBit(2 * ((nodes + step - 1) / step) - 1)
              : (nodes - Grid.parity(bank, rank) + step - 1) / step;
    }
    return new Sequence(
        strides[0] * strides[1] * strides[2],
        position -> {
          int[] node = new int[Grid.AXES];
          int rest = position;
          for (int rank = Grid.AXES - 1; rank >= 0; rank--) {
            int axis = axes.get(rank);
            node[axis] = step * (rest % strides[rank]) + Grid.parity(bank, rank);
            if (node[axis] >= table.nodes().get(axis)) {
              return RomMap.UNUSED;
            }
            rest /= strides[rank];
          }
          return table.flatAddress(node[0], node[1], node[2]);
        });
  }
}
