package huebit.explore.search;

import huebit.explore.Candidate;
import huebit.explore.Candidate.Confirmation;
import huebit.explore.Exploration;
import huebit.explore.ExploreOptions;
import huebit.explore.SweepOptions;
import huebit.explore.cost.SynthesizedCost;
import huebit.explore.farm.FarmSweeps;
import huebit.explore.space.Knob;
import huebit.explore.space.Space;
import huebit.io.BadInputException;
import huebit.io.Progress;
import huebit.model.Design;
import huebit.rtl.Synthesis.Family;
import huebit.rtl.tools.Tool;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;

/** One search or what-if table, from its options to its shortlist. */
public final class Explorer {
  private static final int MAX_ROWS = 1000;

  /** Passing designs that Yosys sees beside the front, since it may rank them otherwise. */
  private static final int RUNNERS_UP = 4;

  private final Design design;
  private final ExploreOptions options;
  private final Figures limits;
  private final Progress progress;
  private final Consumer<String> warnings;

  public Explorer(
      Design design, ExploreOptions options, Progress progress, Consumer<String> warnings) {
    if (!design.circuit().replacedMemories().isEmpty()) {
      throw new BadInputException(
          "explore changes a design's formats, so it needs its numbers, not ROM contents; see rom decode");
    }
    if (options.synthesis()) {
      Tool.YOSYS.require();
    }
    this.design = design;
    this.options = options;
    this.limits = limitsOf(options);
    this.progress = progress;
    this.warnings = warnings;
  }

  public static boolean hasLimit(ExploreOptions options) {
    return !limitsOf(options).equals(Figures.UNLIMITED);
  }

  static Figures limitsOf(ExploreOptions options) {
    double none = Double.POSITIVE_INFINITY;
    return new Figures(
        options.maxError().orElse(none),
        options.maxRms().orElse(none),
        options.maxBias().orElse(none),
        options.maxDeltaE().orElse(none));
  }

  public Exploration search() {
    return search(Search.ENUMERABLE);
  }

  /** A space of more than {@code enumerable} points gets the local search. */
  Exploration search(int enumerable) {
    if (!hasLimit(options)) {
      throw new BadInputException(
          "a search needs a limit, such as --max-error 0.75; --vary makes a table without one");
    }
    Space space = Space.searching(design, options.pins());
    Judge judge = judge(space);
    return inParallel(
        threads -> {
          Search search = new Search(space, judge, threads, enumerable, progress);
          Optional<Candidate> found = search.run();
          List<Integer> closest = search.mostAccurate().orElseThrow(() -> invalid(space));
          List<Candidate> shortlist = new ArrayList<>(found.stream().toList());
          shortlist.addAll(options.synthesis() ? search.runnersUp(RUNNERS_UP) : List.of());
          shortlist.addAll(search.front(judge.isSlow() ? 4 : 10));
          Candidate original = judge.original();
          List<String> obstacles = List.of();
          if (found.isEmpty()) {
            shortlist.addAll(judge.measure(List.of(closest)));
            obstacles = Obstacles.of(space, judge, limits, original, closest);
          }
          List<Candidate> costed = costed(original, shortlist, threads);
          List<Candidate> front = pareto().front(costed.subList(1, costed.size()));
          Optional<Candidate> best = cheapest(front);
          return new Exploration(
              options,
              costed.get(0),
              best,
              front,
              best.isEmpty() ? obstacles : List.of(),
              search.screened(),
              judge.sweeps(),
              search.isEnumerated() && !options.synthesis());
        });
  }

  public Exploration vary(List<String> ranges) {
    if (!options.pins().isEmpty()) {
      throw new BadInputException(
          "--vary changes only the keys that it names, so --pin has no place beside it");
    }
    Space space = Space.varying(design, ranges);
    if (space.size() > MAX_ROWS) {
      throw new BadInputException(
          "these ranges make "
              + Math.round(space.size())
              + " designs, past the limit of "
              + MAX_ROWS);
    }
    space.requireEffect();
    Judge judge = judge(space);
    List<Candidate> rows = judge.measure(space.points());
    List<Candidate> costed = inParallel(threads -> costed(judge.original(), rows, threads));
    List<Candidate> table = costed.subList(1, costed.size());
    return new Exploration(
        options,
        costed.get(0),
        hasLimit(options) ? cheapest(table) : Optional.empty(),
        table,
        List.of(),
        rows.size(),
        judge.sweeps(),
        true);
  }

  private Judge judge(Space space) {
    long inputs = 1L << (3 * design.input().width());
    Confirmation how =
        options
            .confirmation()
            .orElse(
                SweepOptions.DEFAULT.pixelsOf(inputs) == inputs
                    ? Confirmation.SWEEP
                    : Confirmation.BOUND);
    if (how == Confirmation.BOUND && !limits.limitsOnlyMax()) {
      warnings.accept(
          "the derived bound covers only the maximum error, so the other limits are held on a"
              + " sample; --confirm sweep holds them on every input");
    }
    return new Judge(
        space,
        limits,
        options.families().get(0),
        how,
        options.threads(),
        options.slurm().map(slurm -> new FarmSweeps(slurm, progress, warnings)),
        progress);
  }

  /** No point is valid; building one says why. */
  private static BadInputException invalid(Space space) {
    Design built =
        space.design(space.values(space.knobs().stream().map(Knob::nearestOwn).toList()));
    return new BadInputException("the pins leave no valid variant of " + built.name());
  }

  /** The original, then each distinct candidate, with Yosys's counts if they were asked for. */
  private List<Candidate> costed(
      Candidate original, List<Candidate> candidates, ForkJoinPool threads) {
    Map<Map<String, String>, Candidate> distinct = new LinkedHashMap<>();
    candidates.forEach(candidate -> distinct.putIfAbsent(candidate.keys(), candidate));
    List<Candidate> all = new ArrayList<>(List.of(original));
    all.addAll(distinct.values());
    List<Family> families = options.synthesis() ? options.families() : List.of();
    AtomicInteger done = new AtomicInteger();
    List<CompletableFuture<Candidate>> counted =
        all.stream()
            .map(
                candidate ->
                    CompletableFuture.supplyAsync(
                        () -> {
                          Candidate result = SynthesizedCost.added(candidate, families);
                          progress.report("Costing", done.incrementAndGet(), all.size());
                          return result;
                        },
                        threads))
            .toList();
    try {
      return counted.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private Optional<Candidate> cheapest(List<Candidate> candidates) {
    return candidates.stream()
        .filter(candidate -> load(candidate) <= 1)
        .min(pareto().cheapestFirst());
  }

  private Pareto<Candidate> pareto() {
    return new Pareto<>(candidate -> (double) candidate.area(), this::load);
  }

  private double load(Candidate candidate) {
    return Figures.of(candidate).load(limits);
  }

  private <T> T inParallel(Function<ForkJoinPool, T> work) {
    ForkJoinPool threads = new ForkJoinPool(options.threads());
    try {
      return work.apply(threads);
    } finally {
      threads.shutdownNow();
    }
  }
}
