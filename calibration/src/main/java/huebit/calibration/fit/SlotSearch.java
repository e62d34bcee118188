package huebit.calibration.fit;

import huebit.calibration.fit.Projection.Rest;
import huebit.model.sixhue.SixHue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses each slot's sector and aq:ap. It takes out none, one or two slots and puts back the best
 * none, one or two, for as long as that pays. Pairs matter: two near knots of opposite gains make a
 * step that neither shows alone.
 */
final class SlotSearch {
  private static final int MAX_MOVES = 60;

  private record Choice(List<Term> slots, double score) {}

  private final List<Moments> channels;
  private final List<Term> fixed;
  private final int limit;
  private final double price;

  /**
   * @param fixed the terms that are always there
   * @param price by how much a slot must lower the sum of squares to be worth having
   */
  SlotSearch(List<Moments> channels, List<Term> fixed, int limit, double price) {
    this.channels = channels;
    this.fixed = fixed;
    this.limit = limit;
    this.price = price;
  }

  /** How many region terms the hardware needs for this many slots; it always has T3 and T4. */
  static int termsFor(int slots) {
    return Math.max(2, (slots + SixHue.Region.SLOTS_PER_TERM - 1) / SixHue.Region.SLOTS_PER_TERM);
  }

  List<Term> improve(List<Term> start) {
    Choice best = new Choice(start, score(project(start), start));
    for (int move = 0; move < MAX_MOVES; move++) {
      double bar = best.score() + price * 1e-3;
      List<Term> slots = best.slots();
      // Dearer moves are tried only when the cheaper ones no longer help.
      Choice next = withOneMore(slots);
      next = next.score() > bar ? next : best(fewer(slots).map(this::withOneMore));
      next =
          next.score() > bar
              ? next
              : best(
                  IntStream.range(0, Features.SECTORS).boxed().flatMap(s -> withNewPair(slots, s)));
      if (next.score() <= bar) {
        break;
      }
      best = next;
    }
    return best.slots();
  }

  private Choice withOneMore(List<Term> slots) {
    List<Projection> fits = project(slots);
    Choice best = new Choice(slots, score(fits, slots));
    double base = best.score() - price;
    for (int sector = 0; sector < Features.SECTORS && slots.size() < limit; sector++) {
      for (Term term : room(slots, sector) > 0 ? free(slots, sector) : List.<Term>of()) {
        double score = base;
        for (Projection fit : fits) {
          score += Projection.gain(fit.rest(term));
        }
        best = score > best.score() ? new Choice(plus(slots, term), score) : best;
      }
    }
    return best;
  }

  /**
   * The best slot or pair for a sector in place of none, one or two of its own; others may give
   * way.
   */
  private Stream<Choice> withNewPair(List<Term> slots, int sector) {
    List<Term> own = slots.stream().filter(slot -> slot.index() == sector).toList();
    List<List<Term>> starts = new ArrayList<>(List.of(slots));
    for (int i = 0; i < own.size(); i++) {
      for (int j = 0; j <= i; j++) {
        starts.add(minus(minus(slots, own.get(i)), own.get(j)));
      }
    }
    return starts.stream()
        .filter(start -> room(start, sector) >= 2)
        .flatMap(start -> Stream.of(withOneMore(start), trimmed(withPair(start, sector))));
  }

  private Choice withPair(List<Term> slots, int sector) {
    List<Projection> fits = project(slots);
    List<Term> free = free(slots, sector);
    List<List<Rest>> rests =
        fits.stream().map(fit -> free.stream().map(fit::rest).toList()).toList();
    double base = score(fits, slots) - 2 * price;
    Choice best = new Choice(slots, Double.NEGATIVE_INFINITY);
    for (int a = 0; a < free.size(); a++) {
      for (int b = 0; b < a; b++) {
        double score = base;
        for (int channel = 0; channel < fits.size(); channel++) {
          score += fits.get(channel).gain(rests.get(channel).get(a), rests.get(channel).get(b));
        }
        best =
            score > best.score()
                ? new Choice(plus(plus(slots, free.get(a)), free.get(b)), score)
                : best;
      }
    }
    return best;
  }

  private Choice trimmed(Choice choice) {
    return choice.slots().size() <= limit
        ? choice
        : trimmed(
            best(fewer(choice.slots()).map(rest -> new Choice(rest, score(project(rest), rest)))));
  }

  private int room(List<Term> slots, int sector) {
    return termsFor(limit) - (int) slots.stream().filter(slot -> slot.index() == sector).count();
  }

  private List<Projection> project(List<Term> slots) {
    List<Term> terms = Stream.concat(fixed.stream(), slots.stream()).toList();
    return channels.stream().map(moments -> new Projection(moments, terms)).toList();
  }

  private double score(List<Projection> fits, List<Term> slots) {
    return fits.stream().mapToDouble(Projection::explained).sum() - price * slots.size();
  }

  private static Choice best(Stream<Choice> choices) {
    return choices
        .max(Comparator.comparingDouble(Choice::score))
        .orElse(new Choice(List.of(), Double.NEGATIVE_INFINITY));
  }

  private static List<Term> free(List<Term> slots, int sector) {
    return Term.SLOTS.get(sector).stream().filter(term -> !slots.contains(term)).toList();
  }

  private static Stream<List<Term>> fewer(List<Term> slots) {
    return slots.stream().map(slot -> minus(slots, slot));
  }

  private static List<Term> plus(List<Term> slots, Term more) {
    List<Term> all = new ArrayList<>(slots);
    all.add(more);
    return all;
  }

  private static List<Term> minus(List<Term> slots, Term less) {
    return slots.stream().filter(slot -> !slot.equals(less)).toList();
  }
}
