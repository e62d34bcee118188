package huebit.calibration.separate;

import huebit.calibration.grid.Grid;
import huebit.calibration.inks.InkRange;
import huebit.calibration.inks.InkSolver;
import huebit.colorimetry.Lab;
import huebit.io.Progress;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Finds the inks at the nodes of a separation, and stores them so that the ink limit holds. */
public final class InkTable {
  /** Two bits more than the output has. */
  public static final String ENTRY = "u8.2";

  private static final int ENTRY_STEPS = 4;
  // Finer grids have too little interpolation error to be worth fitting; they start from this one.
  private static final int MOST_FITTED_NODES = 33;
  private static final int GOALS_PER_NODE = 8;
  private static final int MOST_GOALS = 120_000;

  private final InkSolver solver;
  private final Entrance entrance;
  private final Optional<UnaryOperator<Lab>> mapping;
  private final Progress progress;

  /**
   * For one press and one input.
   *
   * @param mapping applied to each node's colour; without one, printable colours are kept
   */
  public InkTable(
      InkSolver press, Entrance entrance, Optional<UnaryOperator<Lab>> mapping, Progress progress) {
    this.solver = press.within(nodeRange(press.range()));
    this.entrance = entrance;
    this.mapping = mapping;
    this.progress = progress;
  }

  /** The largest sum of four output codes that is within a limit, where 3 stands for 300%. */
  static int limitInCodes(double limit) {
    return (int) Math.floor(limit * 255 + 1e-9);
  }

  /**
   * Interpolation is an exact weighted mean, so its inks add up to no more than some node's do.
   * Rounding then adds at most a half to each of the four. The sum of the codes is whole, so it is
   * within a limit L if every node's sum is below L - 1. A channel's own bound need only be whole.
   */
  private static InkRange nodeRange(InkRange range) {
    double[] most = new double[4];
    Arrays.setAll(most, k -> limitInCodes(range.most(k)) / 255.0);
    boolean binds = Arrays.stream(most).sum() > range.limit();
    double limit = (limitInCodes(range.limit()) - 1 - 1.0 / ENTRY_STEPS) / 255;
    return new InkRange(most, binds ? limit : range.limit());
  }

  /** The most that the four output codes of any input can add up to, by the same argument. */
  public static int mostCodes(double[][] entries) {
    double heaviest =
        Arrays.stream(entries).mapToDouble(row -> Arrays.stream(row).sum()).max().orElseThrow();
    int eachAtItsMost =
        IntStream.range(0, 4)
            .map(
                k ->
                    (int)
                        Math.round(
                            Arrays.stream(entries).mapToDouble(row -> row[k]).max().orElseThrow()))
            .sum();
    return Math.min(eachAtItsMost, (int) Math.floor(heaviest + 2));
  }

  /** The entries, in output codes, one row for each node of the entrance's grid. */
  public double[][] entries(int nodes) {
    double[][] inks = inks(nodes);
    Arrays.parallelSetAll(inks, node -> stored(inks[node]));
    return inks;
  }

  private double[][] inks(int nodes) {
    Grid grid = entrance.grid(nodes);
    double[] axis = entrance.axis(nodes);
    double[][] inks;
    if (nodes > MOST_FITTED_NODES) {
      double[][] coarse = inks(MOST_FITTED_NODES);
      Grid coarseGrid = entrance.grid(MOST_FITTED_NODES);
      inks =
          grid.fill(
              "solving the finer grid",
              progress,
              node ->
                  solver.polish(
                      target(grid, axis, node),
                      coarseGrid.tetrahedral(grid.point(node)).of(coarse)));
    } else {
      inks =
          grid.fill("solving for inks", progress, node -> solver.solve(target(grid, axis, node)));
    }
    inks[inks.length - 1] = new double[4];
    if (nodes <= MOST_FITTED_NODES) {
      refine(grid, inks);
    }
    return inks;
  }

  private double[] target(Grid grid, double[] axis, int node) {
    Lab color =
        entrance.colorAt(
            IntStream.range(0, 3).mapToDouble(k -> axis[grid.index(node, k)]).toArray());
    return mapping.map(map -> map.apply(color)).orElse(color).toArray();
  }

  private void refine(Grid grid, double[][] inks) {
    InkFit fit = new InkFit(solver.model(), solver.range(), grid, inks);
    int goals = mapping.isPresent() ? 0 : Math.min(MOST_GOALS, GOALS_PER_NODE * grid.size());
    for (Lab color : Printables.of(solver, 1, goals)) {
      entrance
          .inputOf(color)
          .map(entrance::arrival)
          .map(codes -> Arrays.stream(codes).map(code -> code / entrance.fullScale()).toArray())
          .ifPresent(point -> fit.addGoal(grid.tetrahedral(point), color));
    }
    fit.run(progress);
  }

  /** The nearest entries whose sum is still within the limit. */
  private double[] stored(double[] inks) {
    double[] steps = Arrays.stream(inks).map(ink -> Math.rint(ink * 255 * ENTRY_STEPS)).toArray();
    double most = Math.floor(solver.range().limit() * 255 * ENTRY_STEPS + 1e-6);
    while (Arrays.stream(steps).sum() > most) {
      steps[IntStream.range(0, 4).reduce(0, (a, b) -> steps[b] > steps[a] ? b : a)]--;
    }
    return Arrays.stream(steps).map(step -> step / ENTRY_STEPS).toArray();
  }
}
