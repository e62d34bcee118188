package huebit.fixedpoint.sim.lanes;

/** What a lane can do. Arithmetic is modulo 2^64, or modulo 2^32 where ranges allow. */
public enum Kind {
  INPUT,
  CONSTANT,
  ADD,
  SUBTRACT,
  MULTIPLY,
  AND,
  OR,
  XOR,
  /** Of two values that fit 32 bits, as does their difference; likewise {@code MAX}. */
  MIN,
  MAX,

  SHIFT_LEFT,
  /** Arithmetic: it copies the sign. */
  SHIFT_RIGHT,
  /** Some bits of a packed 32-bit word, as an unsigned number. */
  FIELD,
  /** Some bits of a packed 32-bit word, as a two's complement number. */
  SIGNED_FIELD,
  /** An entry of a {@link Column}. */
  LOOK_UP,
  /** From a 32-bit lane to a 64-bit one, or back. */
  CONVERT;

  /** Of the kinds from {@code ADD} to {@code SHIFT_RIGHT}. */
  long apply(long a, long b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case SHIFT_LEFT -> a << b;
      case SHIFT_RIGHT -> a >> b;
      default -> throw new IllegalStateException(this + " is not arithmetic");
    };
  }

  boolean commutes() {
    return switch (this) {
      case ADD, MULTIPLY, AND, OR, XOR, MIN, MAX -> true;
      default -> false;
    };
  }
}
