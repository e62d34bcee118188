package huebit.calibration.grid;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Moves the nodes of a sampled function so that interpolation, which cuts across its curves, comes
 * nearest to it where the chart has patches: bounded least squares, by coordinate descent.
 */
public final class NodeFit {
  // A node's own value counts as much as one patch that lies on it.
  private static final double ANCHOR = 1;
  private static final int SWEEPS = 40;

  private NodeFit() {}

  /** Changes {@code nodes} so that each blend of them nears its row of {@code wanted}. */
  public static void refine(
      double[][] nodes, List<Blend> blends, double[][] wanted, Bounds bounds) {
    Uses uses = new Uses(nodes.length, blends);
    int[] used =
        IntStream.range(0, nodes.length).filter(n -> uses.first(n + 1) > uses.first(n)).toArray();
    for (int c = 0; c < nodes[0].length; c++) {
      int channel = c;
      double[] anchors = IntStream.of(used).mapToDouble(node -> nodes[node][channel]).toArray();
      double[] misses = new double[wanted.length];
      Arrays.setAll(misses, i -> blends.get(i).of(nodes)[channel] - wanted[i][channel]);
      for (int sweep = 0; sweep < SWEEPS; sweep++) {
        for (int i = 0; i < used.length; i++) {
          double now = nodes[used[i]][c];
          double next = bounds.clip(now - step(uses, used[i], misses, now - anchors[i]), c);
          for (int use = uses.first(used[i]); use < uses.first(used[i] + 1); use++) {
            misses[uses.blend(use)] += uses.weight(use) * (next - now);
          }
          nodes[used[i]][c] = next;
        }
      }
    }
    bounds.clip(nodes);
  }

  private static double step(Uses uses, int node, double[] misses, double fromAnchor) {
    double slope = ANCHOR * fromAnchor;
    double curvature = ANCHOR;
    for (int use = uses.first(node); use < uses.first(node + 1); use++) {
      slope += uses.weight(use) * misses[uses.blend(use)];
      curvature += uses.weight(use) * uses.weight(use);
    }
    return slope / curvature;
  }
}
