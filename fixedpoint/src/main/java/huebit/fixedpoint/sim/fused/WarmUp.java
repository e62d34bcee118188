package huebit.fixedpoint.sim.fused;

import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.sim.loops.StepRunner;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Has the JIT compiler compile a program's fused loops, and races them against its single steps. On
 * a Java or a processor that cannot put them in vector registers, they never win.
 */
public final class WarmUp {
  private static final int PIXELS = 2048;

  /** Calls without pixels cost next to nothing, yet count toward compilation. */
  private static final int EMPTY_CALLS = 100;

  private static final int VECTORS_PER_ROUND = 16;

  /** Before this round the steps may be waiting for the compiler too. */
  private static final int FIRST_RACE = 40;

  /** After so many rounds the compiler has been asked, and only needs time. */
  private static final int EAGER_ROUNDS = 80;

  private static final int MAX_ROUNDS = 1500;
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  private WarmUp() {}

  /** The fused loops, once they are quicker than the steps. Takes about a second. */
  public static Optional<FusedRunner> faster(StepRunner steps, List<Signal> inputs) {
    if (!FusedRunner.isAvailable()) {
      return Optional.empty();
    }
    FusedRunner fused = new FusedRunner(steps.program());
    SplittableRandom random = new SplittableRandom(0);
    int[][] in = inputs.stream().map(input -> codes(input, random)).toArray(int[][]::new);
    int[][] due = new int[steps.program().results().size()][PIXELS];
    int[][] out = new int[due.length][PIXELS];
    int few = VECTORS_PER_ROUND * fused.lanes();
    long toBeat = Long.MAX_VALUE;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      for (int call = 0; call < EMPTY_CALLS; call++) {
        fused.run(in, out, 0);
      }
      toBeat = Math.min(toBeat, nanos(() -> steps.run(in, due, 0, PIXELS)));
      boolean promising = nanos(() -> fused.run(in, out, few)) < toBeat;
      if (promising && round >= FIRST_RACE && nanos(() -> fused.run(in, out, PIXELS)) < toBeat) {
        // The vector module is still incubating, so its compiled code has to show that it is right.
        return Arrays.deepEquals(out, due) ? Optional.of(fused) : Optional.empty();
      }
      if (round >= EAGER_ROUNDS) {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
    return Optional.empty();
  }

  private static int[] codes(Signal input, SplittableRandom random) {
    return random
        .longs(PIXELS, input.range().min(), input.range().max() + 1)
        .mapToInt(code -> (int) code)
        .toArray();
  }

  private static long nanos(Runnable task) {
    long start = System.nanoTime();
    task.run();
    return System.nanoTime() - start;
  }
}
