package huebit.fixedpoint.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.Rounding;
import huebit.fixedpoint.memory.Field;
import huebit.fixedpoint.memory.Meaning;
import huebit.fixedpoint.memory.Memory;
import huebit.fixedpoint.memory.Range;
import huebit.fixedpoint.sim.Interpreter;
import huebit.fixedpoint.sim.Trace;
import java.math.BigInteger;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.BinaryOperator;
import java.util.function.LongBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GraphTest {
  private final GraphBuilder builder = new GraphBuilder(GraphBuilder.Storage.FLAT);

  /** Tries every pair of codes: the result is right, and its range is exactly what is reached. */
  private static void check(
      String first, String second, BinaryOperator<Signal> circuit, LongBinaryOperator expected) {
    GraphBuilder builder = new GraphBuilder(GraphBuilder.Storage.FLAT);
    Signal a = builder.input(Format.parse(first));
    Signal b = builder.input(Format.parse(second));
    builder.block("unit", "Under test.");
    Signal result = circuit.apply(a, b);
    Interpreter interpreter = new Interpreter(builder.build(List.of(result)));
    LongSummaryStatistics seen = new LongSummaryStatistics();
    for (long x = a.range().min(); x <= a.range().max(); x++) {
      for (long y = b.range().min(); y <= b.range().max(); y++) {
        assertThat(interpreter.run(x, y)[0])
            .as("%d, %d", x, y)
            .isEqualTo(expected.applyAsLong(x, y));
        seen.accept(expected.applyAsLong(x, y));
      }
    }
    assertThat(result.range()).isEqualTo(new Range(seen.getMin(), seen.getMax()));
  }

  @Test
  void operationsAlignTheirPointsAndDeriveExactRanges() {
    check("s2.1", "u1.3", Signal::plus, (a, b) -> 4 * a + b);
    check("u2.3", "s2.1", Signal::minus, (a, b) -> a - 4 * b);
    check("s2.1", "s1.2", Signal::times, (a, b) -> a * b);
    check("s2.1", "u3", Signal::min, (a, b) -> Math.min(a, 2 * b));
    check("s2.1", "u3", Signal::max, (a, b) -> Math.max(a, 2 * b));
    check("s2.1", "u2", Signal::isLess, (a, b) -> a < 2 * b ? 1 : 0);
    check("s2.1", "u2", Signal::isAtMost, (a, b) -> a <= 2 * b ? 1 : 0);
    check("s2.1", "u2", Signal::isEqual, (a, b) -> a == 2 * b ? 1 : 0);
    check("u1", "u1", Signal::and, (a, b) -> a & b);
    check("u1", "u1", Signal::or, (a, b) -> a | b);
    check("u1", "u1", (a, b) -> a.xor(b).not(), (a, b) -> a == b ? 1 : 0);
    check("s3.0", "u1", (a, b) -> a.times(3).plus(b.times(4)), (a, b) -> 3 * a + 4 * b);
    check("s3.0", "u1", (a, b) -> a.bits(1, 3), (a, b) -> a >> 1 & 7);
    check("u3", "u1", (a, b) -> a.plus(b).bits(1, 9), (a, b) -> (a + b) / 2);
    check("u3", "u1", (a, b) -> a.bits(3, 2), (a, b) -> 0);
    check("u2", "u2", (a, b) -> Signal.sum(List.of(a, b, a)), (a, b) -> 2 * a + b);
  }

  @Test
  void aSelectionFallsBackOnItsLastOption() {
    check(
        "u3",
        "u1.1",
        (a, b) -> a.select(1, List.of(b, a, b.times(3))),
        (a, b) -> a == 1 ? b : a == 2 ? 2 * a : 3 * b,
        new Range(0, 14));
    check("u1", "u2", (a, b) -> a.choose(b.times(2), b), (a, b) -> a == 1 ? 2 * b : b);
  }

  private static void check(
      String first,
      String second,
      BinaryOperator<Signal> circuit,
      LongBinaryOperator expected,
      Range range) {
    GraphBuilder builder = new GraphBuilder(GraphBuilder.Storage.FLAT);
    Signal a = builder.input(Format.parse(first));
    Signal b = builder.input(Format.parse(second));
    Signal result = circuit.apply(a, b);
    Interpreter interpreter = new Interpreter(builder.build(List.of(result)));
    for (long x = 0; x <= a.range().max(); x++) {
      assertThat(interpreter.run(x, 3)[0]).isEqualTo(expected.applyAsLong(x, 3));
    }
    assertThat(result.range()).isEqualTo(range);
  }

  @Test
  void takingAMinimumAwayNeedsNoSignBit() {
    check("u3", "u3", (a, b) -> a.minus(a.min(b).named("low")), (a, b) -> a - Math.min(a, b));
    check("u3", "u3", (a, b) -> a.max(b).minus(b), (a, b) -> Math.max(a, b) - b);
    check("u3", "u3", (a, b) -> a.min(b).minus(a), (a, b) -> Math.min(a, b) - a, new Range(-7, 7));
    check("u3", "u3", (a, b) -> a.minus(a.max(b)), (a, b) -> a - Math.max(a, b), new Range(-7, 7));
  }

  @ParameterizedTest
  @EnumSource
  void aResizeRoundsAndThenOverflows(Rounding mode) {
    for (Overflow overflow : Overflow.values()) {
      Format target = Format.parse("s1.1");
      check(
          "s3.3",
          "u1",
          (a, b) -> a.resize(target, mode, overflow, ""),
          (a, b) -> overflow.apply(mode.apply(a, 2), target));
    }
    check(
        "u2",
        "u1",
        (a, b) -> a.resize(Format.parse("u4.2"), mode, Overflow.WRAP, ""),
        (a, b) -> 4 * a);
  }

  @ParameterizedTest
  @EnumSource
  void longDivisionIsExactInEveryMode(Rounding mode) {
    for (int fractionBits : new int[] {0, 1, 3}) {
      check(
          "u5",
          "u4",
          (a, b) -> Arithmetic.ratio(a, b.plus(b.graph().constant(1)), fractionBits, mode, ""),
          (a, b) ->
              mode.divide(
                      BigInteger.valueOf(Math.min(a, b + 1) << fractionBits),
                      BigInteger.valueOf(b + 1))
                  .longValue());
    }
  }

  @Test
  void aLinearStepStaysBetweenItsEnds() {
    check(
        "s2.0",
        "u0.2",
        (a, f) -> Arithmetic.lerp(a, a.graph().constant(1), f),
        (a, f) -> 4 * a + f * (1 - a));
  }

  @Test
  void unprovedNarrowingIsRefused() {
    Signal x = builder.input(Format.parse("u4"));
    Signal f = builder.input(Format.parse("u0.4"));
    Signal g = builder.input(Format.parse("u0.4"));
    assertThatThrownBy(() -> Arithmetic.walk(List.of(x, x, x), List.of(f, g)))
        .hasMessageContaining("must fall");
    assertThatThrownBy(() -> Arithmetic.lerp(x, x, f.plus(g))).hasMessageContaining("must fall");
    assertThatThrownBy(() -> Arithmetic.ratio(x, x, 4, Rounding.FLOOR, ""))
        .hasMessageContaining("whole >= 1");
    assertThatThrownBy(() -> x.and(x)).hasMessageContaining("a single bit");
    assertThatThrownBy(() -> x.minus(f).bits(2, 20)).hasMessageContaining("past the sign");
    assertThatThrownBy(() -> builder.read(memory(), x))
        .hasMessageContaining("addresses 0 to 15 leave rom (4 x 7)");
    assertThat(Arithmetic.walk(List.of(x, x, x), List.of(f.max(g), f.min(g))).format())
        .hasToString("u4.4");
  }

  @Test
  void theLimitIsSixtyThreeBits() {
    Signal x = builder.input(Format.parse("u62"));
    builder.block("adder", "Adds.");
    Signal twice = x.plus(x);
    assertThat(twice.width()).isEqualTo(63);
    assertThatThrownBy(() -> twice.plus(x))
        .hasMessage("a signal in adder needs 64 bits, past the limit of 63");
    assertThatThrownBy(() -> builder.input(Format.parse("s63.0")))
        .isInstanceOf(SignalTooWideException.class);
  }

  @Test
  void formatsFollowTheOperations() {
    Signal x = builder.input(Format.parse("u2.3"));
    Signal y = builder.input(Format.parse("u1.1"));
    assertThat(x.times(y).format()).hasToString("u3.4");
    assertThat(x.times(4).op()).isInstanceOf(Op.Shift.class);
    assertThat(x.times(3).op()).isInstanceOf(Op.Binary.class);
    assertThat(x.bits(3, 8).format()).hasToString("u2");
    assertThat(x.round(3, Rounding.CEIL, "")).isSameAs(x);
    assertThat(x.withPoint(3)).isSameAs(x);
    assertThat(x.format().value(13)).isEqualTo(1.625);
    assertThatThrownBy(() -> x.withPoint(63).round(0, Rounding.CEIL, ""))
        .isInstanceOf(SignalTooWideException.class);
    assertThatThrownBy(() -> builder.read(memory(), y.withPoint(0).plus(builder.constant(1))))
        .hasMessageContaining("addresses 1 to 4 leave");
  }

  private static Memory memory() {
    List<Field> fields =
        List.of(
            Field.of("high", Format.parse("s2.1")),
            new Field("low", Format.parse("u3"), new Range(0, 5)));
    return Memory.of(
        "rom",
        fields,
        4,
        (address, field) -> field == 0 ? -address : address + 1,
        (address, field) -> new Meaning("k", "word", 0));
  }

  private Graph twoBlocks() {
    Signal x = builder.input(Format.parse("u2"));
    builder.stage(1, "s2_");
    builder.block("fetch", "Reads.");
    Signal word = builder.read(memory(), x).get(0).named("word");
    Signal fixed = builder.read(memory(), 3).get(1).named("fixed");
    x.times(x).named("unused");
    builder.block("scale", "Scales.");
    Signal sum = word.times(fixed).plus(builder.constant(1)).named("sum");
    return builder.build(
        List.of(
            sum.resize(Format.parse("s2.0"), Rounding.FLOOR, Overflow.SATURATE, "").named("out")));
  }

  @Test
  void blocksKnowTheirPortsAndUnusedSignalsGo() {
    Graph graph = twoBlocks();
    assertThat(graph.blocks()).extracting(Block::name).containsExactly("s2_fetch", "s2_scale");
    Block fetch = graph.blocks().get(0);
    assertThat(graph.inputsOf(fetch)).extracting(Signal::name).containsExactly("in0");
    assertThat(graph.outputsOf(fetch))
        .extracting(Signal::name)
        .containsExactly("s2_word", "s2_fixed");
    assertThat(graph.outputsOf(graph.blocks().get(1))).isEqualTo(graph.outputs());
    assertThat(graph.signal("s2_unused")).isEmpty();
    assertThat(graph.signal("s2_sum_mul")).get().hasToString("s2_sum_mul: s5.1");
    assertThatThrownBy(() -> graph.inputs().get(0).not()).isInstanceOf(RuntimeException.class);
    assertThatThrownBy(() -> builder.constant(1)).hasMessage("the graph is already built");
  }

  @Test
  void aTraceShowsNamedSignalsThatVary() {
    Interpreter interpreter = new Interpreter(twoBlocks());
    Trace trace = interpreter.trace(3);
    assertThat(trace.lines().stream().map(line -> line.strip().replaceAll(" +", " ")))
        .containsExactly(
            "input",
            "in0 u2 3",
            "s2_fetch",
            "s2_word s2.1 -3 = -1.5",
            "s2_scale",
            "s2_sum s5.1 -10 = -5",
            "s2_out s2.0 -4 (overflow)");
    assertThat(trace.overflowed()).isTrue();
    assertThat(interpreter.trace(1).overflowed()).isFalse();
    assertThat(trace.code("s2_fixed")).isEqualTo(4);
    assertThatThrownBy(() -> interpreter.run(4)).hasMessage("4 is outside u2 (2 bits)");
    assertThatThrownBy(() -> interpreter.run(1, 1)).hasMessage("1 codes are due, not 2");
  }

  @Test
  void otherContentsChangeTheOutputsAndNothingElse() {
    Graph graph = twoBlocks();
    Memory rom = graph.memory("s2_rom");
    assertThat(graph.memories()).containsExactly(rom);
    assertThat(rom.word(3)).isEqualTo(0b1101_100);
    assertThat(new Interpreter(graph.with(rom.with(1, 0, 1))).run(1)).containsExactly(3);
    assertThat(new Interpreter(graph).run(1)).containsExactly(-1);
    assertThatThrownBy(() -> rom.with(2, 1, 6)).hasMessage("word, address 2: 6 is outside 0 to 5");
    assertThatThrownBy(() -> graph.with(memory())).hasMessage("no memory rom among [s2_rom]");
    Memory shorter = Memory.of("s2_rom", rom.fields(), 2, rom::code, rom::meaning);
    assertThatThrownBy(() -> graph.with(shorter)).hasMessageContaining("another layout");
  }
}
