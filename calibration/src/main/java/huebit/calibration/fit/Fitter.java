package huebit.calibration.fit;

import huebit.calibration.fit.Features.Polarity;
import huebit.fixedpoint.Rounding;
import huebit.io.Progress;
import huebit.model.sixhue.SixHue.Form;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the polarity, form and slots of a fit, with coefficients that are still real numbers. */
final class Fitter {
  private static final int MAX_ROUNDS = 10;

  /** The variance of rounding to whole codes; no fit is expected to leave less. */
  private static final double ROUNDING = 1.0 / 12;

  /** Below this variance, half a code of bias matters. */
  private static final double NEAR_EXACT = 0.5;

  /** How far coefficients are expected to lie from the neutral design's. */
  private static final double PRIOR = 0.3;

  /** Errors of shape are not noise, so more samples than this do not average them away. */
  private static final double INDEPENDENT_SAMPLES = 100;

  /**
   * A slot has three gains and 858 shapes to fit noise with; it must explain this many variances.
   */
  private static final double SIGNIFICANCE = 30;

  /** It must also remove this share of the squared error. */
  private static final double LEAST_SHARE = 0.001;

  /** A polarity that starts this many times worse than the best is not searched. */
  private static final double HOPELESS = 1.5;

  private static final List<Polarity> POLARITIES =
      List.of(
          Polarity.PLAIN,
          new Polarity(true, true),
          new Polarity(true, false),
          new Polarity(false, true));

  private Fitter() {}

  static Solution fit(Samples samples, int slots, Optional<Form> form, Progress progress) {
    boolean alpha = form.isEmpty() || form.get() != Form.SYNTHESIZER;
    List<Term> fixed = alpha ? join(Term.HUES, List.of(Term.ALPHA)) : Term.HUES;
    List<Solution> starts =
        POLARITIES.stream()
            .map(polarity -> start(new Features(samples, polarity, Rounding.HALF_UP), fixed))
            .toList();
    double bar = HOPELESS * starts.stream().mapToDouble(Fitter::variance).min().orElseThrow();
    List<Solution> hopeful = starts.stream().filter(start -> variance(start) <= bar).toList();
    Solution best = withRounding(search(hopeful.get(0), fixed, slots), fixed, slots);
    for (int i = 1; i < hopeful.size(); i++) {
      progress.report("Fitting", i, hopeful.size());
      Solution other = withRounding(search(hopeful.get(i), fixed, slots), fixed, slots);
      // Complements cost logic, so they must earn it as three slots would.
      best = worth(other, best) > 3 * price(other) ? other : best;
    }
    if (form.isEmpty()) {
      Solution plain =
          solve(best.features, join(Term.HUES, best.slots()), best.counted, ridge(best));
      return worth(best, plain) > price(best) ? best : plain;
    }
    return best;
  }

  /** The best plain 3 x 3 matrix, as a change from the identity. */
  static Solution matrix(Samples samples) {
    return start(
        new Features(samples, Polarity.PLAIN, Rounding.HALF_UP), Term.columns(false, true));
  }

  /** How hard coefficients are pulled toward neutral: little where the fit is near exact. */
  static double ridge(Solution fit) {
    double shape =
        (variance(fit) - ROUNDING) * Math.max(1, fit.features.size / INDEPENDENT_SAMPLES);

    return Math.max((ROUNDING + shape) / (PRIOR * PRIOR), leastRidge(fit.features));
  }

  /** What keeps the equations solvable in doubles at 16 bits. */
  private static double leastRidge(Features features) {
    double scale = features.samples.fullScale();
    return 1e-12 * scale * scale * features.size;
  }

  static List<Term> join(List<Term> some, List<Term> more) {
    return Stream.concat(some.stream(), more.stream()).toList();
  }

  private static Solution start(Features features, List<Term> terms) {
    Solution first = solve(features, terms, Solution.unclipped(features), leastRidge(features));
    return solve(features, terms, first.counted, ridge(first));
  }

  /**
   * Searches slots on the samples that pull, and refits, in turn. The first search sees only the
   * unclipped samples, on which a design of this kind fits exactly.
   */
  private static Solution search(Solution start, List<Term> fixed, int limit) {
    Solution best = start;
    Solution last = start;
    List<BitSet> counted = Solution.unclipped(start.features);
    for (int round = 0; round < MAX_ROUNDS; round++) {
      double ridge = ridge(best);
      List<Moments> moments = Solution.moments(start.features, counted, ridge);
      List<Term> slots = new SlotSearch(moments, fixed, limit, price(best)).improve(last.slots());
      Solution next = solve(start.features, join(fixed, slots), counted, ridge);
      boolean settled = round > 0 && slots.equals(last.slots()) && next.loss > 0.99 * last.loss;
      best = worth(next, best) > 0 ? next : best;
      last = next;
      counted = next.counted;
      if (settled) {
        break;
      }
    }
    return best;
  }

  /** Outputs that come from another circuit may have been rounded down or up. */
  private static Solution withRounding(Solution fit, List<Term> fixed, int limit) {
    if (variance(fit) < NEAR_EXACT) {
      for (Rounding rounding : List.of(Rounding.FLOOR, Rounding.CEIL)) {
        Features features = new Features(fit.features.samples, fit.features.polarity, rounding);
        Solution other = solve(features, fit.terms, fit.counted, ridge(fit));
        if (worth(other, fit) > price(fit)) {
          return search(other, fixed, limit);
        }
      }
    }
    return fit;
  }

  private static Solution solve(
      Features features, List<Term> terms, List<BitSet> counted, double ridge) {
    return Solution.of(
        features,
        terms,
        counted,
        ridge,
        (moments, channel) -> new Equations(moments, terms).solve());
  }

  /** By how much one fit beats another, after paying for its further slots. */
  private static double worth(Solution challenger, Solution holder) {
    double price = Math.min(price(challenger), price(holder));
    return holder.loss
        - challenger.loss
        - price * (challenger.slots().size() - holder.slots().size());
  }

  private static double price(Solution fit) {
    // A ridge is eased by sharing one gain among two near knots; that must not pay for a slot.
    return variance(fit) * Math.max(SIGNIFICANCE, LEAST_SHARE * 3 * fit.features.size)
        + 4 * leastRidge(fit.features);
  }

  private static double variance(Solution fit) {
    return Math.max(ROUNDING, fit.loss / (3 * fit.features.size));
  }
}
