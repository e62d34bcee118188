package huebit.calibration.category;

import huebit.colorimetry.Lab;
import java.util.List;

/** Evenly spaced nodes in CIELAB, between which values run as a quadratic B-spline. */
record Lattice(Lab origin, double spacing, int ls, int as, int bs) {
  /** Covers the colours and a margin around them. */
  static Lattice around(List<Lab> colors, double margin, double spacing) {
    double[] low = colors.get(0).toArray();
    double[] high = low.clone();
    for (Lab color : colors) {
      double[] x = color.toArray();
      for (int i = 0; i < 3; i++) {
        low[i] = Math.min(low[i], x[i]);
        high[i] = Math.max(high[i], x[i]);
      }
    }
    int[] counts = new int[3];
    for (int i = 0; i < 3; i++) {
      low[i] = Math.floor((low[i] - margin) / spacing) * spacing;
      counts[i] = (int) Math.ceil((high[i] + margin - low[i]) / spacing) + 1;
    }
    return new Lattice(Lab.of(low), spacing, counts[0], counts[1], counts[2]);
  }

  /** Told each node near a colour, its weight there, and that weight's slope along L, a and b. */
  interface Visitor {
    void visit(int node, double weight, double alongL, double alongA, double alongB);
  }

  int size() {
    return ls * as * bs;
  }

  Lab colorOf(int node) {
    int row = node / bs;
    int plane = row / as;
    return new Lab(
        origin.l() + spacing * plane,
        origin.a() + spacing * (row % as),
        origin.b() + spacing * (node % bs));
  }

  /** Visits the 27 nodes around {@code x}; past the lattice, the outermost nodes repeat. */
  void around(Lab x, Visitor visitor) {
    Span l = new Span(x.l() - origin.l(), spacing, ls);
    Span a = new Span(x.a() - origin.a(), spacing, as);
    Span b = new Span(x.b() - origin.b(), spacing, bs);
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        for (int k = 0; k < 3; k++) {
          visitor.visit(
              (l.nodes[i] * as + a.nodes[j]) * bs + b.nodes[k],
              l.weights[i] * a.weights[j] * b.weights[k],
              l.slopes[i] * a.weights[j] * b.weights[k],
              l.weights[i] * a.slopes[j] * b.weights[k],
              l.weights[i] * a.weights[j] * b.slopes[k]);
        }
      }
    }
  }

  private static final class Span {
    final int[] nodes = new int[3];
    final double[] weights;
    final double[] slopes;

    Span(double offset, double spacing, int count) {
      double at = Math.max(-1, Math.min(count, offset / spacing));
      int middle = (int) Math.round(at);
      double t = at - middle;
      for (int i = 0; i < 3; i++) {
        nodes[i] = Math.max(0, Math.min(count - 1, middle + i - 1));
      }
      weights = new double[] {(0.5 - t) * (0.5 - t) / 2, 0.75 - t * t, (0.5 + t) * (0.5 + t) / 2};
      slopes = new double[] {(t - 0.5) / spacing, -2 * t / spacing, (t + 0.5) / spacing};
    }
  }
}
