package huebit.explore.search;

import huebit.explore.Candidate;
import huebit.explore.Candidate.Confirmation;
import huebit.explore.Cost;
import huebit.explore.Sweep;
import huebit.explore.SweepOptions;
import huebit.explore.SweepResult;
import huebit.explore.farm.FarmSweeps;
import huebit.explore.search.Pool.Trial;
import huebit.explore.space.Knob;
import huebit.explore.space.Space;
import huebit.io.BadInputException;
import huebit.io.Progress;
import huebit.model.Design;
import huebit.rtl.Synthesis.Family;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives a point its cost and its error: roughly by the screen, or for certain. */
public final class Judge {
  /** Inputs behind the RMS and the bias of a design whose maximum is derived. */
  private static final long SAMPLES = 1 << 18;

  /** A sweep of more inputs than this takes seconds, so the search spares them. */
  private static final long QUICK_SWEEP = 1 << 24;

  private final Space space;
  private final Figures limits;
  private final Family family;
  private final Confirmation confirmation;
  private final SweepOptions options;
  private final Optional<FarmSweeps> farm;
  private final Progress progress;
  private final DerivedBound bound;
  private final boolean slow;

  /** From this sampled error up, the screen does not trouble to derive a bound. */
  private final double hopeless;

  private final Map<List<Integer>, Candidate> confirmed = new HashMap<>();
  private Screen screen;
  private int sweeps;

  public Judge(
      Space space,
      Figures limits,
      Family family,
      Confirmation confirmation,
      int threads,
      Optional<FarmSweeps> farm,
      Progress progress) {
    this.space = space;
    this.limits = limits;
    this.family = family;
    this.confirmation = confirmation;
    this.farm = farm;
    this.progress = progress;
    this.bound = new DerivedBound(space.original());
    boolean colour = Double.isFinite(limits.deltaE());
    SweepOptions lean =
        SweepOptions.DEFAULT
            .withLean(true)
            .withThreads(threads)
            .withCiede2000(colour)
            .withReference(space.original());
    this.options =
        confirmation == Confirmation.SWEEP ? lean.withEveryInput() : lean.withSamples(SAMPLES);
    this.slow =
        colour || options.pixelsOf(1L << (3 * space.original().input().width())) > QUICK_SWEEP;
    boolean byBound = confirmation == Confirmation.BOUND && Double.isFinite(limits.max());
    this.hopeless =
        byBound ? Search.FARTHEST_LOAD * Math.max(limits.max(), boundOf(space.original())) : 0;
    this.screen = Screen.of(space.original(), colour);
  }

  /** How many sweeps were started. */
  public int sweeps() {
    return sweeps;
  }

  /** Whether one sweep takes seconds. */
  public boolean isSlow() {
    return slow;
  }

  /** Confirms points in full, whether they pass or not. An invalid one is an error. */
  public List<Candidate> measure(List<List<Integer>> points) {
    settle(
        points.stream().distinct().filter(point -> !confirmed.containsKey(point)).toList(),
        options);
    return points.stream().map(this::candidate).toList();
  }

  /** The original design itself, confirmed like the others. */
  public Candidate original() {
    Design design = space.original();
    return candidate(design, Map.of(), sweep(List.of(design), options).get(0));
  }

  /** The screen's load for any values of the knobs; infinite if they make no valid design. */
  double load(Map<Knob, Object> values) {
    return build(values).map(this::screenedLoad).orElse(Double.POSITIVE_INFINITY);
  }

  /** Safe to call from several threads, but not during {@link #confirm}. */
  Trial screen(List<Integer> point) {
    return build(space.values(point))
        .map(
            design ->
                new Trial(
                    point,
                    (double) Cost.of(design, family).area(),
                    screenedLoad(design),
                    witnesses()))
        .orElse(new Trial(point, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Trial.FINAL));
  }

  /** Settles whether points pass. A sweep stops at the first input that is over the limit. */
  List<Trial> confirm(List<List<Integer>> points) {
    return settle(
        points, Double.isFinite(limits.max()) ? options.withLimit(limits.max()) : options);
  }

  /** A point that has been confirmed in full. */
  Candidate candidate(List<Integer> point) {
    return Objects.requireNonNull(confirmed.get(point));
  }

  int witnesses() {
    return screen.size();
  }

  int confirmedAtOnce() {
    return farm.map(FarmSweeps::width).orElse(1);
  }

  int failuresPerStep() {
    return confirmedAtOnce() * (slow ? 2 : 12);
  }

  /** How many points a search may screen. A bound takes longer to derive than a screen to run. */
  int screeningBudget() {
    return confirmation == Confirmation.BOUND ? 6000 : 12_000;
  }

  private List<Trial> settle(List<List<Integer>> points, SweepOptions how) {
    List<Design> designs = points.stream().map(point -> space.design(space.values(point))).toList();
    List<SweepResult> results = sweep(designs, how);
    List<Trial> trials = new ArrayList<>();
    for (List<Integer> point : points) {
      SweepResult result = results.get(trials.size());
      Candidate candidate = candidate(designs.get(trials.size()), space.values(point), result);
      if (!result.stopped()) {
        confirmed.put(point, candidate);
      }
      double load = Figures.of(candidate).load(limits);
      if (load > 1) {
        Stream<List<Integer>> colour =
            Stream.ofNullable(result.ciede2000()).map(SweepResult.Difference::worstInput);
        screen =
            screen.with(
                Stream.concat(result.worst().stream().map(SweepResult.Worst::input), colour)
                    .toList());
      }
      trials.add(new Trial(point, (double) candidate.cost().area(), load, Trial.FINAL));
    }
    return trials;
  }

  private List<SweepResult> sweep(List<Design> designs, SweepOptions how) {
    sweeps += designs.size();
    if (farm.isPresent() && !designs.isEmpty()) {
      return farm.get().run(designs, how, 1);
    }
    return designs.stream()
        .map(design -> Sweep.run(design, how, slow ? progress : Progress.NONE))
        .toList();
  }

  private Candidate candidate(Design design, Map<Knob, Object> values, SweepResult result) {
    Figures figures = Figures.of(result);
    if (confirmation == Confirmation.BOUND) {
      // Should the bound ever be wrong, what was seen still counts.
      figures = figures.withMax(Math.max(figures.max(), boundOf(design)));
    }
    Design tidy = space.tidied(design);
    return new Candidate(
        tidy,
        space.describe(tidy, values.keySet()),
        Cost.of(design, family),
        List.of(),
        confirmation,
        figures.max(),
        figures.rms(),
        figures.bias(),
        figures.deltaEIf(limits));
  }

  private double screenedLoad(Design design) {
    Figures figures = screen.look(design);
    boolean byBound = figures.max() < hopeless;
    return figures.withMax(Math.max(figures.max(), byBound ? boundOf(design) : 0)).load(limits);
  }

  private double boundOf(Design design) {
    return Arrays.stream(bound.of(design)).max().orElseThrow();
  }

  private Optional<Design> build(Map<Knob, Object> values) {
    try {
      return Optional.of(space.design(values));
    } catch (BadInputException invalid) {
      return Optional.empty();
    }
  }
}
