package huebit.fixedpoint.graph;

/** An exact operation on two codes. Comparisons give 0 or 1; the logic ones take single bits. */
public enum Operator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  MIN,
  MAX,
  LESS,
  AT_MOST,
  EQUAL,
  AND,
  OR,
  XOR;

  public long apply(long a, long b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case LESS -> a < b ? 1 : 0;
      case AT_MOST -> a <= b ? 1 : 0;
      case EQUAL -> a == b ? 1 : 0;
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
    };
  }
}
