package huebit.rtl.netlist;

/**
 * A port, wire or register.
 *
 * @param note a comment for its declaration, such as its fixed-point format; may be empty
 */
public record Net(String name, Type type, String note) {
  /** All of its bits. */
  public Wiring whole() {
    return new Wiring(this, 0, type.width(), type.signed(), 0, type);
  }

  public Net named(String other) {
    return new Net(other, type, note);
  }
}
