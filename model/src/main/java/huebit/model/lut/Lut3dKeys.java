package huebit.model.lut;

import huebit.colorimetry.lut.LutFiles;
import huebit.colorimetry.lut.LutSource;
import huebit.fixedpoint.Format;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Grid;
import huebit.io.text.Numbers;
import huebit.io.text.Words;
import huebit.model.keys.Attachments;
import huebit.model.keys.Keys;
import huebit.model.stage.Resize;
import huebit.model.stage.RoundingPoint;
import huebit.model.stage.Stage;
import huebit.model.stage.StageKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Reads a {@code lut3d} stage from its keys, and brings its table onto the design's grid. */
public final class Lut3dKeys implements StageKind {
  private enum Intent {
    PERCEPTUAL,
    RELATIVE,
    SATURATION,
    ABSOLUTE
  }

  /** A table on the design's own nodes. */
  private record Table(List<Axis> axes, NodeValues values) {}

  @Override
  public String name() {
    return "lut3d";
  }

  @Override
  public List<String> keys() {
    return List.of(
        TABLE,
        "intent",
        "grid",
        "nodes",
        "span",
        "entry",
        "fraction_bits",
        "fraction_rounding",
        "interpolation",
        "lerp.frac",
        "lerp.rounding",
        "output",
        "rounding",
        "overflow");
  }

  @Override
  public Stage read(Keys keys, Context context) {
    Format input = context.input();
    if (input.signed()) {
      throw keys.error(
          "kind",
          "lut3d takes an unsigned input, not "
              + input.withWidth()
              + "; a curve stage before it changes the format");
    }
    Resize resize = Resize.read(keys, input);
    Interpolation interpolation = keys.choice("interpolation", Interpolation.TETRAHEDRAL);
    if (interpolation == Interpolation.TETRAHEDRAL) {
      keys.refuse(
          "lerp", "tetrahedral interpolation has no inner step; it is for trilinear and prism");
    }
    if (keys.has("grid")) {
      keys.refuse("nodes", "grid already gives the nodes");
      keys.refuse("span", "grid already gives the nodes");
    }
    Format output = resize.format();
    // The node past the largest code holds more than full scale in an identity table.
    int spareBits = span(keys) == Axis.Span.POWER_OF_TWO ? 1 : 0;
    Format entry =
        keys.format(
            "entry",
            new Format(output.signed(), output.integerBits() + spareBits, output.fractionBits()));
    int fractionBits = keys.integer("fraction_bits", 0, Signal.MAX_WIDTH - 1, 8);

    String file = context.attachments().name(keys, TABLE);
    Table table =
        LutFiles.reads(context.attachments().path(file))
            ? normalised(keys, context, file, output)
            : own(keys, context, file);
    warnOfBreakpoints(keys, context, table.axes());
    Grid grid =
        Entries.store(
            table.values(),
            entry,
            problem -> context.warnings().accept(keys.warning("entry", problem)));
    return new Lut3d(
        input,
        table.axes(),
        table.values(),
        grid,
        fractionBits,
        keys.rounding("fraction_rounding"),
        interpolation,
        RoundingPoint.read(keys, "lerp"),
        resize);
  }

  private static Table own(Keys keys, Context context, String file) {
    keys.refuse("intent", "only an ICC profile has intents");
    Attachments attachments = context.attachments();
    NodeValues source =
        attachments.once(
            file, "", NodeValues.class, () -> TableCsv.read(() -> attachments.open(file)));

    for (int axis = 0; axis < Grid.AXES; axis++) {
      String where = "axis " + axis + ": ";
      Axis.fault(source.axis(axis), context.input())
          .ifPresent(
              fault -> {
                throw keys.invalid(TABLE, where + fault);
              });
    }
    List<Axis> axes =
        isRegridded(keys)
            ? axes(keys, context.input(), source.axis(0).length)
            : IntStream.range(0, Grid.AXES)
                .mapToObj(
                    axis ->
                        Axis.of(source.axis(axis), context.input())
                            .orElseThrow(
                                () ->
                                    keys.invalid(
                                        TABLE,
                                        "the nodes of axis "
                                            + axis
                                            + " are neither whole codes nor evenly spaced; give nodes or grid to resample it")))
                .toList();
    boolean same =
        IntStream.range(0, Grid.AXES).allMatch(axis -> axes.get(axis).isAt(source.axis(axis)));
    return new Table(
        axes,
        same
            ? source.movedTo(codes(axes))
            : NodeValues.sampled(
                codes(axes),
                source.names(),
                x -> source.interpolate(x, Interpolation.TETRAHEDRAL)));
  }

