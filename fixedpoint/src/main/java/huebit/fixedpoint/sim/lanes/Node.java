package huebit.fixedpoint.sim.lanes;

import huebit.fixedpoint.memory.Range;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One value of the lane arithmetic. An {@link Algebra} makes each distinct one only once. */
public final class Node {
  private final int id;
  private final Kind kind;
  private final List<Node> operands;
  private final @Nullable Column column;
  private final int channel;
  private Range range;

  Node(int id, Kind kind, List<Node> operands, @Nullable Column column, int channel, Range range) {
    this.id = id;
    this.kind = kind;
    this.operands = operands;
    this.column = column;
    this.channel = channel;
    this.range = range;
  }

  /** Holds for every pixel. */
  public Range range() {
    return range;
  }

  /** Higher than that of each operand. */
  int id() {
    return id;
  }

  Kind kind() {
    return kind;
  }

  List<Node> operands() {
    return operands;
  }

  Node a() {
    return operands.get(0);
  }

  Node b() {
    return operands.get(1);
  }

  Column column() {
    return Objects.requireNonNull(column);
  }

  int channel() {
    return channel;
  }

  /** Whether it is the same for every pixel. */
  public boolean isConstant() {
    return kind == Kind.CONSTANT;
  }

  boolean is(long constant) {
    return isConstant() && value() == constant;
  }

  /** Of a constant. */
  long value() {
    return range.min();
  }

  boolean isWide() {
    return !Intervals.INT.contains(range);
  }

  /** Takes note of a range that is known to hold as well. */
  void narrow(Range proven) {
    if (!proven.contains(range)) {
      long low = Math.max(range.min(), proven.min());
      range = new Range(low, Math.min(range.max(), proven.max()));
    }
  }
}
