package huebit.calibration.measure;

import huebit.calibration.MeasureOptions;
import huebit.calibration.MeasureOptions.Output;
import huebit.calibration.enclose.Enclosures;
import huebit.calibration.enclose.Layers;
import huebit.calibration.grid.Bounds;
import huebit.calibration.grid.Grid;
import huebit.calibration.grid.NodeFit;
import huebit.calibration.grid.SplineField;
import huebit.calibration.inks.InkSolver;
import huebit.calibration.scatter.Samples;
import huebit.calibration.scatter.SmoothFit;
import huebit.calibration.scatter.Spread;
import huebit.colorimetry.Lab;
import huebit.colorimetry.Xyz;
import huebit.io.BadInputException;
import huebit.io.Progress;
import huebit.io.text.Words;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Fills a grid from a device's samples by any of the methods. Device values, and Lab where it is
 * the input, run from 0 to 1 here; so does XYZ.
 */
public final class TableMaker {
  private static final int SPLINE_NODES = 40_000;

  private final String source;
  private final MeasureOptions options;
  private final Grid grid;
  private final boolean inverse;

  public TableMaker(String source, MeasureOptions options) {
    this.source = source;
    this.options = options;
    this.inverse = options.output() == Output.DEVICE;
    double last = options.span() == MeasureOptions.Span.FULL_SCALE ? 1 : 256.0 / 255;
    this.grid = Grid.even(options.nodes(), last);
  }

  /** Lab as the 8-bit codes of ICC profiles, over 255. */
  public static double[] encode(double[] lab) {
    return new double[] {lab[0] / 100, (lab[1] + 128) / 255, (lab[2] + 128) / 255};
  }

  public NodeTable make(Samples samples, Progress progress) {
    Samples scattered =
        inverse
            ? new Samples(
                each(samples.values(), TableMaker::encode), samples.points(), samples.weights())
            : samples;
    if (inverse && Spread.isFlat(scattered.points())) {
      throw BadInputException.in(
          source, "the measured colours are coplanar, so device values do not follow from them");
    }
    return switch (options.method()) {
      case SMOOTH -> smooth(samples, scattered.points(), progress);
      case OCTANT -> enclosed(scattered, Enclosures::octant, progress);
      case TETRA -> enclosed(scattered, Enclosures::tetra, progress);
      case OCTANT_COARSE -> enclosed(scattered, Enclosures::octantCoarse, progress);
      case TETRA_SAMPLES -> enclosed(scattered, Enclosures::tetraSamples, progress);
    };
  }

  /** The nodes are fitted to the smooth model, not to the patches, so noise stays out of them. */
  private NodeTable smooth(Samples samples, double[][] inputs, Progress progress) {
    progress.report("fitting the device", 0, 1);
    UnaryOperator<double[]> fit = SmoothFit.of(samples)::at;
    // Splines cost as much to set up as this many nodes do without them.
    boolean manyPoints = grid.size() + samples.size() > SPLINE_NODES;
    UnaryOperator<double[]> model = manyPoints ? new SplineField(3, fit)::at : fit;
    UnaryOperator<double[]> function;
    if (inverse) {
      InkSolver solver = new InkSolver(new SplineField(3, model));
      function =
          at -> solver.solve(new double[] {100 * at[0], 255 * at[1] - 128, 255 * at[2] - 128});
    } else {
      function = at -> stored(model.apply(at));
    }
    double[][] rows = grid.fill("filling the table", progress, n -> function.apply(grid.point(n)));
    NodeTable table = new NodeTable(grid, options.interpolation(), rows, unmeasured(inputs));
    double[][] colors = each(samples.points(), model);
    double[][] places = inverse ? each(colors, TableMaker::encode) : samples.points();
    NodeFit.refine(
        rows,
        Arrays.stream(places).map(table::blend).toList(),
        inverse ? samples.points() : each(colors, this::stored),
        bounds(samples));
    return table;
  }

  private NodeTable enclosed(
      Samples samples, Function<Enclosures, double[][]> method, Progress progress) {
    double[][] rows = method.apply(new Enclosures(samples, grid, options.skipNear(), progress));
    int empty = (int) Arrays.stream(rows).filter(row -> row.length == 0).count();
    if (!Layers.extrapolate(grid, rows)) {
      throw BadInputException.in(
          source,
          "the "
              + Words.of(options.method())
              + " method fills only "
              + (rows.length - empty)
              + " of "
              + rows.length
              + " nodes, too few to extrapolate the rest; use more nodes or the smooth method");
    }
    Arrays.setAll(rows, node -> stored(rows[node]));
    bounds(samples).clip(rows);
    return new NodeTable(grid, options.interpolation(), rows, empty);
  }

  private int unmeasured(double[][] inputs) {
    // The node at 256 stands in for code 255.
    Grid whole = Grid.even(grid.side(), 1);
    BitSet measured = Coverage.surrounded(whole, inputs);
    boolean hollow = Coverage.isSurfaceOnly(inputs);
    return grid.size()
        - (int)
            measured.stream().filter(n -> !hollow || Coverage.isOnSurface(whole.point(n))).count();
  }

  private double[] stored(double[] values) {
    return options.output() == Output.XYZ ? Lab.of(values).toXyz(Xyz.D50).toArray() : values;
  }

  /** The usual range of the values, widened where the patches themselves leave it. */
  private Bounds bounds(Samples samples) {
    if (inverse) {
      return new Bounds(new double[] {0, 0, 0}, new double[] {1, 1, 1});
    }
    boolean lab = options.output() == Output.LAB;
    double[] low = lab ? new double[] {0, -128, -128} : new double[3];
    double[] high = lab ? new double[] {100, 127, 127} : new double[] {1.25, 1.25, 1.25};
    for (double[] values : each(samples.values(), this::stored)) {
      Arrays.setAll(low, c -> Math.min(low[c], values[c]));
      Arrays.setAll(high, c -> Math.max(high[c], values[c]));
    }
    return new Bounds(low, high);
  }

  private static double[][] each(double[][] rows, UnaryOperator<double[]> function) {
    return Arrays.stream(rows).map(function).toArray(double[][]::new);
  }
}
