package huebit.fixedpoint.sim.lanes;

import java.util.ArrayList;
import java.util.List;

/**
 * One way for three values to be sorted.
 *
 * @param ranks each value's place from 0, the lowest, to 2; of equal values the first is highest
 */
record Ordering(List<Integer> ranks, boolean hasLowerGap, boolean hasUpperGap) {
  /** The six without ties. */
  static final List<Ordering> STRICT = all().stream().filter(Ordering::isStrict).toList();

  /** The seven with ties. */
  static final List<Ordering> TIED = all().stream().filter(order -> !order.isStrict()).toList();

  /** The place in {@link #STRICT} of the ordering with the same ranks. */
  int strictIndex() {
    return STRICT.indexOf(new Ordering(ranks, true, true));
  }

  /** One of the three values. */
  Form value(int which) {
    int rank = ranks.get(which);
    return Form.of(Form.LOW)
        .plus(rank > 0 ? 1 : 0, term(Form.LOWER_GAP))
        .plus(rank > 1 ? 1 : 0, term(Form.UPPER_GAP));
  }

  /** A term, or zero for a gap that is closed. */
  Form term(int term) {
    boolean closed =
        (term == Form.LOWER_GAP && !hasLowerGap) || (term == Form.UPPER_GAP && !hasUpperGap);
    return closed ? Form.ZERO : Form.of(term);
  }

  private boolean isStrict() {
    return hasLowerGap && hasUpperGap;
  }

  private static List<Ordering> all() {
    List<Ordering> all = new ArrayList<>();
    for (int digits = 0; digits < 27; digits++) {
      all.add(of(digits / 9, digits / 3 % 3, digits % 3));
    }
    return all.stream().distinct().toList();
  }

  private static Ordering of(int a, int b, int c) {
    List<Integer> ranks =
        List.of(
            (a < b ? 0 : 1) + (a < c ? 0 : 1),
            (a < b ? 1 : 0) + (b < c ? 0 : 1),
            (a < c ? 1 : 0) + (b < c ? 1 : 0));
    int middle = List.of(a, b, c).get(ranks.indexOf(1));
    return new Ordering(
        ranks, Math.min(a, Math.min(b, c)) < middle, middle < Math.max(a, Math.max(b, c)));
  }
}
