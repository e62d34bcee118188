package huebit.fixedpoint.fault;

import huebit.fixedpoint.graph.Operator;

/** The operators on columns of codes. Each common one has its own loop, which is then compiled. */
final class ColumnArithmetic {
  private ColumnArithmetic() {}

  static long[] apply(Operator operator, long[] a, long[] b, long[] out, int count) {
    switch (operator) {
      case ADD -> add(a, b, out, count);
      case SUBTRACT -> subtract(a, b, out, count);
      case MULTIPLY -> multiply(a, b, out, count);
      case MIN -> min(a, b, out, count);
      case MAX -> max(a, b, out, count);
      case EQUAL -> equal(a, b, out, count);
      case AT_MOST -> atMost(a, b, out, count);
      case AND -> and(a, b, out, count);
      default -> {
        for (int i = 0; i < count; i++) {
          out[i] = operator.apply(a[i], b[i]);
        }
      }
    }
    return out;
  }

  private static void add(long[] a, long[] b, long[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = a[i] + b[i];
    }
  }

  private static void subtract(long[] a, long[] b, long[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = a[i] - b[i];
    }
  }

  private static void multiply(long[] a, long[] b, long[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = a[i] * b[i];
    }
  }

  private static void min(long[] a, long[] b, long[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = Math.min(a[i], b[i]);
    }
  }

  private static void max(long[] a, long[] b, long[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = Math.max(a[i], b[i]);
    }
  }

  private static void equal(long[] a, long[] b, long[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = a[i] == b[i] ? 1 : 0;
    }
  }

  private static void atMost(long[] a, long[] b, long[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = a[i] <= b[i] ? 1 : 0;
    }
  }

  private static void and(long[] a, long[] b, long[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = a[i] & b[i];
    }
  }
}
