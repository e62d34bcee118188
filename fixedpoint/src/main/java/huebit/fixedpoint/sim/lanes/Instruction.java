package huebit.fixedpoint.sim.lanes;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of a {@link Program}. Its operands have its own width, but for a conversion's, a table's
 * index and constants.
 *
 * @param id its place in the program
 * @param wide whether it fills a 64-bit lane
 * @param value a constant's value or an input's channel
 * @param table a look-up's entries: a long array if it is wide, else an int array
 */
public record Instruction(
    int id,
    Kind kind,
    boolean wide,
    List<Instruction> operands,
    long value,
    @Nullable Object table) {
  public Instruction a() {
    return operands.get(0);
  }

  public Instruction b() {
    return operands.get(1);
  }

  public boolean isConstant() {
    return kind == Kind.CONSTANT;
  }

  /** How far a shift moves; further than its lane's top bit would change nothing more. */
  public int distance() {
    return (int) Math.min(b().value, wide ? Long.SIZE - 1 : Integer.SIZE - 1);
  }

  /** The bits in a field. */
  public int fieldWidth() {
    return (int) operands.get(2).value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Instruction instruction && id == instruction.id;
  }

  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public String toString() {
    return isConstant() ? Long.toString(value) : "v" + id;
  }
}
