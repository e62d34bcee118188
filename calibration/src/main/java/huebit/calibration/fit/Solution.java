package huebit.calibration.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Terms with coefficients for the three channels, counted from those of the neutral design. */
final class Solution {
  private static final int MAX_ROUNDS = 12;

  final Features features;
  final List<Term> terms;

  /** By channel, then by term. */
  final List<double[]> coefficients;

  /** By channel, the samples that pull on the fit: all but those clipped as they should be. */
  final List<BitSet> counted = new ArrayList<>();

  /** The weighted sum of squared errors. */
  final double loss;

  Solution(Features features, List<Term> terms, List<double[]> coefficients) {
    this.features = features;
    this.terms = terms;
    this.coefficients = coefficients;
    double sum = 0;
    for (int channel = 0; channel < 3; channel++) {
      double[] changes = changes(channel);
      BitSet pulling = new BitSet(features.size);
      for (int i = 0; i < changes.length; i++) {
        if (!features.isClippedAlike(i, channel, changes[i])) {
          double error = changes[i] - features.change(i, channel);
          sum += features.weight[i] * error * error;
          pulling.set(i);
        }
      }
      counted.add(pulling);
    }
    loss = sum;
  }

  /** The samples whose wanted output is neither 0 nor full scale, and so is known exactly. */
  static List<BitSet> unclipped(Features features) {
    List<BitSet> sets = new ArrayList<>();
    for (int channel = 0; channel < 3; channel++) {
      sets.add(new BitSet(features.size));
      for (int i = 0; i < features.size; i++) {
        sets.get(channel).set(i, !features.isAtAnEnd(i, channel));
      }
    }
    return sets;
  }

  static List<Moments> moments(Features features, List<BitSet> counted, double ridge) {
    return IntStream.range(0, 3)
        .mapToObj(c -> new Moments(features, c, counted.get(c), ridge))
        .toList();
  }

  /**
   * Least squares in which an output wanted at a clip may go past it. It solves on the samples that
   * pull and looks again at which do; where that overshoots, it takes a shorter step.
   *
   * @param solver gives one channel's coefficients from its moments and its number
   */
  static Solution of(
      Features features,
      List<Term> terms,
      List<BitSet> start,
      double ridge,
      BiFunction<Moments, Integer, double[]> solver) {
    Solution best = solve(features, terms, start, ridge, solver);
    for (int round = 0; round < MAX_ROUNDS; round++) {
      Solution next = solve(features, terms, best.counted, ridge, solver);
      for (int halving = 0;
          halving < MAX_ROUNDS && next.cost(ridge) > best.cost(ridge) * (1 + 1e-9);
          halving++) {
        next = best.halfwayTo(next);
      }
      if (next.cost(ridge) > best.cost(ridge) * (1 - 1e-5)) {
        return next.cost(ridge) < best.cost(ridge) ? next : best;
      }
      best = next;
    }
    return best;
  }

  List<Term> slots() {
    return terms.stream().filter(Term::isSlot).toList();
  }

  /** The loss and the ridge's pull. */
  double cost(double ridge) {
    double sum = loss;
    for (double[] channel : coefficients) {
      for (int t = 0; t < channel.length; t++) {
        sum += ridge * terms.get(t).stiffness() * channel[t] * channel[t];
      }
    }
    return sum;
  }

  /** What the terms add to each sample, before any clip. */
  double[] changes(int channel) {
    double[] changes = new double[features.size];
    double[][] factors = new double[Features.SECTORS][Features.ALPHA + 1];
    for (int t = 0; t < terms.size(); t++) {
      for (Term.Part part : terms.get(t).parts) {
        factors[part.sector()][part.feature()] += coefficients.get(channel)[t];
      }
    }
    int[][] used = new int[Features.SECTORS][];
    for (int s = 0; s < used.length; s++) {
      double[] row = factors[s];
      used[s] = IntStream.range(0, row.length).filter(feature -> row[feature] != 0).toArray();
    }
    for (int i = 0; i < changes.length; i++) {
      for (int feature : used[features.sector[i]]) {
        changes[i] += factors[features.sector[i]][feature] * features.value(i, feature);
      }
    }
    return changes;
  }

  private Solution halfwayTo(Solution other) {
    List<double[]> middle = new ArrayList<>();
    for (int channel = 0; channel < 3; channel++) {
      double[] from = coefficients.get(channel);
      double[] to = other.coefficients.get(channel);
      middle.add(IntStream.range(0, from.length).mapToDouble(t -> (from[t] + to[t]) / 2).toArray());
    }
    return new Solution(features, terms, middle);
  }

  private static Solution solve(
      Features features,
      List<Term> terms,
      List<BitSet> counted,
      double ridge,
      BiFunction<Moments, Integer, double[]> solver) {
    List<Moments> moments = moments(features, counted, ridge);
    return new Solution(
        features,
        terms,
        IntStream.range(0, 3).mapToObj(c -> solver.apply(moments.get(c), c)).toList());
  }
}