  private static Table normalised(Keys keys, Context context, String file, Format output) {
    Attachments attachments = context.attachments();
    boolean profile = LutFiles.isProfile(attachments.path(file));
    if (!profile) {
      keys.refuse("intent", "only an ICC profile has intents");
    }
    String intent = Words.of(keys.choice("intent", Intent.PERCEPTUAL));
    LutSource source =
        attachments.once(
            file, intent, LutSource.class, () -> LutFiles.read(attachments.path(file), intent));
    source.warnings().forEach(context.warnings());
    List<Axis> axes = axes(keys, context.input(), source.nodes());
    double inputScale = (double) context.input().fullScale();
    double outputScale = output.value(output.fullScale());
    UnaryOperator<double[]> exact =
        x ->
            Arrays.stream(source.sample(x[0] / inputScale, x[1] / inputScale, x[2] / inputScale))
                .map(value -> value * outputScale)
                .toArray();
    NodeValues values = NodeValues.sampled(codes(axes), source.outputNames(), exact);
    if (!profile && !isRegridded(keys)) {
      warnOfLostBends(
          keys, context, values.largestDistance(exact, output) / output.value(1), source.nodes());
    }
    return new Table(axes, values);
  }

  /** No error figure shows this loss, since the reference has the resampled table too. */
  private static void warnOfLostBends(Keys keys, Context context, double codes, int nodes) {
    if (codes > 0.5) {
      context
          .warnings()
          .accept(
              keys.warning(
                  TABLE,
                  ("the file's domain, shaper or other steps bend between its "
                          + nodes
                          + " nodes an axis, so the table is ")
                      + (Numbers.fixed(codes, 1)
                          + " codes or more off in places; set nodes to a larger number")));
    }
  }

  private static boolean isRegridded(Keys keys) {
    return keys.has("grid") || keys.has("nodes") || keys.has("span");
  }

  private static List<Axis> axes(Keys keys, Format input, int ownNodes) {
    if (!keys.has("grid")) {
      int nodes = keys.integer("nodes", Axis.MIN_NODES, Axis.MAX_NODES, ownNodes);
      return Collections.nCopies(Grid.AXES, Axis.even(nodes, span(keys), input));
    }
    Object grid = keys.require("grid", "node codes");
    List<?> lists =
        grid instanceof List<?> list && list.size() == Grid.AXES && list.get(0) instanceof List
            ? list
            : Collections.nCopies(Grid.AXES, grid);
    return lists.stream().map(list -> axis(keys, list, input)).toList();
  }

  private static Axis axis(Keys keys, Object typed, Format input) {
    if (!(typed instanceof List<?> list)
        || !list.stream()
            .allMatch(item -> item instanceof Number n && Double.isFinite(n.doubleValue()))) {
      throw keys.invalid("grid", "one list of node codes, or three such lists, are due");
    }
    double[] codes = list.stream().mapToDouble(item -> ((Number) item).doubleValue()).toArray();
    Axis.fault(codes, input)
        .ifPresent(
            fault -> {
              throw keys.invalid("grid", fault);
            });
    return Axis.of(codes, input)
        .orElseThrow(() -> keys.invalid("grid", "node codes are whole numbers"));
  }

  private static Axis.Span span(Keys keys) {
    return keys.has("grid") ? Axis.Span.FULL_SCALE : keys.choice("span", Axis.Span.FULL_SCALE);
  }

  private static double[][] codes(List<Axis> axes) {
    return axes.stream().map(Axis::codes).toArray(double[][]::new);
  }

  private static void warnOfBreakpoints(Keys keys, Context context, List<Axis> axes) {
    Map<Long, List<String>> lacking = new TreeMap<>();
    for (int axis = 0; axis < Grid.AXES && context.previous().isPresent(); axis++) {
      OptionalLong code = context.previous().get().breakpoint(axis);
      if (code.isPresent() && !axes.get(axis).hasNodeAt(code.getAsLong())) {
        lacking
            .computeIfAbsent(code.getAsLong(), unseen -> new ArrayList<>())
            .add(Integer.toString(axis));
      }
    }
    lacking.forEach(
        (code, where) ->
            context
                .warnings()
                .accept(
                    keys.warning(
                        "grid",
                        "the toe before this table has its breakpoint at code "
                            + code
                            + ", which is no node on axis "
                            + Words.either(where)
                            + "; colours near it are interpolated across the bend. Add "
                            + code
                            + " to grid")));
  }
}
