package huebit.calibration.separate;

import huebit.calibration.grid.Blend;
import huebit.calibration.grid.Grid;
import huebit.calibration.grid.SplineField;
import huebit.calibration.grid.Uses;
import huebit.calibration.inks.InkRange;
import huebit.colorimetry.ColorDifference;
import huebit.colorimetry.Lab;
import huebit.io.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Moves a table's inks so that printable colours come out right between the nodes too, and so that
 * ramps bend gently. Gauss-Newton, with each round solved by descent over one node at a time, which
 * keeps every node within the allowed inks.
 */
final class InkFit {

  private static final int ROUNDS = 3;
  private static final int SWEEPS = 6;
  // The costs, where 1 is a printable colour that is off by one CIEDE2000: of a node's colour off
  // by one CIE76, of its inks moved by their whole range, and of a bend of that size.
  private static final double NODE_COLOR = 0.2;
  private static final double NODE_INKS = 200;
  private static final double BEND = 40;

  /** A cost that depends on one blend of nodes, as a quadratic about the present inks. */
  private static final class Term {
    final Blend blend;
    final double[] slope = new double[4];
    // Four by four.
    final double[] curvature = new double[16];

    Term(Blend blend, double costOfEachInk) {
      this.blend = blend;
      for (int i = 0; i < 4; i++) {
        curvature[4 * i + i] = costOfEachInk;
      }
    }
  }

  /** A colour that should come out of a blend; the metric is CIEDE2000's, squared, near it. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Goal(Term term, double[] color, double[][] metric) {}

  private final SplineField model;
  private final InkRange range;
  private final double[][] inks;
  private final List<Term> terms = new ArrayList<>();
  private final List<Goal> goals = new ArrayList<>();

  /** Will change {@code inks}, one row for each node, which must be within the range. */
  InkFit(SplineField model, InkRange range, Grid grid, double[][] inks) {
    this.model = model;
    this.range = range;
    this.inks = inks;
    double[][] nodeMetric = {{NODE_COLOR, 0, 0}, {0, NODE_COLOR, 0}, {0, 0, NODE_COLOR}};
    for (int node = 0; node < inks.length; node++) {
      Term anchor = new Term(new Blend(new int[] {node}, new double[] {1}), NODE_INKS);
      addColorCost(anchor, model.withSlopes(inks[node]), nodeMetric, new double[3]);
      terms.add(anchor);
      for (int axis = 0; axis < 3; axis++) {
        if (grid.index(node, axis) > 0 && grid.index(node, axis) < grid.side() - 1) {
          Term term = new Term(bend(grid, node, axis), BEND);
          Arrays.setAll(term.slope, k -> BEND * term.blend.of(inks)[k]);
          terms.add(term);
        }
      }
    }
  }

  void addGoal(Blend blend, Lab color) {
    Term term = new Term(blend, 0);
    terms.add(term);
    goals.add(new Goal(term, color.toArray(), metric(color)));
  }

  /** Fits all nodes but the last, which is white. */
  void run(Progress progress) {
    Uses uses = new Uses(inks.length, terms.stream().map(term -> term.blend).toList());
    for (int round = 0; round < ROUNDS; round++) {
      goals.parallelStream().forEach(this::linearise);
      double[][][] curvatures = new double[inks.length][][];
      Arrays.setAll(curvatures, node -> curvature(node, uses));
      for (int sweep = 0; sweep < SWEEPS; sweep++) {
        for (int node = 0; node < inks.length - 1; node++) {
          move(node, uses, range.minimise(curvatures[node], slope(node, uses), inks[node]));
        }
        progress.report("refining the table", round * SWEEPS + sweep + 1L, ROUNDS * SWEEPS);
      }
    }
  }

  private void linearise(Goal goal) {
    Term term = goal.term();
    double[] local = model.withSlopes(term.blend.of(inks));
    double[] miss = new double[3];
    Arrays.setAll(miss, c -> local[c] - goal.color()[c]);
    Arrays.fill(term.curvature, 0);
    Arrays.fill(term.slope, 0);
    addColorCost(term, local, goal.metric(), miss);
  }

  private double[][] curvature(int node, Uses uses) {
    double[][] sum = new double[4][4];
    for (int use = uses.first(node); use < uses.first(node + 1); use++) {
      double[] curvature = terms.get(uses.blend(use)).curvature;
      for (int i = 0; i < 16; i++) {
        sum[i / 4][i % 4] += uses.weight(use) * uses.weight(use) * curvature[i];
      }
    }
    return sum;
  }

  private double[] slope(int node, Uses uses) {
    double[] sum = new double[4];
    for (int use = uses.first(node); use < uses.first(node + 1); use++) {
      double[] slope = terms.get(uses.blend(use)).slope;
      for (int i = 0; i < 4; i++) {
        sum[i] += uses.weight(use) * slope[i];
      }
    }
    return sum;
  }

  private void move(int node, Uses uses, double[] to) {
    double c = to[0] - inks[node][0];
    double m = to[1] - inks[node][1];
    double y = to[2] - inks[node][2];
    double k = to[3] - inks[node][3];
    for (int use = uses.first(node); use < uses.first(node + 1); use++) {
      Term term = terms.get(uses.blend(use));
      double[] q = term.curvature;
      for (int i = 0; i < 4; i++) {
        term.slope[i] +=
            uses.weight(use) * (q[i] * c + q[4 + i] * m + q[8 + i] * y + q[12 + i] * k);
      }
    }
    inks[node] = to;
  }

  /** Adds the cost of a miss in colour, carried over to inks by the model's local slopes. */
  private static void addColorCost(Term term, double[] local, double[][] metric, double[] miss) {
    for (int i = 0; i < 4; i++) {
      for (int d = 0; d < 3; d++) {
        double pull = 0;
        for (int c = 0; c < 3; c++) {
          pull += local[3 + 3 * i + c] * metric[c][d];
        }
        term.slope[i] += pull * miss[d];
        for (int j = 0; j < 4; j++) {
          term.curvature[4 * i + j] += pull * local[3 + 3 * j + d];
        }
      }
    }
  }

  /** How far a node lies off the line between its two neighbours along an axis. */
  private static Blend bend(Grid grid, int node, int axis) {
    int at = grid.index(node, axis);
    double below = grid.position(at) - grid.position(at - 1);
    double above = grid.position(at + 1) - grid.position(at);
    return new Blend(
        new int[] {node - grid.stride(axis), node, node + grid.stride(axis)},
        new double[] {above / (below + above), -1, below / (below + above)});
  }

  /** Near a colour, CIEDE2000 squared is a quadratic form, which four small steps reveal. */
  private static double[][] metric(Lab color) {
    double aa = squared(color, 0, 1, 0);
    double bb = squared(color, 0, 0, 1);
    double ab = (squared(color, 0, 1, 1) - aa - bb) / 2;
    return new double[][] {{squared(color, 1, 0, 0), 0, 0}, {0, aa, ab}, {0, ab, bb}};
  }

  private static double squared(Lab color, int l, int a, int b) {
    double step = 0.01;
    Lab from = new Lab(color.l() - l * step, color.a() - a * step, color.b() - b * step);
    Lab to = new Lab(color.l() + l * step, color.a() + a * step, color.b() + b * step);
    double rate = ColorDifference.CIEDE2000.between(from, to) / (2 * step);
    return rate * rate;
  }
}
