package huebit.rtl.netlist;

/**
 * A memory that loads from {@code ROM_DIR/memory.hex}.
 *
 * @param blockRam whether to ask synthesis for block RAM
 */
public record Rom(String memory, int width, int depth, boolean blockRam) {
  /** The array's identifier. */
  public String name() {
    return memory + "_rom";
  }

  public Type addressType() {
    return Type.unsigned(Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(depth - 1)));
  }
}
