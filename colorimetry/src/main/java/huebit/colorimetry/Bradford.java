package huebit.colorimetry;

import huebit.colorimetry.math.Matrix3;

/** Chromatic adaptation by the linear Bradford transform, as ICC profiles use it. */
public final class Bradford {
  private static final double[][] TO_CONES = {
    {0.8951, 0.2664, -0.1614}, {-0.7502, 1.7135, 0.0367}, {0.0389, -0.0685, 1.0296}
  };
  private static final double[][] FROM_CONES = Matrix3.inverse(TO_CONES);

  private Bradford() {}

  /** The matrix, by rows, that takes XYZ seen under white {@code from} to XYZ under {@code to}. */
  public static double[][] matrix(Xyz from, Xyz to) {
    double[] source = Matrix3.apply(TO_CONES, from.x(), from.y(), from.z());
    double[] target = Matrix3.apply(TO_CONES, to.x(), to.y(), to.z());
    double[] gains = {target[0] / source[0], target[1] / source[1], target[2] / source[2]};
    return Matrix3.product(Matrix3.scaleColumns(FROM_CONES, gains), TO_CONES);
  }
}
