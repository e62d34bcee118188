package huebit.calibration.inks;

import huebit.calibration.scatter.Cholesky;
import java.util.Arrays;

/** The device values allowed: each from 0 to its own most, and their sum within a limit. */
public final class InkRange {
  private static final int MAX_PIVOTS = 24;

  private final double[] most;
  private final double limit;

  public InkRange(double[] most, double limit) {
    this.most = most.clone();
    this.limit = limit;
  }

  /** Three channels that are free to run from 0 to 1. */
  public static InkRange cube() {
    return new InkRange(new double[] {1, 1, 1}, 3);
  }

  public int channels() {
    return most.length;
  }

  public double most(int channel) {
    return most[channel];
  }

  public double limit() {
    return limit;
  }

  /** The values clipped, and with the coloured inks scaled down if they pass the limit. */
  public double[] confine(double[] values) {
    double[] inks = new double[most.length];
    Arrays.setAll(inks, i -> Math.max(0, Math.min(most[i], values[i])));
    double black = inks.length == 4 ? Math.min(inks[3], limit) : 0;
    double colored = inks[0] + inks[1] + inks[2];
    if (colored + black > limit) {
      double scale = (limit - black) / colored;
      Arrays.setAll(inks, i -> i < 3 ? inks[i] * scale : black);
    }
    return inks;
  }

  /**
   * The allowed values with the least cost, for a convex quadratic cost given by its slope at the
   * allowed {@code start} and its curvature. An active-set search: each round steps to the lowest
   * point of the current face, or to the edge in the way, or else lets go of one constraint.
   */
  public double[] minimise(double[][] curvature, double[] slope, double[] start) {
    int n = most.length;
    double[] x = start.clone();
    double[] gradient = slope.clone();
    // One flag for each channel at a bound, and the last for the sum at its limit.
    boolean[] held = new boolean[n + 1];
    for (int i = 0; i < n; i++) {
      held[i] = (x[i] <= 0 && gradient[i] > 0) || (x[i] >= most[i] && gradient[i] < 0);
    }
    for (int pivot = 0; pivot < MAX_PIVOTS; pivot++) {
      double[] step = stepOnFace(curvature, gradient, held);
      double reach = 1;
      int obstacle = -1;
      for (int i = 0; i <= n; i++) {
        double room = held[i] ? 1 : room(i, x, step);
        obstacle = room < reach ? i : obstacle;
        reach = Math.min(reach, room);
      }
      for (int i = 0; i < n; i++) {
        x[i] += reach * step[i];
        for (int j = 0; j < n; j++) {
          gradient[j] += curvature[j][i] * reach * step[i];
        }
      }
      int change = obstacle >= 0 ? obstacle : needlesslyHeld(x, gradient, held, step[n]);
      if (change < 0) {
        break;
      }
      held[change] = !held[change];
    }
    return confine(x);
  }

  /** Newton's step with the held constraints kept, then the price of the limit. */
  private static double[] stepOnFace(double[][] curvature, double[] gradient, boolean[] held) {
    int n = gradient.length;
    double[][] lower = new double[n][n];
    double[] downhill = new double[n];
    double[] free = new double[n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        lower[i][j] = !held[i] && !held[j] ? curvature[i][j] : i == j ? 1 : 0;
      }
      downhill[i] = held[i] ? 0 : -gradient[i];
      free[i] = held[i] ? 0 : 1;
    }
    Cholesky face = new Cholesky(lower);
    double[] step = Arrays.copyOf(face.solve(downhill), n + 1);
    if (held[n] && sum(free, n) > 0) {
      double[] spread = face.solve(free);
      step[n] = sum(step, n) / sum(spread, n);
      for (int i = 0; i < n; i++) {
        step[i] -= step[n] * spread[i];
      }
    }
    return step;
  }

  /** The share of the step that a constraint leaves room for. */
  private double room(int constraint, double[] x, double[] step) {
    int n = x.length;
    double rise = constraint < n ? step[constraint] : sum(step, n);
    if (Math.abs(rise) < 1e-13 || (constraint == n && rise < 0)) {
      return 1;
    }
    double edge = constraint == n ? limit : rise > 0 ? most[constraint] : 0;
    return Math.max(0, (edge - (constraint < n ? x[constraint] : sum(x, n))) / rise);
  }

  /** The held constraint that most wants to be let go, or -1 at the optimum. */
  private int needlesslyHeld(double[] x, double[] gradient, boolean[] held, double price) {
    int n = x.length;
    int worst = -1;
    double strongest = 1e-9;
    for (int i = 0; i <= n; i++) {
      double pull = i == n ? -price : (gradient[i] + price) * (2 * x[i] > most[i] ? 1 : -1);
      if (held[i] && pull > strongest && (i == n || most[i] > 0)) {
        strongest = pull;
        worst = i;
      }
    }
    return worst;
  }

  private static double sum(double[] values, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += values[i];
    }
    return sum;
  }
}
