package huebit.calibration;

import huebit.calibration.MeasureOptions.Output;
import huebit.calibration.grid.TableText;
import huebit.calibration.measure.HeldOut;
import huebit.calibration.measure.NodeTable;
import huebit.calibration.measure.TableMaker;
import huebit.calibration.pages.TablePage;
import huebit.calibration.scatter.Samples;
import huebit.calibration.scatter.SmoothFit;
import huebit.colorimetry.Lab;
import huebit.colorimetry.Measurements;
import huebit.colorimetry.Measurements.Channels;
import huebit.colorimetry.Measurements.Patch;
import huebit.colorimetry.Xyz;
import huebit.io.BadInputException;
import huebit.io.Progress;
import huebit.model.Design;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A regular table made from the scattered measurements of an RGB or CMY device. Immutable. */
public final class MeasuredTable {
  private final ChartReview review;
  private final MeasureOptions options;
  private final NodeTable table;
  private final List<PatchError> heldOut;

  private MeasuredTable(Measurements chart, MeasureOptions options, Progress progress) {
    this.options = options;
    progress.report("checking the patches", 0, 1);
    review = ChartReview.of(chart);
    Samples samples = Samples.averaging(chart.patches());
    TableMaker maker = new TableMaker(chart.source(), options);
    table = maker.make(samples, progress);
    BiFunction<NodeTable, Patch, Lab> reading = reading(samples);
    Progress testing =
        (task, done, total) -> progress.report("held-out test: " + task, done, total);
    heldOut =
        HeldOut.errors(
            chart,
            rest -> {
              NodeTable partial = maker.make(rest, testing);
              return patch -> reading.apply(partial, patch);
            });
  }

  /**
   * Makes the table from all the patches, and tests its method on held-out ones. Of a CMYK chart,
   * the patches without black are used, as CMY.
   *
   * @throws BadInputException if the patches are too few, coplanar or constant
   */
  public static MeasuredTable of(Measurements chart, MeasureOptions options, Progress progress) {
    return new MeasuredTable(
        chart.channels() == Channels.CMYK ? withoutBlack(chart) : chart, options, progress);
  }

  /** The chart that was used, with its suspect patches and warnings. */
  public ChartReview review() {
    return review;
  }

  /** The options that it was made with. */
  public MeasureOptions options() {
    return options;
  }

  /**
   * How many nodes the patches do not surround. For the smooth method these lack a patch in some
   * octant, or lie inside a chart that covers only the surface.
   */
  public int extrapolatedNodes() {
    return table.extrapolated();
  }

  /**
   * Rows 5, 10, 15 and so on, as predicted by a table made in the same way without them; empty if
   * the other rows are too few. In a chart with many repeats, a row takes its repeats with it.
   * Device values are judged by the smooth model of the whole chart.
   */
  public List<PatchError> heldOut() {
    return heldOut;
  }

  /** The names of the three inputs, then of the three outputs. */
  public List<String> columns() {
    Stream<String> device = review.chart().channels().names().stream();
    return switch (options.output()) {
      case LAB -> Stream.concat(device, Stream.of("L*", "a*", "b*")).toList();
      case XYZ -> Stream.concat(device, Stream.of("XYZ_X", "XYZ_Y", "XYZ_Z")).toList();
      case DEVICE -> Stream.concat(Stream.of("L_code", "a_code", "b_code"), device).toList();
    };
  }

  /** The outputs for three inputs from 0 to 255, interpolated exactly; see {@link Output}. */
  public double[] at(double c0, double c1, double c2) {
    double[] values = table.at(new double[] {c0 / 255, c1 / 255, c2 / 255});
    return Arrays.stream(values).map(value -> value * scale()).toArray();
  }

  /** The table as CSV: a header, then each node's three inputs and three outputs. */
  public String csv() {
    return text(scale(), 1e4);
  }

  /**
   * A circuit that reads the table from {@code u8} inputs. It gives Lab in {@code s7.8}, XYZ in
   * {@code u1.15} with white at Y = 1, or device values in {@code u8}.
   *
   * @throws BadInputException if the name cannot be that of an RTL module
   */
  public Design design(String name) {
    Design.Builder design = Design.builder(name, "u8");
    if (review.chart().channels() == Channels.CMY && options.output() != Output.DEVICE) {
      design.set("input_space", "cmy");
    }
    design
        .stage("lut3d")
        .table(options.output() == Output.XYZ ? text(1, 1e6) : csv())
        .set("nodes", options.nodes())
        .set("span", options.span())
        .set("interpolation", options.interpolation());
    return switch (options.output()) {
      case LAB -> design.set("output", "s7.8").build();
      case XYZ -> design.set("output", "u1.15").build();
      case DEVICE -> design.set("entry", "u8.2").set("output", "u8").build();
    };
  }

  /** Writes the report, as one HTML page with its plots. */
  public void writeReport(Path file) {
    TablePage.of(this).write(file);
  }

  private double scale() {
    return switch (options.output()) {
      case LAB -> 1;
      case XYZ -> 100;
      case DEVICE -> 255;
    };
  }

  private String text(double scale, double precision) {
    double last = options.span() == MeasureOptions.Span.FULL_SCALE ? 255 : 256;
    return TableText.of(
        columns(),
        IntStream.range(0, options.nodes())
            .mapToDouble(i -> i * last / (options.nodes() - 1))
            .toArray(),
        node ->
            Arrays.stream(table.rows()[node])
                .map(value -> Math.rint(value * scale * precision) / precision)
                .toArray());
  }

  /** The colour that a table gives for a patch. */
  private BiFunction<NodeTable, Patch, Lab> reading(Samples samples) {
    return switch (options.output()) {
      case LAB -> (nodes, patch) -> Lab.of(nodes.at(Samples.point(patch)));
      case XYZ -> (nodes, patch) -> Xyz.of(nodes.at(Samples.point(patch))).toLab(Xyz.D50);
      case DEVICE -> {
        SmoothFit judge = SmoothFit.of(samples);
        yield (nodes, patch) ->
            Lab.of(judge.at(nodes.at(TableMaker.encode(patch.color().toArray()))));
      }
    };
  }

  private static Measurements withoutBlack(Measurements chart) {
    List<Patch> patches =
        chart.patches().stream()
            .filter(patch -> patch.device().get(3) == 0)
            .map(p -> new Patch(p.name(), p.line(), p.device().subList(0, 3), p.color()))
            .toList();
    String source = chart.source() + " (K = 0)";
    List<String> warnings = new ArrayList<>(chart.warnings());
    warnings.add(
        chart.source()
            + ": a table has three inputs, so only the "
            + patches.size()
            + " patches without black were used, as CMY; 'table separate' uses all four inks");
    return new Measurements(
        source, Channels.CMY, patches, chart.deviceScale(), chart.colorSource(), warnings);
  }
}
