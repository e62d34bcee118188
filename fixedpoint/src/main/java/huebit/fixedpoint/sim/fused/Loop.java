package huebit.fixedpoint.sim.fused;

/** A generated loop. */
interface Loop {
  /**
   * Runs on {@code count} pixels, a whole number of vectors, which start at {@code first} in the
   * inputs and outputs and at zero in the scratch rows.
   */
  void run(int[][] inputs, int[][] outputs, int first, int count, int[] ints, long[] longs);
}
