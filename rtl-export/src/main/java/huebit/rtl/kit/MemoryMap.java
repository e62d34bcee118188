package huebit.rtl.kit;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.memory.Field;
import huebit.fixedpoint.memory.Grid;
import huebit.fixedpoint.memory.Memory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A memory as the manifest describes it.
 *
 * @param loadedByRtl false for a table's flat copy, whose banks are loaded instead
 * @param table how a 3-D table, or one of its banks, is addressed
 * @param words what each field of each word means; of a deep memory, the first and last word only
 */
public record MemoryMap(
    String name,
    int width,
    int depth,
    List<String> files,
    boolean loadedByRtl,
    List<Part> fields,
    @Nullable Table table,
    List<Word> words) {

  private static final int LISTED_DEPTH = 64;

  /** A field of every word, and the codes that it may hold. */
  public record Part(String name, String format, int lowestBit, int width, long min, long max) {}

  /**
   * Where node (i, j, k) lies.
   *
   * @param holds which nodes this memory has
   * @param address in integer arithmetic
   */
  public record Table(String name, List<Integer> nodes, String holds, String address) {}

  /** The meaning of each field at one address. */
  public record Word(int address, List<String> fields) {}

  /** The memories that the RTL loads, then each 3-D table as one. */
  static List<Memory> all(Graph graph) {
    List<Memory> memories = new ArrayList<>(graph.memories());
    graph.grids().forEach(grid -> memories.add(grid.flat()));
    return memories;
  }

  static MemoryMap of(Memory memory, Graph graph, List<String> files) {
    Table table = tableOf(memory.name(), graph);
    int last = memory.depth() - 1;
    IntStream listed =
        table == null && last < LISTED_DEPTH
            ? IntStream.rangeClosed(0, last)
            : IntStream.of(0, last).distinct();
    return new MemoryMap(
        memory.name(),
        memory.width(),
        memory.depth(),
        files,
        table == null || !table.name().equals(memory.name()),
        fieldsOf(memory).mapToObj(field -> part(memory, field)).toList(),
        table,
        listed.mapToObj(address -> word(memory, address)).toList());
  }

  private static IntStream fieldsOf(Memory memory) {
    return IntStream.range(0, memory.fields().size());
  }

  private static Part part(Memory memory, int index) {
    Field field = memory.fields().get(index);
    return new Part(
        field.name(),
        field.format().toString(),
        memory.lowestBit(index),
        field.format().width(),
        field.range().min(),
        field.range().max());
  }

  private static Word word(Memory memory, int address) {
    return new Word(
        address, fieldsOf(memory).mapToObj(f -> memory.meaning(address, f).text()).toList());
  }

  private static @Nullable Table tableOf(String memory, Graph graph) {
    for (Grid grid : graph.grids()) {
      String name = grid.flat().name();
      List<Integer> nodes = grid.nodes();
      if (memory.equals(name)) {
        return new Table(name, nodes, "every node", address("", nodes.get(1), nodes.get(2)));
      }
      for (int bank = 0; bank < Grid.BANKS; bank++) {
        if (memory.equals(grid.bankName(bank))) {
          String holds =
              "i %% 2 == %s && j %% 2 == %s && k %% 2 == %s"
                  .formatted(Grid.parity(bank, 0), Grid.parity(bank, 1), Grid.parity(bank, 2));
          return new Table(
              name,
              nodes,
              holds,
              address(" / 2", grid.bankNodes(bank, 1), grid.bankNodes(bank, 2)));
        }
      }
    }
    return null;
  }

  private static String address(String step, int rows, int columns) {
    return "(i" + step + " * " + rows + " + j" + step + ") * " + columns + " + k" + step;
  }
}
