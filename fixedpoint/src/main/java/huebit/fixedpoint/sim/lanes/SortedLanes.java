package huebit.fixedpoint.sim.lanes;

import huebit.fixedpoint.memory.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Three nodes, sorted, and sums whose factors depend on their order. */
final class SortedLanes {
  private static final int ORDERS = Ordering.STRICT.size();
  private static final int EVERY_ORDER = (1 << ORDERS) - 1;

  private final Algebra lanes;
  private final Masks compare;
  private final List<Node> values;

  /** A bit for each of the three comparisons. */
  private final Node index;

  /** That index in each strict order. */
  private final int[] indexOf = new int[ORDERS];

  private final Map<Integer, Node> terms;

  /** The mask for each set of orders, which has a bit for each of {@link Ordering#STRICT}. */
  private final Map<Integer, Node> masks = new LinkedHashMap<>();

  SortedLanes(Algebra lanes, Masks compare, List<Node> values) {
    this.lanes = lanes;
    this.compare = compare;
    this.values = values;
    Node smaller = compare.min(values.get(0), values.get(1));
    Node larger = compare.max(values.get(0), values.get(1));
    Node low = compare.min(smaller, values.get(2));
    Node middle = compare.max(smaller, compare.min(larger, values.get(2)));
    Node high = compare.max(larger, values.get(2));
    Range gap = new Range(0, Long.MAX_VALUE);
    terms =
        Map.of(
            Form.ONE, lanes.constant(1),
            Form.LOW, low,
            Form.LOWER_GAP, lanes.within(lanes.subtract(middle, low), gap),
            Form.UPPER_GAP, lanes.within(lanes.subtract(high, middle), gap));
    masks.put(EVERY_ORDER, lanes.constant(-1));
    Node bits = lanes.constant(0);
    for (int b = 1; b < values.size(); b++) {
      for (int a = 0; a < b; a++) {
        int set = ordersWithLess(a, b);
        Node less = compare.less(values.get(a), values.get(b));
        masks.put(set, less);
        bits = lanes.subtract(lanes.add(bits, bits), less);
        for (int order = 0; order < ORDERS; order++) {
          indexOf[order] = 2 * indexOf[order] + (set >> order & 1);
        }
      }
    }
    index = bits;
    while (masks.size() <= EVERY_ORDER) {
      combineMasks();
    }
  }

  /** What has these forms in the strict orders; {@code signals} gives the node of a signal's id. */
  Node sum(List<Form> forms, IntFunction<Node> signals) {
    // Taking out a multiple of one of the values often leaves few factors that depend on the order.
    List<Form> rest = forms;
    Node sum = lanes.constant(0);
    for (int which = 0; which < values.size(); which++) {
      for (long times : likelyMultiples(forms, which)) {
        List<Form> less = new ArrayList<>();
        for (int order = 0; order < ORDERS; order++) {
          less.add(forms.get(order).plus(-times, Ordering.STRICT.get(order).value(which)));
        }
        if (cost(less) + 2 < cost(rest) + (sum.is(0) ? 0 : 2)) {
          rest = less;
          sum = lanes.multiply(values.get(which), lanes.constant(times));
        }
      }
    }
    // Channels often share their later terms, so those are added first.
    Node products = lanes.constant(0);
    for (Map.Entry<Integer, Map<Long, Integer>> factor : factors(rest).descendingMap().entrySet()) {
      int term = factor.getKey();
      Node value = term < 0 ? Objects.requireNonNull(terms.get(term)) : signals.apply(term);
      products = lanes.add(products, product(factor.getValue(), value));
    }
    return lanes.add(sum, products);
  }

  private static List<Long> likelyMultiples(List<Form> forms, int which) {
    List<Long> multiples = new ArrayList<>(List.of(forms.get(0).factor(Form.LOW)));
    for (int order = 0; order < ORDERS; order++) {
      if (Ordering.STRICT.get(order).ranks().get(which) == 2) {
        multiples.add(forms.get(order).factor(Form.UPPER_GAP));
      }
    }
    return multiples.stream().filter(times -> times != 0).distinct().toList();
  }

  /** A factor that is given as the set of orders for each of its values, times a node. */
  private Node product(Map<Long, Integer> factor, Node node) {
    if (factor.size() > 2) {
      return lanes.multiply(lanes.lookUp(index, column(factor)), node);
    }
    long usual = factor.containsKey(0L) ? 0 : Collections.min(factor.keySet());
    long other = factor.keySet().stream().filter(value -> value != usual).findFirst().orElse(usual);
    Node mask = Objects.requireNonNull(masks.get(factor.get(other)));
    return usual == 0
        ? lanes.multiply(lanes.and(mask, node), lanes.constant(other))
        : lanes.multiply(compare.choose(mask, lanes.constant(other), lanes.constant(usual)), node);
  }

  /** A factor by {@link #index}; two of the eight never occur. */
  private Column column(Map<Long, Integer> factor) {
    long[] entries = new long[Algebra.SMALL_TABLE];
    Arrays.fill(entries, Collections.min(factor.keySet()));
    factor.forEach(
        (value, set) ->
            IntStream.range(0, ORDERS)
                .filter(order -> (set >> order & 1) == 1)
                .forEach(order -> entries[indexOf[order]] = value));
    return new Column(entries.length, at -> entries[at]);
  }

  /** About how many steps a sum takes. */
  private static int cost(List<Form> forms) {
    return factors(forms).values().stream()
        .mapToInt(factor -> 2 * factor.size() - (factor.containsKey(0L) ? 1 : 0))
        .sum();
  }

  /** For each term and each value of its factor, the set of orders. */
  private static NavigableMap<Integer, Map<Long, Integer>> factors(List<Form> forms) {
    NavigableMap<Integer, Map<Long, Integer>> factors = new TreeMap<>();
    forms.forEach(
        form -> form.factors().keySet().forEach(term -> factors.put(term, new TreeMap<>())));
    factors.forEach(
        (term, sets) -> {
          for (int order = 0; order < ORDERS; order++) {
            sets.merge(forms.get(order).factor(term), 1 << order, Integer::sum);
          }
        });
    return factors;
  }

  private static int ordersWithLess(int a, int b) {
    int set = 0;
    for (int order = 0; order < ORDERS; order++) {
      List<Integer> ranks = Ordering.STRICT.get(order).ranks();
      set |= ranks.get(a) < ranks.get(b) ? 1 << order : 0;
    }
    return set;
  }

  /** Adds the sets that are one operation away from those known, the simplest first. */
  private void combineMasks() {
    List<Map.Entry<Integer, Node>> known = new ArrayList<>(masks.entrySet());
    for (int second = 0; second < known.size(); second++) {
      for (Map.Entry<Integer, Node> a : known.subList(0, second + 1)) {
        Map.Entry<Integer, Node> b = known.get(second);
        for (Kind kind : List.of(Kind.AND, Kind.OR, Kind.XOR)) {
          masks.computeIfAbsent(
              (int) kind.apply(a.getKey(), b.getKey()),
              set -> lanes.apply(kind, a.getValue(), b.getValue()));
        }
      }
    }
  }
}
