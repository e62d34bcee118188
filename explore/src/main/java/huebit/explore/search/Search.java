package huebit.explore.search;

import huebit.explore.Candidate;
import huebit.explore.search.Pool.Trial;
import huebit.explore.space.Space;
import huebit.io.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;

/**
 * Finds the cheapest point that passes. Points are screened on a few thousand inputs, which can
 * only understate their error; the cheapest that survives is confirmed on all inputs, and if it
 * fails, the input that showed it joins the screen. Budgets count points, never time, so the result
 * is the same on any machine.
 */
public final class Search {
  /** A space of up to this many points is screened whole, so its optimum is certain. */
  public static final int ENUMERABLE = 5000;

  /** Points with more than this many times the allowed error are of no interest. */
  static final double FARTHEST_LOAD = 4;

  private static final int MAX_POLISHES = 8;
  private static final int RESCREENED_AT_ONCE = 16;

  private final Space space;
  private final Judge judge;
  private final Moves moves;
  private final Pool pool;
  private final boolean enumerated;
  private final int budget;
  private int rejected;

  /** {@code enumerable} is the largest space to screen whole. */
  public Search(Space space, Judge judge, ForkJoinPool threads, int enumerable, Progress progress) {
    this.space = space;
    this.judge = judge;
    this.moves = new Moves(space.knobs());
    this.enumerated = space.size() <= enumerable;
    this.budget = enumerated ? (int) space.size() : judge.screeningBudget();
    this.pool =
        new Pool(
            space,
            judge,
            threads,
            done -> progress.report("Searching", Math.min(done, budget), budget));
  }

  /** The cheapest confirmed point, if any passes. */
  public Optional<Candidate> run() {
    if (enumerated) {
      pool.screen(space.points().stream().map(space::canonical).distinct().toList());
      return confirmCheapest().map(best -> judge.candidate(best.point()));
    }
    traceFront();
    widenFront(budget / 2);
    Optional<Trial> best = confirmCheapest();
    Set<List<Integer>> polished = new HashSet<>();
    while (polished.size() < MAX_POLISHES && (polished.isEmpty() || pool.size() < budget)) {
      Optional<Trial> centre = best.or(pool::mostAccurate);
      if (centre.isEmpty() || !polished.add(centre.get().point())) {
        break;
      }
      pool.visit(moves.pairs(centre.get().point(), space.knobs().size() > 10 ? 1 : 2));
      best = confirmCheapest();
    }
    return best.map(trial -> judge.candidate(trial.point()));
  }

  public boolean isEnumerated() {
    return enumerated;
  }

  public int screened() {
    return pool.size();
  }

  /** Up to {@code count} points of the screened front, spread over it, each confirmed in full. */
  public List<Candidate> front(int count) {
    List<Trial> all = pool.front();
    double least = all.isEmpty() ? 0 : all.get(all.size() - 1).load();
    List<Trial> near =
        all.stream().filter(trial -> trial.load() <= FARTHEST_LOAD * Math.max(1, least)).toList();
    // The front's accurate end is long and flat: a hundredth less error can double the cost.
    Set<Trial> picked = new LinkedHashSet<>();
    for (int i = 0; i < count && !near.isEmpty(); i++) {
      double share = Math.pow(i / (count - 1.0), 2);
      double load = i == 0 ? least * 1.001 : least + share * (near.get(0).load() - least);
      picked.add(
          near.stream()
              .filter(trial -> trial.load() <= load)
              .findFirst()
              .orElse(near.get(near.size() - 1)));
    }
    return judge.measure(picked.stream().map(Trial::point).toList());
  }

