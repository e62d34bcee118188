package huebit.explore.report;

import static huebit.explore.report.Datasheet.count;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.memory.Field;
import huebit.fixedpoint.memory.Grid;
import huebit.fixedpoint.memory.Meaning;
import huebit.fixedpoint.memory.Memory;
import huebit.io.html.Section;
import huebit.io.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every memory's fields and addressing, and every coefficient. */
final class MemoryPart {
  private static final int DECIMALS = 6;

  private MemoryPart() {}

  static long bits(Graph graph) {
    return graph.memories().stream()
        .mapToLong(memory -> (long) memory.depth() * memory.width())
        .sum();
  }

  static void addTo(Section section, Graph graph) {
    Set<String> banks =
        graph.grids().stream()
            .flatMap(grid -> IntStream.range(0, Grid.BANKS).mapToObj(grid::bankName))
            .collect(Collectors.toSet());
    List<Memory> whole =
        Stream.concat(
                graph.memories().stream().filter(memory -> !banks.contains(memory.name())),
                graph.grids().stream().map(Grid::flat))
            .toList();
    section.text(
        "In a kit, each memory is rom/NAME.hex: one word a line from address 0, signed fields in two's complement.");
    section.table(
        "Fields",
        List.of("Memory", "Words", "Width", "Field", "Bits", "Format", "First word", "Last word"),
        whole.stream().flatMap(MemoryPart::fields).toList());
    graph.grids().forEach(grid -> banks(section, grid));
    whole.stream()
        .filter(memory -> isCoefficients(graph, memory))
        .forEach(memory -> words(section, memory));
  }

  private static Stream<List<String>> fields(Memory memory) {
    return IntStream.range(0, memory.fields().size())
        .mapToObj(
            i -> {
              Field field = memory.fields().get(i);
              return List.of(
                  i == 0 ? memory.name() : "",
                  i == 0 ? count(memory.depth()) : "",
                  i == 0 ? count(memory.width()) : "",
                  field.name(),
                  bitRange(memory.lowestBit(i), field.format().width()),
                  field.format().toString(),
                  memory.meaning(0, i).text(),
                  memory.meaning(memory.depth() - 1, i).text());
            });
  }

  static String bitRange(int lowest, int width) {
    return "[" + (lowest + width - 1) + ":" + lowest + "]";
  }

  private static void banks(Section section, Grid grid) {
    List<Integer> n = grid.nodes();
    section.text(
        ("%s has %s x %s x %s nodes, and node (i, j, k) is its word %s. The hardware"
                + " reads the same words from eight banks, split by the parity of i, j and k, so"
                + " that the corners of a cell come in one clock. Divisions round down.")
            .formatted(
                grid.flat().name(),
                n.get(0),
                n.get(1),
                n.get(2),
                address(n.get(1), n.get(2), "i", "j", "k")));
    List<List<String>> rows = new ArrayList<>();
    for (int b = 0; b < Grid.BANKS; b++) {
      int bank = b;
      List<String> row = new ArrayList<>(List.of(grid.bankName(bank)));
      IntStream.range(0, Grid.AXES)
          .forEach(axis -> row.add(Grid.parity(bank, axis) == 0 ? "even" : "odd"));
      row.add(count(grid.bankDepth(bank)));
      row.add(address(grid.bankNodes(bank, 1), grid.bankNodes(bank, 2), "(i/2)", "(j/2)", "(k/2)"));
      rows.add(row);
    }
    section.table(
        "Banks of " + grid.flat().name(),
        List.of("Memory", "i", "j", "k", "Words", "Address"),
        rows);
  }

  private static String address(int rows, int columns, String i, String j, String k) {
    return rows * columns + "·" + i + " + " + columns + "·" + j + " + " + k;
  }

  /** Memories that are read only at fixed addresses hold coefficients; the rest are tables. */
  private static boolean isCoefficients(Graph graph, Memory memory) {
    List<Op.Read> reads =
        graph.signals().stream()
            .flatMap(
                signal -> signal.op() instanceof Op.Read read ? Stream.of(read) : Stream.empty())
            .filter(read -> read.memory().equals(memory.name()))
            .toList();
    return !reads.isEmpty()
        && reads.stream().allMatch(read -> read.address().op() instanceof Op.Constant);
  }

  private static void words(Section section, Memory memory) {
    List<List<String>> rows = new ArrayList<>();
    for (int address = 0; address < memory.depth(); address++) {
      String hex = memory.word(address).toString(16);
      for (int field = 0; field < memory.fields().size(); field++) {
        Meaning meaning = memory.meaning(address, field);
        long code = memory.code(address, field);
        rows.add(
            List.of(
                field == 0 ? Integer.toString(address) : "",
                field == 0 ? "0x" + "0".repeat((memory.width() + 3) / 4 - hex.length()) + hex : "",
                meaning.text(),
                Long.toString(code),
                Numbers.rounded(memory.fields().get(field).format().value(code), DECIMALS),
                Numbers.rounded(meaning.ideal(), DECIMALS)));
      }
    }
    section.table(
        "Words of " + memory.name(),
        List.of("Address", "Word", "Meaning", "Code", "Stored", "In the design"),
        rows);
  }
}
