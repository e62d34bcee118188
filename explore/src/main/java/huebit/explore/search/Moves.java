package huebit.explore.search;

import huebit.explore.space.Knob;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The points near a point. */
record Moves(List<Knob> knobs) {
  /** Starting points, from the original design to the most accurate, which may be too wide. */
  List<List<Integer>> seeds() {
    return IntStream.rangeClosed(0, 4)
        .mapToObj(
            quarter ->
                knobs.stream()
                    .map(
                        knob ->
                            knob.nearestOwn() + (knob.safest() - knob.nearestOwn()) * quarter / 4)
                    .toList())
        .toList();
  }

  /** One knob at every value of a choice, or within {@code reach} steps of an ordered one. */
  List<List<Integer>> along(List<Integer> point, int knob, int reach) {
    int last = knobs.get(knob).values().size() - 1;
    return IntStream.rangeClosed(0, last)
        .filter(
            value ->
                !knobs.get(knob).ordered()
                    || value == last
                    || Math.abs(value - point.get(knob)) <= reach)
        .mapToObj(value -> with(point, knob, value))
        .toList();
  }

  List<List<Integer>> single(List<Integer> point, int reach) {
    return IntStream.range(0, knobs.size())
        .boxed()
        .flatMap(knob -> along(point, knob, reach).stream())
        .toList();
  }

  /** Two knobs at once: one can then give back the error that the other takes. */
  List<List<Integer>> pairs(List<Integer> point, int reach) {
    List<List<Integer>> points = new ArrayList<>();
    for (int first = 0; first < knobs.size(); first++) {
      for (List<Integer> moved : along(point, first, reach)) {
        for (int second = first + 1; second < knobs.size(); second++) {
          points.addAll(along(moved, second, reach));
        }
      }
    }
    return points;
  }

  private static List<Integer> with(List<Integer> point, int knob, int value) {
    List<Integer> moved = new ArrayList<>(point);
    moved.set(knob, value);
    return List.copyOf(moved);
  }
}
