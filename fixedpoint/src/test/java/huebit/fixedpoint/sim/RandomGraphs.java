package huebit.fixedpoint.sim;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.Rounding;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.GraphBuilder;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.graph.SignalTooWideException;
import huebit.fixedpoint.memory.Field;
import huebit.fixedpoint.memory.Meaning;
import huebit.fixedpoint.memory.Memory;
import huebit.fixedpoint.memory.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Graphs of every operation, whose widths crowd around the edges of 32-bit and 64-bit lanes. */
public final class RandomGraphs {
  private static final int[] WIDTHS = {
    1, 2, 3, 3, 4, 8, 12, 15, 16, 17, 30, 31, 32, 33, 61, 62, 63
  };

  private final Random random;
  private final GraphBuilder builder = new GraphBuilder(GraphBuilder.Storage.FLAT);
  private final List<Signal> signals = new ArrayList<>();

  private RandomGraphs(Random random) {
    this.random = random;
  }

  /** Every signal is an output. */
  static Graph of(Random random, int operations) {
    return new RandomGraphs(random).build(operations, false);
  }

  /** The graph sorts three signals, and much of the rest is linear once their order is known. */
  static Graph sorting(Random random, int operations) {
    return new RandomGraphs(random).build(operations, true);
  }

  /** Only the last two signals are outputs, so that much of what happens inside stays hidden. */
  public static Graph deep(Random random, int operations, Format input) {
    RandomGraphs graph = new RandomGraphs(random);
    graph.grow(operations, false, () -> input);
    return graph.builder.build(
        graph.signals.subList(graph.signals.size() - 2, graph.signals.size()));
  }

  /** Input codes, half of them at an edge of their range, where they often tie. */
  static int[][] pixels(Graph graph, Random random, int count) {
    return graph.inputs().stream()
        .map(in -> IntStream.range(0, count).map(i -> (int) code(in.range(), random)).toArray())
        .toArray(int[][]::new);
  }

  private static long code(Range range, Random random) {
    long near = random.nextInt(3);
    long code =
        switch (random.nextInt(6)) {
          case 0 -> range.min() + near;
          case 1 -> range.max() - near;
          case 2 -> near - 1;
          default -> range.min() + (random.nextLong() & (range.max() - range.min()));
        };
    return Math.max(range.min(), Math.min(range.max(), code));
  }

  private Graph build(int operations, boolean sorts) {
    Format shared = format(31);
    boolean alike = sorts || random.nextBoolean();
    grow(operations, sorts, () -> alike ? shared : format(31));
    return builder.build(signals);
  }

  private void grow(int operations, boolean sorts, Supplier<Format> input) {
    for (int channel = 0; channel < 3; channel++) {
      signals.add(builder.input(input.get()));
    }
    builder.block("random", "Anything.");
    if (sorts) {
      Signal x = signals.get(0);
      Signal y = signals.get(1);
      Signal z = signals.get(2);
      signals.addAll(List.of(x.min(y).min(z), x.max(y).max(z)));
    }
    while (signals.size() < operations) {
      try {
        signals.add(
            (sorts && random.nextInt(8) > 0 ? piecewiseLinear() : operation()).withPoint(0));
      } catch (SignalTooWideException tooWide) {
        signals.add(builder.constant(code(Range.of(format(63)), random)));
      }
    }
  }

  private Signal operation() {
    Signal a = any();
    return switch (random.nextInt(17)) {
      case 0 -> a.plus(any());
      case 1 -> a.minus(any());
      case 2 -> a.times(any());
      case 3 -> a.min(any());
      case 4 -> a.max(any());
      case 5 -> bit();
      case 6 -> bit().and(bit()).or(bit()).xor(random.nextBoolean() ? bit() : bit().not());
      case 7 -> a.times(1L << random.nextInt(34));
      case 8 -> slice(a, 63);
      case 9, 10 -> rounded(a);
      case 11 -> a.resize(format(63), Rounding.FLOOR, pick(Overflow.values()), "");
      case 12 -> bit().choose(a, any());
      case 13, 14 -> select(random.nextBoolean() ? a : slice(a, 4));
      case 15 -> read(slice(a, 6));
      default -> builder.constant(code(Range.of(format(63)), random));
    };
  }

  private Signal piecewiseLinear() {
    Signal a = any();
    Signal x = signals.get(random.nextInt(5));
    Signal y = signals.get(random.nextInt(5));
    return switch (random.nextInt(9)) {
      case 0 -> x.minus(y);
      case 1 -> a.plus(any());
      case 2 -> a.minus(any());
      case 3 -> a.times(builder.constant(code(Range.of(format(33)), random)));
      case 4 -> a.min(any());
      case 5 -> a.max(any());
      case 6 -> x.isEqual(y).choose(a, any());
      case 7 ->
          (random.nextBoolean() ? x.isLess(y) : x.isAtMost(y))
              .choose(a, builder.constant(random.nextInt(3)));
      default ->
          x.isAtMost(y).choose(builder.constant(random.nextInt(5)), builder.constant(2)).times(a);
    };
  }

  private Signal rounded(Signal a) {
    int dropped = 1 + random.nextInt(Math.min(62, a.width() + 1));
    return a.withPoint(dropped).round(0, pick(Rounding.values()), "");
  }

  private Signal select(Signal index) {
    boolean constants = random.nextBoolean();
    List<Signal> options =
        IntStream.range(0, 2 + random.nextInt(9))
            .mapToObj(i -> constants ? builder.constant(random.nextInt(7) * 300L - 600) : any())
            .toList();
    return index.select(random.nextInt(3) - (index.width() < 63 ? 1 : 0), options);
  }

  private Signal read(Signal address) {
    List<Field> fields =
        IntStream.range(0, 1 + random.nextInt(4))
            .mapToObj(i -> Field.of("f" + i, format(random.nextBoolean() ? 16 : 63)))
            .toList();
    Memory memory =
        Memory.of(
            "m" + signals.size(),
            fields,
            (int) address.range().max() + 1 + random.nextInt(2),
            (at, field) -> code(fields.get(field).range(), random),
            (at, field) -> new Meaning("", "", 0));
    List<Signal> word = builder.read(memory, address);
    signals.addAll(word);
    return word.get(0);
  }

  private Signal slice(Signal a, int most) {
    int lowest = random.nextInt(a.width());
    return a.bits(lowest, 1 + random.nextInt(Math.min(most, a.width() - lowest)));
  }

  private Signal bit() {
    return switch (random.nextInt(3)) {
      case 0 -> any().isLess(any());
      case 1 -> any().isAtMost(any());
      default -> any().isEqual(any());
    };
  }

  /** Recent signals are likelier, so that chains grow deep. */
  private Signal any() {
    int reach = random.nextBoolean() ? signals.size() : Math.min(5, signals.size());
    return signals.get(signals.size() - 1 - random.nextInt(reach));
  }

  private Format format(int most) {
    int width = Math.min(most, WIDTHS[random.nextInt(WIDTHS.length)]);
    return random.nextBoolean() ? Format.signed(width - 1, 0) : Format.unsigned(width, 0);
  }

  private <T> T pick(T[] values) {
    return values[random.nextInt(values.length)];
  }
}
