package huebit.fixedpoint.graph;

import huebit.fixedpoint.memory.Grid;
import huebit.fixedpoint.memory.Memory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The eight corners of one cell of a {@link Grid}. A circuit asks for corners; whether they come
 * from eight banks or from one flat memory is the builder's {@link GraphBuilder.Storage}.
 */
@FunctionalInterface
public interface Cell {
  /**
   * Every field of one corner.
   *
   * @param name what to call it; each field's signal is {@code name_field}
   * @param offsets a bit for each axis: 0 for the cell's low side, 1 for its high side
   */
  List<Signal> corner(String name, List<Signal> offsets);

  /** Opens the cell whose low corner has these node numbers. */
  static Cell of(GraphBuilder graph, Grid table, List<Signal> low) {
    Grid grid = graph.declare(table);
    return switch (graph.storage()) {
      case FLAT -> flat(graph, grid, low);
      case BANKED -> banked(graph, grid, low);
    };
  }

  private static Cell flat(GraphBuilder graph, Grid grid, List<Signal> low) {
    Signal base = address(low, grid.nodes().get(1), grid.nodes().get(2)).named("cell_address");
    return (name, offsets) -> {
      Signal offset = address(offsets, grid.nodes().get(1), grid.nodes().get(2));
      return named(name, grid.flat(), graph.readStored(grid.flat(), base.plus(offset)));
    };
  }

  private static Cell banked(GraphBuilder graph, Grid grid, List<Signal> low) {
    // Of the nodes i and i + 1, the even one is at (i + 1) / 2 in its bank and the odd one at i /
    // 2.
    List<Signal> odd = new ArrayList<>();
    List<List<Signal>> index = new ArrayList<>();
    for (int axis = 0; axis < Grid.AXES; axis++) {
      Signal node = low.get(axis);
      odd.add(node.bits(0, 1).named("odd" + axis));
      index.add(
          List.of(
              node.plus(graph.constant(1)).bits(1, Integer.SIZE).named("even_index" + axis),
              node.bits(1, Integer.SIZE).named("odd_index" + axis)));
    }
    List<List<Signal>> words = new ArrayList<>();
    for (Memory memory : grid.banks()) {
      int bank = words.size();
      List<Signal> place = perAxis(axis -> index.get(axis).get(Grid.parity(bank, axis)));
      Signal address = address(place, grid.bankNodes(bank, 1), grid.bankNodes(bank, 2));
      List<Signal> fields = graph.readStored(memory, address.named("bank" + bank + "_address"));
      words.add(named("bank" + bank, memory, fields));
    }
    return (name, offsets) -> {
      Signal bank =
          address(perAxis(axis -> odd.get(axis).xor(offsets.get(axis))), 2, 2)
              .named(name + "_bank");
      List<Signal> fields =
          IntStream.range(0, grid.flat().fields().size())
              .mapToObj(
                  field -> bank.select(0, words.stream().map(word -> word.get(field)).toList()))
              .toList();
      return named(name, grid.flat(), fields);
    };
  }

  private static List<Signal> perAxis(IntFunction<Signal> signal) {
    return IntStream.range(0, Grid.AXES).mapToObj(signal).toList();
  }

  private static Signal address(List<Signal> index, int rows, int columns) {
    return index
        .get(0)
        .times((long) rows * columns)
        .plus(index.get(1).times(columns).plus(index.get(2)));
  }

  private static List<Signal> named(String name, Memory memory, List<Signal> fields) {
    return IntStream.range(0, fields.size())
        .mapToObj(field -> fields.get(field).named(name + "_" + memory.fields().get(field).name()))
        .toList();
  }
}