  /** Further passing points, cheapest first, for a cost that is measured rather than modelled. */
  public List<Candidate> runnersUp(int count) {
    List<Trial> passed = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double floor = passed.isEmpty() ? 0 : passed.get(i - 1).area() * 1.005;
      Optional<Trial> next = confirmCheapest(floor);
      if (next.isEmpty()) {
        break;
      }
      passed.add(next.get());
    }
    return passed.stream().map(trial -> judge.candidate(trial.point())).toList();
  }

  /** The point with the least error that was seen. */
  public Optional<List<Integer>> mostAccurate() {
    return pool.mostAccurate().map(Trial::point);
  }

  /** Minimises log(area) + price x load, one knob at a time, as the price of error falls. */
  private void traceFront() {
    pool.visit(moves.seeds());
    Optional<Trial> start = pool.mostAccurate();
    if (start.isEmpty()) {
      return;
    }
    Trial current = start.get();
    double farthest = FARTHEST_LOAD * Math.max(1, current.load());
    for (double price = 16 / Math.max(1e-3, current.load());
        price > 0.01 && current.load() < farthest && pool.size() < budget / 2;
        price *= 0.55) {
      double weight = price;
      Comparator<Trial> better =
          Comparator.comparingDouble(trial -> Math.log(trial.area()) + weight * trial.load());
      for (Trial before = null; !current.equals(before); ) {
        before = current;
        for (int knob = 0; knob < space.knobs().size(); knob++) {
          Trial best =
              pool.visit(moves.along(current.point(), knob, 3)).stream()
                  .filter(Trial::isValid)
                  .min(better)
                  .orElse(current);
          current = better.compare(best, current) < 0 ? best : current;
        }
      }
    }
  }

  /** Looks around each point of the front, those nearest the limit first. */
  private void widenFront(int points) {
    Set<List<Integer>> expanded = new HashSet<>();
    for (int end = pool.size() + points / 2; pool.size() < end; ) {
      Optional<Trial> next =
          pool.front().stream()
              .filter(trial -> !expanded.contains(trial.point()))
              .min(Comparator.comparingDouble(trial -> Math.abs(trial.load() - 1)));
      if (next.isEmpty()) {
        return;
      }
      expanded.add(next.get().point());
      pool.visit(moves.single(next.get().point(), 2));
    }
  }

  private Optional<Trial> confirmCheapest() {
    return confirmCheapest(0);
  }

  private Optional<Trial> confirmCheapest(double leastArea) {
    while (true) {
      // Where sweeps keep failing, the screen is too hopeful; a margin saves the sweeps' time.
      int steps = rejected / judge.failuresPerStep();
      double hopeful = enumerated ? 1 : 1 - 0.01 * steps;
      List<Trial> queue =
          pool.within(1).stream()
              .filter(
                  t ->
                      t.area() >= leastArea
                          && (t.witnesses() == Trial.FINAL || t.load() <= hopeful))
              .toList();
      if (queue.isEmpty()) {
        queue =
            pool.within(1).stream()
                .filter(t -> t.area() >= leastArea)
                .min(Comparator.comparingDouble(Trial::load))
                .stream()
                .toList();
      }
      if (queue.isEmpty() || queue.get(0).witnesses() == Trial.FINAL) {
        return queue.stream().findFirst();
      }
      List<List<Integer>> stale =
          head(queue, Math.max(RESCREENED_AT_ONCE, judge.confirmedAtOnce()), judge.witnesses());
      if (stale.contains(queue.get(0).point())) {
        pool.screen(stale);
        continue;
      }
      for (Trial verdict : judge.confirm(head(queue, judge.confirmedAtOnce(), Trial.FINAL))) {
        pool.put(verdict);
        rejected += verdict.load() > 1 ? 1 : 0;
      }
    }
  }

  /** The first points of a queue that were judged on fewer than {@code witnesses} inputs. */
  private static List<List<Integer>> head(List<Trial> queue, int count, int witnesses) {
    return IntStream.range(0, Math.min(count, queue.size()))
        .mapToObj(queue::get)
        .takeWhile(trial -> trial.witnesses() != Trial.FINAL)
        .filter(trial -> trial.witnesses() < witnesses)
        .map(Trial::point)
        .toList();
  }
}
