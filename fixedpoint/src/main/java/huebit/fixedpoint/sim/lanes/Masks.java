package huebit.fixedpoint.sim.lanes;

import huebit.fixedpoint.memory.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;

/** Comparisons and choices without branches. A mask is all ones for true and zero for false. */
public final class Masks {
  /** A choice among constants becomes a table if its index has up to this many codes. */
  private static final int MAX_TABLE = 1 << 10;

  private final Algebra lanes;

  /** For a minimum, the values it was taken over; likewise for a maximum. */
  private final Map<Node, Set<Node>> above = new HashMap<>();

  private final Map<Node, Set<Node>> below = new HashMap<>();

  Masks(Algebra lanes) {
    this.lanes = lanes;
  }

  /** Where a is less than b. */
  public Node less(Node a, Node b) {
    if (!isExact(a, b)) {
      // The sign of the difference, corrected where the subtraction wraps.
      Node wrapped = lanes.subtract(a, b);
      Node wraps = lanes.and(lanes.xor(a, b), lanes.xor(wrapped, a));
      return lanes.sign(lanes.xor(wrapped, wraps));
    }
    return lanes.sign(difference(a, b));
  }

  /** A value that is negative just where a is less than b; cheaper than the mask. */
  public Node negativeIfLess(Node a, Node b) {
    Node value = isExact(a, b) ? difference(a, b) : less(a, b);
    return value.range().min() >= 0
        ? lanes.constant(0)
        : value.isWide() ? lanes.sign(value) : value;
  }

  public Node equal(Node a, Node b) {
    if (a.isConstant() != b.isConstant()) {
      Node variable = a.isConstant() ? b : a;
      long wanted = (a.isConstant() ? a : b).value();
      if (Intervals.hasAtMost(variable.range(), Algebra.SMALL_TABLE)) {
        return select(variable, code -> lanes.constant(code == wanted ? -1 : 0));
      }
    }
    if (isExact(a, b) && isExact(b, a) && (isAtMost(a, b) || isAtMost(b, a))) {
      return lanes.sign(lanes.add(isAtMost(a, b) ? difference(b, a) : difference(a, b), -1));
    }
    return lanes.not(lanes.or(less(a, b), less(b, a)));
  }

  Node min(Node a, Node b) {
    if (isAtMost(a, b) || isAtMost(b, a)) {
      return isAtMost(a, b) ? a : b;
    }
    return noted(above, extreme(Kind.MIN, a, b), a, b);
  }

  Node max(Node a, Node b) {
    if (isAtMost(a, b) || isAtMost(b, a)) {
      return isAtMost(a, b) ? b : a;
    }
    return noted(below, extreme(Kind.MAX, a, b), a, b);
  }

  Node choose(Node mask, Node ifSet, Node ifClear) {
    Node chosen = lanes.xor(ifClear, lanes.and(mask, lanes.xor(ifSet, ifClear)));
    return mask.isConstant()
        ? (mask.is(0) ? ifClear : ifSet)
        : lanes.within(chosen, ifSet.range().hull(ifClear.range()));
  }

  /** Whether {@link #select} can take this index for these options. */
  static boolean canSelect(Node index, List<Node> options) {
    boolean constants = options.stream().allMatch(Node::isConstant);
    return Intervals.hasAtMost(index.range(), constants ? MAX_TABLE : Algebra.SMALL_TABLE);
  }

  /** The option for each code of an index that has few. */
  Node select(Node index, LongFunction<Node> option) {
    List<Node> options = new ArrayList<>();
    if (Algebra.isSmallTable(index)) {
      for (int i = 0; i < index.column().size(); i++) {
        options.add(option.apply(index.column().at(i)));
      }
      return pick(index.a(), options);
    }
    Range codes = index.range();
    for (long step = 0; step <= codes.max() - codes.min(); step++) {
      options.add(option.apply(codes.min() + step));
    }
    if (options.size() == 2) {
      Node high = lanes.subtract(lanes.constant(codes.min()), index);
      return choose(high, options.get(1), options.get(0));
    }
    return pick(lanes.add(index, -codes.min()), options);
  }

  /** Option number {@code position}, from zero. */
  private Node pick(Node position, List<Node> options) {
    int count = options.size();
    if (options.stream().allMatch(option -> isEntry(option, position, count))) {
      return lanes.lookUp(position, Column.copyOf(count, i -> Algebra.entry(options.get(i), i)));
    }
    Node base = options.get(count - 1);
    Node picked = base;
    Range hull = base.range();
    for (Node option : new LinkedHashSet<>(options)) {
      Node mask =
          lanes.lookUp(position, Column.copyOf(count, i -> options.get(i) == option ? -1 : 0));
      picked = lanes.xor(picked, lanes.and(mask, lanes.xor(option, base)));
      hull = hull.hull(option.range());
    }
    return lanes.within(picked, hull);
  }

  private static boolean isEntry(Node option, Node position, int count) {
    return option.isConstant()
        || (option.kind() == Kind.LOOK_UP
            && option.a() == position
            && option.column().size() == count);
  }

  private Node extreme(Kind kind, Node a, Node b) {
    if (!a.isWide()
        && !b.isWide()
        && Intervals.INT.contains(Intervals.of(Kind.SUBTRACT, a.range(), b.range()))
        && Intervals.INT.contains(Intervals.of(Kind.SUBTRACT, b.range(), a.range()))) {
      return lanes.apply(kind, a, b);
    }
    Node shortfall = lanes.and(lanes.subtract(a, b), less(a, b));
    Node extreme = kind == Kind.MIN ? lanes.add(b, shortfall) : lanes.subtract(a, shortfall);
    return lanes.within(extreme, Intervals.of(kind, a.range(), b.range()));
  }

  /** Of two values whose difference cannot wrap. */
  private Node difference(Node a, Node b) {
    Node difference = lanes.subtract(a, b);
    return isAtMost(b, a) ? lanes.within(difference, new Range(0, Long.MAX_VALUE)) : difference;
  }

  private static boolean isExact(Node a, Node b) {
    return !Intervals.of(Kind.SUBTRACT, a.range(), b.range()).equals(Intervals.ANY);
  }

  private boolean isAtMost(Node a, Node b) {
    return a == b
        || a.range().max() <= b.range().min()
        || above.getOrDefault(a, Set.of()).contains(b)
        || below.getOrDefault(b, Set.of()).contains(a);
  }

  private static Node noted(Map<Node, Set<Node>> bounds, Node extreme, Node a, Node b) {
    Set<Node> all = new HashSet<>(List.of(a, b));
    all.addAll(bounds.getOrDefault(a, Set.of()));
    all.addAll(bounds.getOrDefault(b, Set.of()));
    bounds.put(extreme, all);
    return extreme;
  }
}
