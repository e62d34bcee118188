package huebit.calibration.separate;

import huebit.calibration.grid.Grid;
import huebit.calibration.inks.InkCodes;
import huebit.calibration.inks.InkSolver;
import huebit.colorimetry.Lab;
import huebit.io.Progress;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Finds the inks at the nodes of a separation, and stores them so that the ink limit holds. */
public final class InkTable {
  // Finer grids have too little interpolation error to be worth fitting; they start from this one.
  private static final int MOST_FITTED_NODES = 33;
  private static final int GOALS_PER_NODE = 8;
  private static final int MOST_GOALS = 120_000;

  private final InkCodes codes;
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
    this.codes = new InkCodes(press.range());
    this.solver = press.within(codes.nodeRange());
    this.entrance = entrance;
    this.mapping = mapping;
    this.progress = progress;
  }

  /** The entries, in output codes, one row for each node of the entrance's grid. */
  public double[][] entries(int nodes) {
    double[][] inks = inks(nodes);
    Arrays.parallelSetAll(inks, node -> codes.stored(inks[node]));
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
          .map(arrival -> Arrays.stream(arrival).map(code -> code / entrance.fullScale()).toArray())
          .ifPresent(point -> fit.addGoal(grid.tetrahedral(point), color));
    }
    fit.run(progress);
  }
}
