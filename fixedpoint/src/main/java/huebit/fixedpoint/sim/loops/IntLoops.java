package huebit.fixedpoint.sim.loops;

/** One operation over a row of 32-bit lanes, in the shape that the JIT compiler vectorises. */
final class IntLoops {
  private IntLoops() {}

  static void add(int[] a, int[] b, int[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] + b[i];
    }
  }

  static void subtract(int[] a, int[] b, int[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] - b[i];
    }
  }

  static void multiply(int[] a, int[] b, int[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * b[i];
    }
  }

  static void and(int[] a, int[] b, int[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] & b[i];
    }
  }

  static void or(int[] a, int[] b, int[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] | b[i];
    }
  }

  static void xor(int[] a, int[] b, int[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] ^ b[i];
    }
  }

  /** Java 17 does not vectorise Math.min. */
  static void min(int[] a, int[] b, int[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = b[i] + belowZero(a[i] - b[i]);
    }
  }

  static void max(int[] a, int[] b, int[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] - belowZero(a[i] - b[i]);
    }
  }

  static void min(int[] a, int b, int[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = b + belowZero(a[i] - b);
    }
  }

  static void max(int[] a, int b, int[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] - belowZero(a[i] - b);
    }
  }

  static void add(int[] a, int b, int[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] + b;
    }
  }

  static void multiply(int[] a, int b, int[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * b;
    }
  }

  static void and(int[] a, int b, int[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] & b;
    }
  }

  static void or(int[] a, int b, int[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] | b;
    }
  }

  static void xor(int[] a, int b, int[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] ^ b;
    }
  }

  static void shiftLeft(int[] a, int b, int[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] << b;
    }
  }

  static void shiftRight(int[] a, int b, int[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] >> b;
    }
  }

  static void subtract(int a, int[] b, int[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a - b[i];
    }
  }

  static void field(int[] a, int lowest, int width, int[] out, int n) {
    int mask = ~(-1 << width);
    for (int i = 0; i < n; i++) {
      out[i] = a[i] >> lowest & mask;
    }
  }

  static void signedField(int[] a, int lowest, int width, int[] out, int n) {
    int down = Integer.SIZE - width;
    int up = down - lowest;
    for (int i = 0; i < n; i++) {
      out[i] = a[i] << up >> down;
    }
  }

  static void lookUp(int[] table, int[] index, int[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = table[index[i]];
    }
  }

  static void narrow(long[] a, int[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = (int) a[i];
    }
  }

  private static int belowZero(int value) {
    return value & (value >> 31);
  }
}
