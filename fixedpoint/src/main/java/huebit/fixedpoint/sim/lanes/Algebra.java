package huebit.fixedpoint.sim.lanes;

import huebit.fixedpoint.memory.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes nodes. It folds constants, drops what ranges show to do nothing, shares equal nodes, and
 * turns arithmetic on small tables with one index into another such table.
 */
public final class Algebra {
  /** A table of up to this many entries fits one vector. */
  static final int SMALL_TABLE = 8;

  /** A table of a table becomes one table up to this size. */
  private static final int COMPOSED_TABLE = 1 << 12;

  private record Key(Kind kind, List<Node> operands, Object detail) {}

  private final Map<Key, Node> known = new HashMap<>();

  Algebra() {}

  Node input(int channel, Range range) {
    return node(new Key(Kind.INPUT, List.of(), channel), null, channel, range);
  }

  public Node constant(long value) {
    return node(new Key(Kind.CONSTANT, List.of(), value), null, 0, new Range(value, value));
  }

  public Node add(Node a, Node b) {
    return apply(Kind.ADD, a, b);
  }

  public Node add(Node a, long b) {
    return add(a, constant(b));
  }

  public Node subtract(Node a, Node b) {
    return apply(Kind.SUBTRACT, a, b);
  }

  public Node negate(Node a) {
    return subtract(constant(0), a);
  }

  public Node multiply(Node a, Node b) {
    return apply(Kind.MULTIPLY, a, b);
  }

  public Node and(Node a, Node b) {
    return apply(Kind.AND, a, b);
  }

  public Node and(Node a, long b) {
    return and(a, constant(b));
  }

  public Node or(Node a, Node b) {
    return apply(Kind.OR, a, b);
  }

  public Node xor(Node a, Node b) {
    return apply(Kind.XOR, a, b);
  }

  public Node not(Node a) {
    return xor(a, constant(-1));
  }

  public Node shiftLeft(Node a, int bits) {
    return apply(Kind.SHIFT_LEFT, a, constant(bits));
  }

  public Node shiftRight(Node a, int bits) {
    return apply(Kind.SHIFT_RIGHT, a, constant(bits));
  }

  /** All ones where a value is negative, else zero. */
  public Node sign(Node a) {
    return Intervals.MASK.contains(a.range()) ? a : shiftRight(a, Long.SIZE - 1);
  }

  /** The same node, now known to lie in a range. */
  public Node within(Node node, Range proven) {
    node.narrow(proven);
    return node.range().min() == node.range().max() ? constant(node.value()) : node;
  }

  /** Some bits of a 32-bit word; {@code range} tells whether they are signed. */
  Node field(Node word, int lowest, int width, Range range) {
    Kind kind = range.min() < 0 ? Kind.SIGNED_FIELD : Kind.FIELD;
    if (word.isConstant()) {
      long top = word.value() << (Long.SIZE - lowest - width);
      return constant(range.min() < 0 ? top >> (Long.SIZE - width) : top >>> (Long.SIZE - width));
    }
    return node(
        new Key(kind, List.of(word, constant(lowest), constant(width)), ""), null, 0, range);
  }

  /** The index must lie inside the column. */
  Node lookUp(Node index, Column column) {
    if (column.range().min() == column.range().max()) {
      return constant(column.range().min());
    }
    if (index.isConstant()) {
      return constant(column.at((int) index.value()));
    }
    if (index.kind() == Kind.LOOK_UP && index.column().size() <= COMPOSED_TABLE) {
      Column inner = index.column();
      // An entry that no pixel reaches may lie outside the outer table.
      return lookUp(
          index.a(),
          Column.copyOf(
              inner.size(),
              i -> column.at((int) Math.max(0, Math.min(column.size() - 1, inner.at(i))))));
    }
    Object contents = column.size() <= SMALL_TABLE ? entries(column) : column;
    return node(new Key(Kind.LOOK_UP, List.of(index), contents), column, 0, column.range());
  }

  /** One of the kinds from {@code ADD} to {@code SHIFT_RIGHT}; a shift is by a constant. */
  Node apply(Kind kind, Node a, Node b) {
    if (a.isConstant() && b.isConstant()) {
      return constant(kind.apply(a.value(), b.value()));
    }
    if (kind.commutes() && !b.isConstant() && (a.isConstant() || a.id() > b.id())) {
      return apply(kind, b, a);
    }
    Node simpler = b.isConstant() ? withConstant(kind, a, b.value()) : withVariable(kind, a, b);
    if (simpler != null) {
      return simpler;
    }
    Node table = a.isConstant() ? b : a;
    if (isSmallTable(table) && follows(a, table) && follows(b, table)) {
      return lookUp(
          table.a(),
          Column.copyOf(table.column().size(), i -> kind.apply(entry(a, i), entry(b, i))));
    }
    Range range = Intervals.of(kind, a.range(), b.range());
    return range.min() == range.max()
        ? constant(range.min())
        : node(new Key(kind, List.of(a, b), ""), null, 0, range);
  }

  static boolean isSmallTable(Node node) {
    return node.kind() == Kind.LOOK_UP && node.column().size() <= SMALL_TABLE;
  }

  /** A constant, or a table's entry. */
  static long entry(Node node, int index) {
    return node.isConstant() ? node.value() : node.column().at(index);
  }

  /** Whether a node is a constant, or a table of the same size and index as another. */
  private static boolean follows(Node node, Node table) {
    return node.isConstant()
        || (node.kind() == Kind.LOOK_UP
            && node.a() == table.a()
            && node.column().size() == table.column().size());
  }

  private @Nullable Node withConstant(Kind kind, Node a, long b) {
    if (kind == Kind.MIN || kind == Kind.MAX) {
      return null;
    }
    if (b == 0) {
      return kind == Kind.MULTIPLY || kind == Kind.AND ? constant(0) : a;
    }
    if (kind == a.kind() && kind.commutes() && a.b().isConstant()) {
      return apply(kind, a.a(), constant(kind.apply(a.b().value(), b)));
    }
    boolean lowBits = (b & (b + 1)) == 0;
    return switch (kind) {
      case SUBTRACT -> add(a, -b);
      case MULTIPLY ->
          b > 0 && Long.bitCount(b) == 1 ? shiftLeft(a, Long.numberOfTrailingZeros(b)) : null;
      case AND -> b == -1 || (lowBits && new Range(0, b).contains(a.range())) ? a : null;
      default -> null;
    };
  }

  private @Nullable Node withVariable(Kind kind, Node a, Node b) {
    if (a == b && (kind == Kind.SUBTRACT || kind == Kind.XOR)) {
      return constant(0);
    }
    if (a == b && (kind == Kind.AND || kind == Kind.OR)) {
      return a;
    }
    if (isNegation(b) && (kind == Kind.ADD || kind == Kind.SUBTRACT)) {
      return apply(kind == Kind.ADD ? Kind.SUBTRACT : Kind.ADD, a, b.b());
    }
    return kind == Kind.ADD && isNegation(a) ? subtract(b, a.b()) : null;
  }

  private static boolean isNegation(Node node) {
    return node.kind() == Kind.SUBTRACT && node.a().is(0);
  }

  private static List<Long> entries(Column column) {
    List<Long> entries = new ArrayList<>();
    for (int index = 0; index < column.size(); index++) {
      entries.add(column.at(index));
    }
    return entries;
  }

  private Node node(Key key, @Nullable Column column, int channel, Range range) {
    Node node = known.get(key);
    if (node == null) {
      node = new Node(known.size(), key.kind(), key.operands(), column, channel, range);
      known.put(key, node);
    }
    return node;
  }
}
