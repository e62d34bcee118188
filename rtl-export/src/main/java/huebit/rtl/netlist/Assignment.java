package huebit.rtl.netlist;

import java.util.List;

/**
 * Gives a net its value.
 *
 * @param remark what the logic does, where that is hard to see; may be empty
 */
public record Assignment(Net target, Expr value, String remark) {
  public Assignment {
    if (!target.type().equals(value.type())) {
      throw new IllegalArgumentException(target + " cannot take " + value);
    }
  }

  public Assignment(Net target, Expr value) {
    this(target, value, "");
  }

  /** The nets that it reads, each once. */
  public List<Net> operands() {
    return value.wirings().map(Wiring::net).distinct().toList();
  }

  /** Whether it takes a case statement, where any other takes an expression. */
  boolean isCase() {
    return value instanceof Expr.Case;
  }

  /** The length of the longest name among their targets. */
  static int nameWidth(List<Assignment> assignments) {
    return assignments.stream().mapToInt(a -> a.target().name().length()).max().orElse(0);
  }

  /** Whether it reads a ROM at a varying address, which takes a clock edge. */
  public boolean isFetch() {
    return value instanceof Expr.Word word && word.address() instanceof Wiring;
  }
}
