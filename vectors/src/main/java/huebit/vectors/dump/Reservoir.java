package huebit.vectors.dump;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** An even, repeatable sample of a stream of any length. */
final class Reservoir {
  private final int capacity;
  private final List<Observation> kept = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(1);
  private long seen;

  Reservoir(int capacity) {
    this.capacity = capacity;
  }

  void offer(Batch batch, int pixel) {
    long slot = ++seen <= capacity ? kept.size() : Math.floorMod(random.nextLong(), seen);
    if (slot == kept.size() && slot < capacity) {
      kept.add(batch.observation(pixel));
    } else if (slot < capacity) {
      kept.set((int) slot, batch.observation(pixel));
    }
  }

  long seen() {
    return seen;
  }

  List<Observation> sample() {
    return List.copyOf(kept);
  }
}
