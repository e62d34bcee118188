package huebit.fixedpoint.sim.lanes;

import huebit.fixedpoint.memory.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Makes table reads cheap. Columns with one index share a 32-bit word, so that one read serves them
 * all, and sparse tables become masks, which need no read.
 */
final class Tables {
  /** A small table with more terms than this is cheaper to read than to make of masks. */
  private static final int SPARSE_TERMS = 1;

  private record Port(Node index, int size) {}

  /** The columns that share a word, from its top bits down: one shift extracts the first. */
  private record Word(List<Column> columns) {
    int lowestBit(int field) {
      return field > 0 && field == columns.size() - 1 ? 0 : Integer.SIZE - widthOf(field + 1);
    }

    int widthOf(int fields) {
      return columns.subList(0, fields).stream().mapToInt(Tables::width).sum();
    }

    Column pack() {
      int[] words = new int[columns.get(0).size()];
      for (int field = 0; field < columns.size(); field++) {
        Column column = columns.get(field);
        int lowest = lowestBit(field);
        long mask = ~(-1L << width(column));
        for (int index = 0; index < words.length; index++) {
          words[index] |= (int) ((column.at(index) & mask) << lowest);
        }
      }
      return new Column(words.length, index -> words[index]);
    }
  }

  private final Algebra lanes = new Algebra();
  private final Map<Node, Node> rewritten = new HashMap<>();
  private final Map<Port, List<Word>> open = new HashMap<>();
  private final Map<Node, Word> wordOf = new HashMap<>();
  private final Map<Word, Column> packed = new HashMap<>();

  private Tables() {}

  /** The same results, in an algebra of their own. */
  static List<Node> expand(List<Node> results) {
    Tables tables = new Tables();
    List<Node> live = Program.needed(results);
    live.stream().filter(Tables::isWorthPacking).forEach(tables::place);
    for (Node node : live) {
      tables.rewritten.put(node, tables.lanes.within(tables.rewrite(node), node.range()));
    }
    return results.stream().map(tables::after).toList();
  }

  private static boolean isWorthPacking(Node node) {
    return node.kind() == Kind.LOOK_UP
        && width(node.column()) < Integer.SIZE
        && !isSparse(node.column());
  }

  private static boolean isSparse(Column column) {
    return column.size() <= Algebra.SMALL_TABLE
        && Math.min(steps(column), groups(column).size()) <= SPARSE_TERMS;
  }

  private void place(Node read) {
    List<Word> words =
        open.computeIfAbsent(new Port(read.a(), read.column().size()), port -> new ArrayList<>());
    Word word =
        words.stream()
            .filter(w -> w.widthOf(w.columns().size()) + width(read.column()) <= Integer.SIZE)
            .findFirst()
            .orElse(null);
    if (word == null) {
      word = new Word(new ArrayList<>());
      words.add(word);
    }
    word.columns().add(read.column());
    wordOf.put(read, word);
  }

  private Node after(Node node) {
    return Objects.requireNonNull(rewritten.get(node));
  }

  private Node rewrite(Node node) {
    return switch (node.kind()) {
      case INPUT -> lanes.input(node.channel(), node.range());
      case CONSTANT -> lanes.constant(node.value());
      case LOOK_UP -> read(node);
      default -> lanes.apply(node.kind(), after(node.a()), after(node.b()));
    };
  }

  private Node read(Node node) {
    Column column = node.column();
    Word word = wordOf.get(node);
    if (word == null || word.columns().size() == 1) {
      return entry(after(node.a()), column);
    }
    Node all = entry(after(node.a()), packed.computeIfAbsent(word, Word::pack));
    int lowest = word.lowestBit(word.columns().indexOf(column));
    return lanes.field(all, lowest, width(column), column.range());
  }

  private Node entry(Node index, Column column) {
    if (!isSparse(column)) {
      return lanes.lookUp(index, column);
    }
    Node position = lanes.within(index, new Range(0, column.size() - 1));
    Node entry =
        steps(column) <= groups(column).size()
            ? bySteps(position, column)
            : byGroups(position, column);
    return lanes.within(entry, column.range());
  }

  /** The first entry, with each change after it that the index has passed. */
  private Node bySteps(Node index, Column column) {
    Node entry = lanes.constant(0);
    for (int i = 1; i < column.size(); i++) {
      entry = lanes.xor(entry, lanes.and(from(index, i), column.at(i) ^ column.at(i - 1)));
    }
    return lanes.xor(entry, lanes.constant(column.at(0)));
  }

  /** The commonest entry, changed to each other one where that is due. */
  private Node byGroups(Node index, Column column) {
    long usual = usual(column);
    Node entry = lanes.constant(0);
    for (Map.Entry<Long, Integer> group : groups(column).entrySet()) {
      Node mask = bySteps(index, Column.copyOf(column.size(), i -> -(group.getValue() >> i & 1)));
      entry = lanes.xor(entry, lanes.and(mask, group.getKey() ^ usual));
    }
    return lanes.xor(entry, lanes.constant(usual));
  }

  /** The mask of an index that is at least {@code first}. */
  private Node from(Node index, int first) {
    return index.kind() == Kind.ADD && index.b().isConstant()
        ? lanes.sign(lanes.subtract(lanes.constant(first - 1 - index.b().value()), index.a()))
        : lanes.sign(lanes.subtract(lanes.constant(first - 1L), index));
  }

  private static int steps(Column column) {
    int steps = 0;
    for (int i = 1; i < column.size(); i++) {
      steps += column.at(i) == column.at(i - 1) ? 0 : 1;
    }
    return steps;
  }

  /** For each entry but the usual one, a bit for each index that has it. */
  private static Map<Long, Integer> groups(Column column) {
    Map<Long, Integer> groups = indices(column);
    groups.remove(usual(column));
    return groups;
  }

  /** Zero, which costs nothing, if it occurs; else the first entry. */
  private static long usual(Column column) {
    return indices(column).containsKey(0L) ? 0 : column.at(0);
  }

  private static Map<Long, Integer> indices(Column column) {
    Map<Long, Integer> indices = new LinkedHashMap<>();
    for (int i = 0; i < column.size(); i++) {
      indices.merge(column.at(i), 1 << i, Integer::sum);
    }
    return indices;
  }

  private static int width(Column column) {
    return Intervals.width(column.range());
  }
}
