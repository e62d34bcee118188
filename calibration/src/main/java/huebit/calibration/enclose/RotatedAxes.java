package huebit.calibration.enclose;

import static huebit.calibration.enclose.Octants.TOLERANCE;

import huebit.calibration.scatter.HalfSpace;
import huebit.calibration.scatter.KdTree;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Surrounds a place with four samples, by turning the axes to the first two.
 *
 * <p>The first lies on -x. The second has x > 0, y < 0 and z = 0. The last two have x > 0 and y >
 * 0, on either side of z = 0, so the line between them crosses that plane at a point which makes,
 * with the first two, a triangle round the origin.
 */
final class RotatedAxes {
  private RotatedAxes() {}

  /**
   * Four indices, with -1 where there is no such sample. A place on a sample, or on the line or the
   * plane of those found so far, needs no more, and gets repeats.
   *
   * @param gap samples nearer than this are passed over
   */
  static int[] around(KdTree index, double[][] points, double[] place, double gap) {
    Vector3D origin = new Vector3D(place);
    int first = index.nearestWithin(place, gap, List.of());
    if (first < 0 || origin.distance(new Vector3D(points[first])) <= TOLERANCE) {
      return new int[] {first, first, first, first};
    }
    Vector3D x = origin.subtract(new Vector3D(points[first])).normalize();
    int second = index.nearestWithin(place, gap, List.of(above(x)));
    if (second < 0) {
      return new int[] {first, -1, -1, -1};
    }
    Vector3D offset = new Vector3D(points[second]).subtract(origin);
    Vector3D back = x.scalarMultiply(offset.dotProduct(x)).subtract(offset);
    if (back.getNorm() <= TOLERANCE) {
      return new int[] {first, second, second, second};
    }
    Vector3D y = back.normalize();
    Vector3D z = x.crossProduct(y);
    int third = index.nearestWithin(place, gap, List.of(above(x), above(y), notBelow(z)));
    int fourth = index.nearestWithin(place, gap, List.of(above(x), above(y), above(z.negate())));
    if (fourth < 0) {
      fourth = index.nearestWithin(place, gap, List.of(above(x), above(y), notBelow(z.negate())));
    }
    return new int[] {first, second, third, fourth};
  }

  private static HalfSpace above(Vector3D axis) {
    return new HalfSpace(axis.toArray(), TOLERANCE);
  }

  private static HalfSpace notBelow(Vector3D axis) {
    return new HalfSpace(axis.toArray(), -TOLERANCE);
  }
}
