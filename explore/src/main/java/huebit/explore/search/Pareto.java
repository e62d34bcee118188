package huebit.explore.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Weighs things by their cost and their error. */
record Pareto<T>(ToDoubleFunction<T> cost, ToDoubleFunction<T> error) {
  /** Of equally cheap ones, the more accurate comes first. */
  Comparator<T> cheapestFirst() {
    return Comparator.comparingDouble(cost).thenComparingDouble(error);
  }

  /** Those that are more accurate than all before them in that order. */
  List<T> front(Collection<T> all) {
    List<T> front = new ArrayList<>();
    double least = Double.POSITIVE_INFINITY;
    for (T next : all.stream().sorted(cheapestFirst()).toList()) {
      if (error.applyAsDouble(next) < least) {
        least = error.applyAsDouble(next);
        front.add(next);
      }
    }
    return front;
  }
}
