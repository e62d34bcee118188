package huebit.calibration.enclose;

import huebit.calibration.grid.Blend;
import huebit.calibration.grid.Grid;
import java.util.Arrays;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Finds, on a lattice of 32 steps, the weights whose blend of some samples lands nearest a place:
 * trilinear weights for eight samples, and barycentric for four.
 *
 * <p>With two weights fixed, the blends lie evenly along a line, so the best third is computed. The
 * result is that of trying them all.
 */
final class WeightSearch {
  static final int STEPS = 32;

  // Each sample's offset from the place.
  private final double[][] offsets;
  private final double[] start = new double[3];
  private final double[] stride = new double[3];
  private double least;
  private double u;
  private double v;
  private double w;

  private WeightSearch(double[][] offsets, double bound) {
    this.offsets = offsets;
    this.least = bound;
  }

  static Blend nearest(double[][] points, int[] set, double[] place) {
    return nearest(points, set, place, Double.POSITIVE_INFINITY);
  }

  /** Quicker where only a blend within {@code reach} is of use; if there is none, any blend. */
  static Blend nearest(double[][] points, int[] set, double[] place, double reach) {
    double[][] offsets = new double[set.length][3];
    for (int i = 0; i < set.length; i++) {
      for (int k = 0; k < 3; k++) {
        offsets[i][k] = points[set[i]][k] - place[k];
      }
    }
    WeightSearch search = new WeightSearch(offsets, reach * reach + Octants.TOLERANCE);
    return new Blend(set, set.length == 8 ? search.trilinear() : search.barycentric());
  }

  private double[] trilinear() {
    for (int i = 0; i <= STEPS; i++) {
      if (isTooFar(i)) {
        continue;
      }
      for (int j = 0; j <= STEPS; j++) {
        for (int k = 0; k < 3; k++) {
          start[k] = onFace(0, i, j, k);
          stride[k] = (onFace(1, i, j, k) - start[k]) / STEPS;
        }
        tryLine(i, j, STEPS);
      }
    }
    return Grid.trilinearWeights(u, v, w);
  }

  /** The blends of one first weight lie between four corners, and so within a thin slab. */
  private boolean isTooFar(int i) {
    Vector3D[] corners = new Vector3D[4];
    Arrays.setAll(corners, n -> corner(n % 2, i, n / 2 * STEPS));
    Vector3D normal = corners[3].subtract(corners[0]).crossProduct(corners[2].subtract(corners[1]));
    // Opposite corners are equally high, since the normal is square to both diagonals.
    double one = normal.dotProduct(corners[0]);
    double other = normal.dotProduct(corners[1]);
    double gap = Math.max(Math.min(one, other), -Math.max(one, other));
    return gap > Math.sqrt(least) * normal.getNorm() + Octants.TOLERANCE;
  }

  private Vector3D corner(int face, int i, int j) {
    return new Vector3D(onFace(face, i, j, 0), onFace(face, i, j, 1), onFace(face, i, j, 2));
  }

  private double onFace(int face, int i, int j, int k) {
    double low = (STEPS - j) * offsets[face][k] + j * offsets[face + 2][k];
    double high = (STEPS - j) * offsets[face + 4][k] + j * offsets[face + 6][k];
    return ((STEPS - i) * low + i * high) / (STEPS * STEPS);
  }

  private double[] barycentric() {
    for (int k = 0; k < 3; k++) {
      stride[k] = (offsets[3][k] - offsets[0][k]) / STEPS;
    }
    for (int i = 0; i <= STEPS; i++) {
      for (int j = 0; i + j <= STEPS; j++) {
        int rest = STEPS - i - j;
        for (int k = 0; k < 3; k++) {
          start[k] = (rest * offsets[0][k] + i * offsets[1][k] + j * offsets[2][k]) / STEPS;
        }
        tryLine(i, j, rest);
      }
    }
    return new double[] {1 - u - v - w, u, v, w};
  }

  private void tryLine(int i, int j, int steps) {
    double along = start[0] * stride[0] + start[1] * stride[1] + start[2] * stride[2];
    double length = stride[0] * stride[0] + stride[1] * stride[1] + stride[2] * stride[2];
    double best = along >= 0 ? 0 : -along >= steps * length ? steps : Math.rint(-along / length);
    double distance = 0;
    for (int k = 0; k < 3; k++) {
      double miss = start[k] + best * stride[k];
      distance += miss * miss;
    }
    if (distance < least) {
      least = distance;
      u = (double) i / STEPS;
      v = (double) j / STEPS;
      w = best / STEPS;
    }
  }
}
