package huebit.rtl.netlist;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A run of a net's bits, with zeros below it, extended to the width of {@code type}.
 *
 * @param signExtends whether the run's top bit fills the bits above it; otherwise zeros do
 */
public record Wiring(Net net, int low, int count, boolean signExtends, int zeros, Type type)
    implements Operand {
  public int high() {
    return low + count - 1;
  }

  /** How many bits lie above the run. */
  public int extension() {
    return type.width() - count - zeros;
  }

  /** Whether the run is the whole net. */
  public boolean spansNet() {
    return count == net.type().width();
  }

  /** Whether {@link #bits} may be applied again: an unsigned value must go on with zeros. */
  public boolean isExtensible() {
    return type.signed() || !signExtends;
  }

  @Override
  public Operand bits(int lowest, Type as) {
    int zerosLeft = Math.max(0, zeros - lowest);
    int dropped = Math.max(0, lowest - zeros);
    if (zerosLeft >= as.width() || (dropped >= count && !signExtends)) {
      return new Literal(0, as);
    }
    int first = Math.min(low + dropped, high());
    int left = high() - first + 1;
    int room = as.width() - zerosLeft;
    return left >= room
        ? new Wiring(net, first, room, as.signed(), zerosLeft, as)
        : new Wiring(net, first, left, signExtends, zerosLeft, as);
  }

  @Override
  public Operand shiftedLeft(int bits, Type as) {
    return new Wiring(net, low, count, signExtends, zeros + bits, as).bits(0, as);
  }

  @Override
  public List<Expr> parts() {
    return List.of();
  }

  @Override
  public Wiring renamed(UnaryOperator<Net> nets) {
    return new Wiring(nets.apply(net), low, count, signExtends, zeros, type);
  }
}
