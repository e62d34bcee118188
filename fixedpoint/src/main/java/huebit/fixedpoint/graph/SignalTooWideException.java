package huebit.fixedpoint.graph;

/** A signal would need more than {@link Signal#MAX_WIDTH} bits. */
public final class SignalTooWideException extends RuntimeException {
  private static final long serialVersionUID = 1;

  SignalTooWideException(Block block, int width) {
    super(
        "a signal in "
            + block.name()
            + " needs "
            + width
            + " bits, past the limit of "
            + Signal.MAX_WIDTH);
  }
}
