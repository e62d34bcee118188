package huebit.explore.space;

import huebit.fixedpoint.Format;
import huebit.io.BadInputException;
import huebit.io.text.Words;
import huebit.model.circuit.DesignFile;
import huebit.model.circuit.Link;
import huebit.model.lut.Axis;
import huebit.model.lut.Lut3d;
import huebit.model.lut.TableCsv;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A stage's table for another input width, node count or span. */
final class TableVariant {
  /** What decides where a table's nodes lie. */
  record Shape(int stage, Format input, int nodes, Axis.Span span) {
    static Shape of(int stage, Lut3d lut, Format input, Map<String, Object> keys) {
      long most = lut.axes().stream().mapToLong(Axis::nodes).max().orElseThrow();
      long nodes = (Long) keys.getOrDefault("nodes", most);
      if (nodes < Axis.MIN_NODES || nodes > Axis.MAX_NODES) {
        throw new BadInputException(
            "nodes = " + nodes + ": " + Axis.MIN_NODES + " to " + Axis.MAX_NODES + " are allowed");
      }
      Object span = keys.getOrDefault("span", Words.of(spanOf(lut)));
      return new Shape(
          stage,
          input,
          (int) nodes,
          span.equals(Words.of(Axis.Span.FULL_SCALE))
              ? Axis.Span.FULL_SCALE
              : Axis.Span.POWER_OF_TWO);
    }
  }

  /** One axis: the nodes' codes, and the codes of the original input at which they get values. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  private record Nodes(double[] codes, double[] sources) {}

  private final Lut3d lut;
  private final Shape shape;
  private final Optional<String> text;
  private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();

  TableVariant(List<Link> links, Shape shape) {
    this.lut = (Lut3d) links.get(shape.stage()).stage();
    this.shape = shape;
    if (shape.equals(Shape.of(shape.stage(), lut, lut.input(), Map.of()))) {
      text = Optional.empty();
      int channels = lut.values().names().size();
      IntStream.range(0, lut.entries().flat().depth() * channels)
          .forEach(i -> values.accept(lut.values().value(i / channels, i % channels)));
      return;
    }
    List<Nodes> axes =
        IntStream.range(0, 3)
            .mapToObj(
                axis ->
                    nodes(
                        lut.axes().get(axis),
                        shape.stage() == 0
                            ? OptionalLong.empty()
                            : links.get(shape.stage() - 1).stage().breakpoint(axis)))
            .toList();
    List<String> header =
        Stream.concat(Stream.of("in0", "in1", "in2"), lut.values().names().stream()).toList();
    text =
        Optional.of(
            TableCsv.text(
                header,
                axes.stream().map(Nodes::codes).toArray(double[][]::new),
                codes -> sample(axes, codes)));
  }

  static Axis.Span spanOf(Lut3d lut) {
    Axis axis = lut.axes().get(0);
    return axis.code(axis.nodes() - 1) > (double) lut.input().maxCode()
        ? Axis.Span.POWER_OF_TWO
        : Axis.Span.FULL_SCALE;
  }

  /** The range of the table's values. */
  DoubleSummaryStatistics values() {
    return values;
  }

  DesignFile applyTo(DesignFile file) {
    return text.map(
            csv ->
                file.withTable(shape.stage(), csv)
                    .edit(
                        shape.stage(),
                        keys -> keys.without("grid").without("nodes").without("span")))
        .orElse(file);
  }

  private double[] sample(List<Nodes> axes, double[] codes) {
    double[] source = new double[3];
    Arrays.setAll(
        source,
        axis -> axes.get(axis).sources()[Arrays.binarySearch(axes.get(axis).codes(), codes[axis])]);
    double[] result = lut.values().interpolate(source, lut.interpolation());
    Arrays.stream(result).forEach(values);
    return result;
  }

  private Nodes nodes(Axis axis, OptionalLong breakpoint) {
    double scale = (double) shape.input().maxCode() / (double) lut.input().maxCode();
    if (lut.axes().stream().allMatch(Axis::isEven)) {
      double[] codes = Axis.even(shape.nodes(), shape.span(), shape.input()).codes();
      boolean sameNodes = shape.nodes() == axis.nodes() && shape.span() == spanOf(lut);
      return new Nodes(
          codes,
          sameNodes ? axis.codes() : Arrays.stream(codes).map(code -> code / scale).toArray());
    }
    // An uneven grid was chosen with care, so it is only thinned, and keeps a toe's breakpoint.
    int count = Math.min(shape.nodes(), axis.nodes());
    double[] sources = new double[count];
    Arrays.setAll(
        sources, k -> axis.code((int) Math.round(k * (axis.nodes() - 1.0) / (count - 1))));
    if (breakpoint.isPresent() && axis.hasNodeAt(breakpoint.getAsLong()) && count > 2) {
      double bend = (double) breakpoint.getAsLong();
      sources[
              IntStream.range(1, count - 1)
                  .boxed()
                  .min(Comparator.comparingDouble(k -> Math.abs(sources[k] - bend)))
                  .orElseThrow()] =
          bend;
    }
    double[] codes =
        Arrays.stream(sources)
            .map(code -> Math.min(Math.rint(code * scale), (double) shape.input().maxCode() + 1))
            .toArray();
    if (Arrays.stream(codes).distinct().count() < count) {
      throw new BadInputException(
          "the table's nodes lie too close together for an input of " + shape.input().withWidth());
    }
    return new Nodes(codes, sources);
  }
}
