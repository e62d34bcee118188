package huebit.calibration.enclose;

import huebit.calibration.grid.Blend;
import huebit.calibration.grid.Grid;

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
  private double least = Double.POSITIVE_INFINITY;
  private double u;
  private double v;
  private double w;

  private WeightSearch(double[][] offsets) {
    this.offsets = offsets;
  }

  static Blend nearest(double[][] points, int[] set, double[] place) {
    double[][] offsets = new double[set.length][3];
    for (int i = 0; i < set.length; i++) {
      for (int k = 0; k < 3; k++) {
        offsets[i][k] = points[set[i]][k] - place[k];
      }
    }
    WeightSearch search = new WeightSearch(offsets);
    return new Blend(set, set.length == 8 ? search.trilinear() : search.barycentric());
  }

  private double[] trilinear() {
    for (int i = 0; i <= STEPS; i++) {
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
