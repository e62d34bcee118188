package huebit.model.lut;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.graph.Arithmetic;
import huebit.fixedpoint.graph.GraphBuilder;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Field;
import huebit.fixedpoint.memory.Meaning;
import huebit.fixedpoint.memory.Memory;
import huebit.fixedpoint.memory.Range;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Finds, on one axis, an input's cell and its fraction of the way across. It takes the cheapest
 * exact way: bit slices, a small ROM, or a binary search and a long division.
 */
final class Locator {
  /** A cell's number and the fraction, from 0 to 1. */
  record Position(Signal cell, Signal fraction) {}

  /** Above this input width, a ROM with a word for each code costs more than the arithmetic. */
  private static final int MAX_ROM_INPUT_BITS = 10;

  private static final String KEY = "fraction_rounding";

  private final Lut3d stage;
  private final int index;
  private final Axis axis;

  Locator(Lut3d stage, int index) {
    this.stage = stage;
    this.index = index;
    this.axis = stage.axes().get(index);
  }

  Position locate(GraphBuilder graph, Signal input) {
    Signal x = input.withPoint(0);
    boolean slices =
        axis.isEven()
            && axis.denominator() == 1
            && Long.bitCount(axis.width(0)) == 1
            && axis.start(axis.nodes() - 1) > stage.input().maxCode();
    Position found =
        slices
            ? sliced(x)
            : stage.input().width() <= MAX_ROM_INPUT_BITS ? lookedUp(graph, x) : divided(graph, x);
    return new Position(found.cell().named("cell" + index), found.fraction().named("f" + index));
  }

  long fraction(long code) {
    return stage.fraction(index, code, stage.fractionRounding());
  }

  double exactFraction(long code) {
    int cell = axis.cell(code);
    return (double) (code * axis.denominator() - axis.start(cell)) / (double) axis.width(cell);
  }

  private Position sliced(Signal x) {
    int bits = Long.numberOfTrailingZeros(axis.width(0));
    Signal fraction =
        x.bits(0, bits).withPoint(bits).round(stage.fractionBits(), stage.fractionRounding(), KEY);
    return new Position(x.bits(bits, Integer.SIZE), fraction);
  }

  private Position lookedUp(GraphBuilder graph, Signal x) {
    BigInteger lastCell = BigInteger.valueOf(axis.nodes() - 2L);
    List<Field> fields =
        List.of(
            new Field(
                "cell",
                Format.holding(BigInteger.ZERO, lastCell, 0),
                new Range(0, lastCell.longValue())),
            new Field(
                "fraction",
                Format.unsigned(1, stage.fractionBits()),
                new Range(0, 1L << stage.fractionBits())));
    Memory memory =
        Memory.of(
            "axis" + index,
            fields,
            1 << stage.input().width(),
            (code, field) -> field == 0 ? axis.cell(code) : fraction(code),
            (code, field) ->
                new Meaning(
                    field == 0 ? "grid" : KEY,
                    "axis " + index + " " + fields.get(field).name() + " at code " + code,
                    field == 0 ? axis.cell(code) : exactFraction(code)));
    List<Signal> word = graph.read(memory, x);
    return new Position(word.get(0), word.get(1));
  }

  private Position divided(GraphBuilder graph, Signal x) {
    Signal scaled = x.times(axis.denominator());
    Signal cell = search(graph, scaled);
    Signal start = ofCell(graph, cell, axis::start);
    Signal width = axis.isEven() ? graph.constant(axis.width(0)) : ofCell(graph, cell, axis::width);
    // The search leaves start <= scaled; the slice only drops a sign bit that is never set.
    Signal offset = scaled.minus(start).bits(0, width.width()).named("offset" + index);
    return new Position(
        cell, Arithmetic.ratio(offset, width, stage.fractionBits(), stage.fractionRounding(), KEY));
  }

  /** One comparison for each bit of the cell's number, from the top. */
  private Signal search(GraphBuilder graph, Signal scaled) {
    int cells = axis.nodes() - 1;
    long never = axis.start(cells) + 1;
    Signal found = graph.constant(0);
    for (int step = Integer.highestOneBit(cells - 1); step > 0; step /= 2) {
      int stride = step;
      List<Signal> starts =
          IntStream.range(0, (cells - 1) / (2 * stride) + 1)
              .map(prefix -> (2 * prefix + 1) * stride)
              .mapToObj(cell -> graph.constant(cell < cells ? axis.start(cell) : never))
              .toList();
      Signal start = starts.size() == 1 ? starts.get(0) : found.select(0, starts);
      found = found.times(2).plus(start.isAtMost(scaled));
    }
    // No cell starts at "never", so this changes nothing; it shows the graph that addresses fit.
    return found.range().max() < cells ? found : found.min(graph.constant(cells - 1L));
  }

  private Signal ofCell(GraphBuilder graph, Signal cell, IntToLongFunction value) {
    List<Signal> options =
        IntStream.range(0, axis.nodes() - 1)
            .mapToObj(i -> graph.constant(value.applyAsLong(i)))
            .toList();
    return options.size() == 1 ? options.get(0) : cell.select(0, options);
  }
}
