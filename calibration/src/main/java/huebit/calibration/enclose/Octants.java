package huebit.calibration.enclose;

import huebit.calibration.scatter.HalfSpace;
import huebit.calibration.scatter.KdTree;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Surrounds a place with the nearest sample in each of its eight octants. A sample on a dividing
 * plane counts on both sides, or no node on a face of the cube could be surrounded.
 */
final class Octants {
  /** Offsets this small count as none. */
  static final double TOLERANCE = 1e-9;

  private static final List<List<HalfSpace>> REGIONS =
      IntStream.range(0, 8)
          .mapToObj(octant -> IntStream.range(0, 3).mapToObj(k -> side(octant, k)).toList())
          .toList();

  private Octants() {}

  /**
   * Eight indices, numbered like the corners of a cell, with -1 for an empty octant.
   *
   * @param gap samples nearer than this are passed over
   */
  static int[] around(KdTree samples, double[] place, double gap) {
    return REGIONS.stream().mapToInt(region -> samples.nearestWithin(place, gap, region)).toArray();
  }

  /**
   * As {@link #around}, for a place that is itself a sample. Each sample counts in one octant only,
   * so that three octants give three different ones.
   */
  static int[] apart(KdTree samples, double[] place, double gap) {
    return IntStream.range(0, 8)
        .map(octant -> samples.nearestWithin(place, Math.max(gap, TOLERANCE), halfOpen(octant)))
        .toArray();
  }

  // Planes belong to their upper side.
  private static List<HalfSpace> halfOpen(int octant) {
    return REGIONS.get(octant).stream()
        .map(
            half ->
                half.normal()[0] + half.normal()[1] + half.normal()[2] > 0
                    ? half
                    : new HalfSpace(half.normal(), TOLERANCE))
        .toList();
  }

  private static HalfSpace side(int octant, int axis) {
    double[] normal = new double[3];
    normal[axis] = ((octant >> (2 - axis)) & 1) == 1 ? 1 : -1;
    return new HalfSpace(normal, -TOLERANCE);
  }
}
