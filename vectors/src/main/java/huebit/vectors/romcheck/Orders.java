package huebit.vectors.romcheck;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The orders in which channels or axes are mistaken for one another. */
public final class Orders {
  private static final int ALL_UP_TO = 4;

  private Orders() {}

  /** The natural order first; then every other or, of many things, swaps, turns and the reverse. */
  public static List<List<Integer>> of(int size) {
    List<Integer> natural = IntStream.range(0, size).boxed().toList();
    Set<List<Integer>> orders = new LinkedHashSet<>(List.of(natural));
    for (int swaps = size <= ALL_UP_TO ? size - 1 : 1; swaps > 0; swaps--) {
      for (List<Integer> order : List.copyOf(orders)) {
        for (int pair = 0; pair < size * size; pair++) {
          List<Integer> swapped = new ArrayList<>(order);
          Collections.swap(swapped, pair / size, pair % size);
          orders.add(swapped);
        }
      }
    }
    orders.add(natural.stream().map(i -> size - 1 - i).toList());
    natural.forEach(turn -> orders.add(natural.stream().map(i -> (i + turn) % size).toList()));
    return List.copyOf(orders);
  }

  /** All but the natural order. */
  public static List<List<Integer>> others(int size) {
    List<List<Integer>> orders = of(size);
    return orders.subList(1, orders.size());
  }
}
