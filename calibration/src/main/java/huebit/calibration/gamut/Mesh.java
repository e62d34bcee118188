package huebit.calibration.gamut;

import huebit.colorimetry.Lab;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Triangles in a tree of bounding boxes. They must all lie in the gamut and cover its surface; some
 * may lie inside it, as faces of a four-ink cube do.
 */
public final class Mesh {
  private static final int LEAF_SIZE = 4;
  private static final double PADDING = 1e-6;

  private final double[] low;
  private final double[] high;
  private final List<Triangle> triangles;
  private final List<Mesh> halves;

  public Mesh(List<Triangle> all) {
    low = all.get(0).p().toArray();
    high = low.clone();
    for (Triangle triangle : all) {
      include(triangle.p());
      include(triangle.q());
      include(triangle.r());
    }
    if (all.size() <= LEAF_SIZE) {
      triangles = List.copyOf(all);
      halves = List.of();
      return;
    }
    int axis = longestAxis();
    List<Triangle> sorted = new ArrayList<>(all);
    sorted.sort(Comparator.comparingDouble(t -> along(t.p(), axis) + along(t.r(), axis)));
    int middle = sorted.size() / 2;
    triangles = List.of();
    halves =
        List.of(new Mesh(sorted.subList(0, middle)), new Mesh(sorted.subList(middle, all.size())));
  }

  /** Whether some triangle lies at or behind {@code x}, as seen from {@code centre}. */
  public boolean encloses(Lab centre, Lab x) {
    return centre.distance(x) < 1e-3 || isHit(centre, x);
  }

  /** The nearest point of any triangle; {@code known} is a point of the gamut. */
  public Lab nearest(Lab x, Lab known) {
    Lab best = known;
    for (Triangle triangle : triangles) {
      best = Triangle.nearer(x, best, triangle.nearest(x));
    }
    if (!halves.isEmpty()) {
      double[] gaps = {halves.get(0).gap(x), halves.get(1).gap(x)};
      int first = gaps[0] <= gaps[1] ? 0 : 1;
      for (int half : new int[] {first, 1 - first}) {
        if (gaps[half] < x.distance(best)) {
          best = halves.get(half).nearest(x, best);
        }
      }
    }
    return best;
  }

  private boolean isHit(Lab origin, Lab x) {
    double enter = 1;
    double leave = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 3; axis++) {
      double start = along(origin, axis);
      double first = (low[axis] - start) / (along(x, axis) - start);
      double second = (high[axis] - start) / (along(x, axis) - start);
      enter = Math.max(enter, Math.min(first, second));
      leave = Math.min(leave, Math.max(first, second));
    }
    if (enter > leave) {
      return false;
    }
    for (Triangle triangle : triangles) {
      if (triangle.liesBeyond(origin, x)) {
        return true;
      }
    }
    return !halves.isEmpty() && (halves.get(0).isHit(origin, x) || halves.get(1).isHit(origin, x));
  }

  private double gap(Lab x) {
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      double out = Math.max(0, Math.max(low[axis] - along(x, axis), along(x, axis) - high[axis]));
      sum += out * out;
    }
    return Math.sqrt(sum);
  }

  private void include(Lab point) {
    for (int axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(low[axis], along(point, axis) - PADDING);
      high[axis] = Math.max(high[axis], along(point, axis) + PADDING);
    }
  }

  private int longestAxis() {
    int longest = 0;
    for (int axis = 1; axis < 3; axis++) {
      longest = high[axis] - low[axis] > high[longest] - low[longest] ? axis : longest;
    }
    return longest;
  }

  private static double along(Lab point, int axis) {
    return axis == 0 ? point.l() : axis == 1 ? point.a() : point.b();
  }
}
