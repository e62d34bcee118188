package huebit.calibration.inks;

import huebit.calibration.grid.SplineField;
import huebit.calibration.scatter.KdTree;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Inverts a forward model: finds the device values that give a Lab colour or, failing that, the
 * colour nearest to it. Levenberg-Marquardt, started from the nearest of a lattice of prints.
 */
public final class InkSolver {
  private static final int SEED_LEVELS = 9;
  private static final int MAX_STEPS = 40;
  // What being off the wished black by its whole range costs, in squared CIE76: colour comes first.
  private static final double BLACK_WEIGHT = 2;
  // Among starting points, black counts for more, or it would have far to go.
  private static final double SEED_BLACK_SCALE = 8;

  private final SplineField model;
  private final InkRange range;
  private final BlackCurve blackCurve;
  private final double[][] seeds;
  private final KdTree seedIndex;

  /** For a model of three channels, with no limit but their own. */
  public InkSolver(SplineField model) {
    this(model, InkRange.cube(), new BlackCurve(0, 1));
  }

  public InkSolver(SplineField model, InkRange range, BlackCurve blackCurve) {
    this.model = model;
    this.range = range;
    this.blackCurve = blackCurve;
    int count = IntStream.range(0, range.channels()).reduce(1, (n, k) -> n * SEED_LEVELS);
    seeds = IntStream.range(0, count).mapToObj(this::seed).toArray(double[][]::new);
    seedIndex =
        new KdTree(
            Arrays.stream(seeds)
                .map(inks -> key(model.at(inks), black(inks)))
                .toArray(double[][]::new));
  }

  public SplineField model() {
    return model;
  }

  public InkRange range() {
    return range;
  }

  /** The same model and black curve, with other inks allowed. */
  public InkSolver within(InkRange other) {
    return new InkSolver(model, other, blackCurve);
  }

  /** The device values for a colour, from nearly right ones whose black is to be kept. */
  public double[] polish(double[] lab, double[] nearly) {
    return descend(lab, black(nearly), range.confine(nearly));
  }

  /** The device values for a colour, with black, if there is any, by the black curve. */
  public double[] solve(double[] lab) {
    double[] lightest = solve(lab, 0);
    if (range.channels() == 3) {
      return lightest;
    }
    double[] darkest = solve(lab, range.most(3));
    double wish = blackCurve.black(Math.min(lightest[3], darkest[3]), darkest[3], range.most(3));
    double span = darkest[3] - lightest[3];
    double share = span > 0 ? (wish - lightest[3]) / span : 0;
    double[] between = new double[4];
    Arrays.setAll(between, i -> lightest[i] + share * (darkest[i] - lightest[i]));
    double[] best = descend(lab, wish, range.confine(between));
    // Far outside the gamut the two ends may lie in separate hollows; the deeper one wins.
    for (double[] end : new double[][] {lightest, darkest}) {
      if (cost(lab, wish, end, model.at(end)) < cost(lab, wish, best, model.at(best)) - 0.1) {
        best = descend(lab, wish, end);
      }
    }
    return best;
  }

  private double[] solve(double[] lab, double wish) {
    return descend(lab, wish, seeds[seedIndex.nearest(key(lab, wish), 1)[0]]);
  }

  private double[] descend(double[] lab, double wish, double[] start) {
    double[] inks = start;
    double[] local = model.withSlopes(inks);
    double cost = cost(lab, wish, inks, local);
    double damping = 1;
    for (int step = 0; step < MAX_STEPS; step++) {
      double[] trial = newtonStep(lab, wish, inks, local, damping);
      if (KdTree.squaredDistance(trial, inks) < 1e-9) {
        return trial;
      }
      double[] trialLocal = model.withSlopes(trial);
      double trialCost = cost(lab, wish, trial, trialLocal);
      if (trialCost < cost) {
        inks = trial;
        local = trialLocal;
        cost = trialCost;
        damping = Math.max(0.01, damping / 3);
      } else {
        damping = Math.max(1, damping * 8);
      }
    }
    return inks.clone();
  }

  private double[] newtonStep(
      double[] lab, double wish, double[] inks, double[] local, double damping) {
    int n = inks.length;
    double[][] curvature = new double[n][n];
    double[] slope = new double[n];
    for (int i = 0; i < n; i++) {
      for (int c = 0; c < 3; c++) {
        slope[i] += local[3 + 3 * i + c] * (local[c] - lab[c]);
        for (int j = 0; j < n; j++) {
          curvature[i][j] += local[3 + 3 * i + c] * local[3 + 3 * j + c];
        }
      }
      curvature[i][i] += damping;
    }
    if (n == 4) {
      slope[3] += BLACK_WEIGHT * (inks[3] - wish);
      curvature[3][3] += BLACK_WEIGHT;
    }
    return range.minimise(curvature, slope, inks);
  }

  private static double cost(double[] lab, double wish, double[] inks, double[] printed) {
    double off = black(inks) - wish;
    return KdTree.squaredDistance(lab, printed) + BLACK_WEIGHT * off * off;
  }

  private double[] seed(int number) {
    double[] inks = new double[range.channels()];
    for (int k = 0, rest = number; k < inks.length; k++, rest /= SEED_LEVELS) {
      inks[k] = range.most(k) * (rest % SEED_LEVELS) / (SEED_LEVELS - 1);
    }
    return range.confine(inks);
  }

  private static double[] key(double[] lab, double black) {
    return new double[] {lab[0], lab[1], lab[2], SEED_BLACK_SCALE * black};
  }

  private static double black(double[] inks) {
    return inks.length == 4 ? inks[3] : 0;
  }
}
