package huebit.fixedpoint.sim.loops;

import java.util.ArrayDeque;
import java.util.Deque;

/** Hands out the numbers of scratch rows, the last one freed first, since that is still cached. */
public final class Slots {
  private final Deque<Integer> free = new ArrayDeque<>();
  private int count;

  public int take() {
    return free.isEmpty() ? count++ : free.pop();
  }

  public void release(int slot) {
    free.push(slot);
  }

  /** How many rows were ever needed at once. */
  public int count() {
    return count;
  }
}
