package huebit.fixedpoint.fault;

import huebit.fixedpoint.Rounding;

/**
 * Every rounding mode adds a bias and then floors. The bias depends only on the case: whether the
 * value is negative (cases 2 and 3) and whether its floor is odd (cases 1 and 3).
 */
final class Bias {
  static final int CASES = 4;

  private Bias() {}

  /** The floor of a value that is in this case. */
  static long floorIn(int which) {
    return which < 2 ? which : which - CASES;
  }

  /** By case. */
  static long[] of(Rounding mode, int dropped) {
    long half = 1L << (dropped - 1);
    long[] biases = new long[CASES];
    for (int which = 0; which < CASES; which++) {
      // Ask the mode about a quarter, a half and three quarters above the floor.
      long floor = floorIn(which);
      if (mode.apply(4 * floor + 1, 2) > floor) {
        biases[which] = 2 * half - 1;
      } else if (mode.apply(4 * floor + 2, 2) > floor) {
        biases[which] = half;
      } else if (mode.apply(4 * floor + 3, 2) > floor) {
        biases[which] = half - 1;
      }
    }
    return biases;
  }
}
