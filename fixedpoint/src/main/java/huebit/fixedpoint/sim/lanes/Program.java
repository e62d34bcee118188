package huebit.fixedpoint.sim.lanes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Straight-line lane arithmetic, in 32-bit lanes wherever the ranges allow. Immutable. */
public final class Program {
  private final List<Instruction> steps = new ArrayList<>();
  private final Map<Node, Instruction> narrow = new HashMap<>();
  private final Map<Node, Instruction> wide = new HashMap<>();
  private final Map<Column, Object> arrays = new HashMap<>();
  private final List<Instruction> results;
  private final int length;

  private Program(List<Node> wanted) {
    for (Node node : needed(wanted)) {
      Instruction step = translate(node);
      (step.wide() ? wide : narrow).put(node, step);
    }
    results = wanted.stream().map(node -> as(node, false)).toList();
    length = (int) steps.stream().filter(step -> !step.isConstant()).count();
  }

  static Program of(List<Node> results) {
    return new Program(results);
  }

  /** Each after its operands. */
  public List<Instruction> steps() {
    return steps;
  }

  /** How many steps do work. */
  public int length() {
    return length;
  }

  /** All are 32 bits wide. */
  public List<Instruction> results() {
    return results;
  }

  /** The nodes that some results depend on, each after its operands. */
  static List<Node> needed(List<Node> results) {
    Set<Node> needed = new HashSet<>(results);
    Deque<Node> open = new ArrayDeque<>(needed);
    while (!open.isEmpty()) {
      for (Node operand : open.pop().operands()) {
        if (needed.add(operand)) {
          open.push(operand);
        }
      }
    }
    List<Node> ordered = new ArrayList<>(needed);
    ordered.sort(Comparator.comparingInt(Node::id));
    return ordered;
  }

  private Instruction translate(Node node) {
    return switch (node.kind()) {
      case INPUT -> add(Kind.INPUT, false, List.of(), node.channel(), null);
      case CONSTANT -> add(Kind.CONSTANT, false, List.of(), node.value(), null);
      case LOOK_UP -> {
        Object array = arrays.computeIfAbsent(node.column(), Column::toArray);
        yield add(Kind.LOOK_UP, array instanceof long[], List.of(as(node.a(), false)), 0, array);
      }
      default -> {
        // All but a right shift are exact modulo 2^32, so a narrow result needs no wide operand.
        boolean isWide =
            node.isWide()
                || (node.kind() == Kind.SHIFT_RIGHT && node.a().isWide())
                || (node.kind() == Kind.SHIFT_LEFT && node.b().value() >= Integer.SIZE);
        List<Instruction> operands =
            node.operands().stream().map(operand -> as(operand, isWide)).toList();
        yield add(node.kind(), isWide, operands, 0, null);
      }
    };
  }

  private Instruction as(Node node, boolean isWide) {
    Map<Node, Instruction> wanted = isWide && !node.isConstant() ? wide : narrow;
    Instruction step = wanted.get(node);
    if (step == null) {
      Instruction other = Objects.requireNonNull((isWide ? narrow : wide).get(node));
      step = add(Kind.CONVERT, isWide, List.of(other), 0, null);
      wanted.put(node, step);
    }
    return step;
  }

  private Instruction add(
      Kind kind, boolean isWide, List<Instruction> operands, long value, @Nullable Object table) {
    Instruction step = new Instruction(steps.size(), kind, isWide, operands, value, table);
    steps.add(step);
    return step;
  }
}
