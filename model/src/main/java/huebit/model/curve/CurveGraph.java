package huebit.model.curve;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.Rounding;
import huebit.fixedpoint.graph.GraphBuilder;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Field;
import huebit.fixedpoint.memory.Meaning;
import huebit.fixedpoint.memory.Memory;
import huebit.model.stage.Pixel;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The curve stage's block and memories: {@code curve}, or {@code curve0} to {@code curve2}. The
 * address is the input's bit pattern, or its top bits with knots, so negative codes come last.
 */
final class CurveGraph {
  /** Knots keep this many more bits than the output, so that their rounding stays small. */
  private static final int GUARD_BITS = 3;

  private final Format input;
  private final Format output;
  private final CurveReference curve;
  private final int stepBits;
  private final List<Memory> memories;

  CurveGraph(Format input, Format output, int tables, int knots, CurveReference curve) {
    this.input = input;
    this.output = output;
    this.curve = curve;
    this.stepBits = knots == 0 ? 0 : input.width() - Integer.numberOfTrailingZeros(knots);
    this.memories =
        IntStream.range(0, tables)
            .mapToObj(channel -> memory(tables == 1 ? "curve" : "curve" + channel, channel))
            .toList();
  }

  Pixel build(GraphBuilder graph, Pixel in) {
    graph.block(
        "curve",
        stepBits == 0
            ? "Looks each channel up in a tone table."
            : "Follows a tone curve along lines between knots.");
    return Pixel.of(channel -> lookUp(graph, in.get(channel), channel)).numbered("out");
  }

  private Signal lookUp(GraphBuilder graph, Signal x, int channel) {
    Memory memory = memories.get(channel % memories.size());
    boolean isAddress = stepBits == 0 && !input.signed();
    List<Signal> word =
        graph.read(
            memory,
            isAddress ? x : x.bits(stepBits, input.width() - stepBits).named("address" + channel));
    if (stepBits == 0) {
      return word.get(0);
    }
    Signal base = word.get(0).named("base" + channel);
    Signal rise = word.get(1).named("rise" + channel);
    Signal along = x.bits(0, stepBits).withPoint(stepBits).named("along" + channel);
    return base.plus(rise.times(along))
        .named("line" + channel)
        .resize(output, Rounding.HALF_UP, Overflow.SATURATE, "");
  }

  private Memory memory(String name, int channel) {
    int fine = output.fractionBits() + GUARD_BITS;
    List<Field> fields =
        stepBits == 0
            ? List.of(Field.of("value", output))
            : List.of(
                Field.of("base", new Format(output.signed(), output.integerBits(), fine)),
                Field.of("rise", Format.signed(output.width() - output.fractionBits() + 1, fine)));
    int guardBits = stepBits == 0 ? 0 : GUARD_BITS;
    return Memory.of(
        name,
        fields,
        1 << (input.width() - stepBits),
        (address, field) -> Math.round(Math.scalb(ideal(channel, address, field), guardBits)),
        (address, field) ->
            new Meaning(
                "function",
                name
                    + (stepBits == 0 ? " entry" : " " + fields.get(field).name())
                    + " at code "
                    + code(address),
                Math.scalb(ideal(channel, address, field), -output.fractionBits())));
  }

  /** In output codes: the curve at a word's first code, or its rise up to the next word's. */
  private double ideal(int channel, int address, int field) {
    long first = code(address);
    double base = curve.at(channel, (double) first);
    if (field == 0) {
      return base;
    }
    // The last knot has no successor: its line is aimed at the top code, so that white stays white.
    long next = Math.min(first + (1L << stepBits), input.maxCode());
    return Math.scalb(curve.at(channel, (double) next) - base, stepBits) / (double) (next - first);
  }

  private long code(int address) {
    return Overflow.WRAP.apply((long) address << stepBits, input);
  }
}
