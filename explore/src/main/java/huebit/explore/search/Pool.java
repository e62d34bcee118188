package huebit.explore.search;

import huebit.explore.space.Space;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.LongConsumer;

/** Every point that a search has looked at, with what is known of it. */
final class Pool {
  /**
   * What is known of one point.
   *
   * @param load its error as a share of the limit, so 1 or less passes; infinite if it is invalid
   * @param witnesses how many known-bad inputs it was screened on; {@link #FINAL} once confirmed
   */
  record Trial(List<Integer> point, double area, double load, int witnesses) {
    static final int FINAL = Integer.MAX_VALUE;

    boolean isValid() {
      return Double.isFinite(load);
    }
  }

  private static final Pareto<Trial> PARETO = new Pareto<>(Trial::area, Trial::load);

  private final Space space;
  private final Judge judge;
  private final ForkJoinPool threads;
  private final LongConsumer onGrowth;
  private final Map<List<Integer>, Trial> trials = new LinkedHashMap<>();

  Pool(Space space, Judge judge, ForkJoinPool threads, LongConsumer onGrowth) {
    this.space = space;
    this.judge = judge;
    this.threads = threads;
    this.onGrowth = onGrowth;
  }

  int size() {
    return trials.size();
  }

  /** The trials of these points, screening the new ones. */
  List<Trial> visit(List<List<Integer>> points) {
    List<List<Integer>> canonical = points.stream().map(space::canonical).distinct().toList();
    screen(canonical.stream().filter(point -> !trials.containsKey(point)).toList());
    return canonical.stream().map(trials::get).toList();
  }

  /** Screens these points, again if they are known. The order of the results is that given. */
  void screen(List<List<Integer>> points) {
    threads
        .submit(() -> points.parallelStream().map(judge::screen).toList())
        .join()
        .forEach(this::put);
    onGrowth.accept(trials.size());
  }

  void put(Trial trial) {
    trials.put(trial.point(), trial);
  }

  /** The trials within a load, cheapest first. */
  List<Trial> within(double load) {
    return trials.values().stream()
        .filter(trial -> trial.isValid() && trial.load() <= load)
        .sorted(PARETO.cheapestFirst())
        .toList();
  }

  Optional<Trial> mostAccurate() {
    List<Trial> front = front();
    return front.isEmpty() ? Optional.empty() : Optional.of(front.get(front.size() - 1));
  }

  /** The trials than which none is both cheaper and more accurate, cheapest first. */
  List<Trial> front() {
    return PARETO.front(trials.values());
  }
}
