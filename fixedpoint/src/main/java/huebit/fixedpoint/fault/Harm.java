package huebit.fixedpoint.fault;

/**
 * What is known of how a faulty signal differs from the sound one.
 *
 * @param error faulty minus sound
 * @param bits only so many of the lowest bits can differ
 */
record Harm(Span error, int bits) {
  static final Harm NONE = new Harm(Span.ZERO, 0);
  static final Harm ANY = of(Span.ANY);

  static Harm of(Span error) {
    return new Harm(error, Long.SIZE);
  }

  boolean isNone() {
    // Codes that agree above some bit, and differ by a multiple of that bit, are equal.
    return error.zeros() >= bits;
  }

  Harm join(Harm other) {
    return new Harm(error.join(other.error), Math.max(bits, other.bits));
  }
}
