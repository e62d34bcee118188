package huebit.calibration.category;

import huebit.calibration.Gamut;
import huebit.colorimetry.Lab;
import huebit.colorimetry.math.Matrix3;

/**
 * Moves a mapped colour, within the gamut, until people divide their votes on it as they did on the
 * original. A colour on the border of two names thus lands on that border, which is what lets the
 * step be continuous.
 */
public record NameKeeper(NameField source, NameField destination, Gamut gamut) {
  // The CIELAB distance that is worth going to mend a whole unit of difference in the votes.
  private static final double WORTH = 150;

  // A fixed number of damped steps, rather than a search for a minimum that may lie far off.
  private static final int STEPS = 12;
  private static final double DAMPING = 8;

  // The slopes of the votes hold only this far.
  private static final double STRIDE = 4;

  /** The image of {@code original}, given a first {@code proposal}. */
  public Lab keep(Lab original, Lab proposal) {
    double[][] wanted = source.at(original);
    Lab anchor = gamut.nearest(proposal);
    Lab y = anchor;
    for (int step = 0; step < STEPS; step++) {
      y = gamut.nearest(improve(y, anchor, wanted));
    }
    return y;
  }

  /** One Gauss-Newton step on the distance to the anchor and the difference in votes. */
  private Lab improve(Lab y, Lab anchor, double[][] wanted) {
    double[][] found = destination.at(y);
    double[] pull = {anchor.l() - y.l(), anchor.a() - y.a(), anchor.b() - y.b()};
    double[][] stiffness = {{1 + DAMPING, 0, 0}, {0, 1 + DAMPING, 0}, {0, 0, 1 + DAMPING}};
    for (int k = 0; k < found.length; k++) {
      for (int i = 0; i < 3; i++) {
        double slope = WORTH * WORTH * found[k][i + 1];
        pull[i] += slope * (wanted[k][0] - found[k][0]);
        for (int j = 0; j < 3; j++) {
          stiffness[i][j] += slope * found[k][j + 1];
        }
      }
    }
    double[] move = Matrix3.apply(Matrix3.inverse(stiffness), pull[0], pull[1], pull[2]);
    Lab next = new Lab(y.l() + move[0], y.a() + move[1], y.b() + move[2]);
    double strides = y.distance(next) / STRIDE;
    return y.toward(next, 1 / Math.sqrt(1 + strides * strides));
  }
}
