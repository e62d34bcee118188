package huebit.fixedpoint.sim.loops;

/** One operation over a row of 64-bit lanes. */
final class LongLoops {
  private LongLoops() {}

  static void add(long[] a, long[] b, long[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] + b[i];
    }
  }

  static void subtract(long[] a, long[] b, long[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] - b[i];
    }
  }

  static void multiply(long[] a, long[] b, long[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * b[i];
    }
  }

  static void and(long[] a, long[] b, long[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] & b[i];
    }
  }

  static void or(long[] a, long[] b, long[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] | b[i];
    }
  }

  static void xor(long[] a, long[] b, long[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] ^ b[i];
    }
  }

  static void shiftLeft(long[] a, int b, long[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] << b;
    }
  }

  static void shiftRight(long[] a, int b, long[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] >> b;
    }
  }

  static void lookUp(long[] table, int[] index, long[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = table[index[i]];
    }
  }

  static void widen(int[] a, long[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i];
    }
  }
}
