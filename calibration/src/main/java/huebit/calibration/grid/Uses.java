package huebit.calibration.grid;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** For each node, the blends that it takes part in: the columns of a sparse matrix. */
public final class Uses {
  private final int[] starts;
  private final int[] blends;
  private final double[] weights;

  public Uses(int nodes, List<Blend> all) {
    starts = new int[nodes + 1];
    all.forEach(blend -> IntStream.of(blend.members()).forEach(node -> starts[node + 1]++));
    Arrays.parallelPrefix(starts, Integer::sum);
    blends = new int[starts[nodes]];
    weights = new double[starts[nodes]];
    int[] next = starts.clone();
    for (int b = 0; b < all.size(); b++) {
      Blend blend = all.get(b);
      for (int i = 0; i < blend.members().length; i++) {
        int use = next[blend.members()[i]]++;
        blends[use] = b;
        weights[use] = blend.weights()[i];
      }
    }
  }

  /** A node's uses run from its {@code first} up to the next node's. */
  public int first(int node) {
    return starts[node];
  }

  public int blend(int use) {
    return blends[use];
  }

  public double weight(int use) {
    return weights[use];
  }
}
