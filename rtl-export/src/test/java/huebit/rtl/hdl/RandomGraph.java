package huebit.rtl.hdl;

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
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Graphs that no circuit would build: any operation on any formats, from one bit to 63. */
final class RandomGraph {
  private static final Format WIDEST = Format.signed(62, 0);

  private final Random random;
  private final GraphBuilder graph = new GraphBuilder(GraphBuilder.Storage.BANKED);
  private final List<Signal> signals = new ArrayList<>();
  private int memories;

  private RandomGraph(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  static Graph of(long seed) {
    return new RandomGraph(seed).build();
  }

  /** A signal's code, in the format that all outputs share. */
  static Signal asOutput(Signal signal, Format format) {
    return signal.withPoint(0).resize(format, Rounding.FLOOR, Overflow.WRAP, "");
  }

  private Graph build() {
    Format input = format(16);
    IntStream.range(0, 3).forEach(channel -> signals.add(graph.input(input)));
    for (int block = 0; block < 3; block++) {
      graph.block("block" + block, "Does anything.");
      for (int step = 0; step < 40; step++) {
        try {
          Signal signal = operation();
          signals.add(random.nextInt(4) == 0 ? signal.named("v" + signals.size()) : signal);
        } catch (SignalTooWideException e) {
          // Another operation takes its place.
        }
      }
    }
    graph.block("outputs", "Brings the results to one format.");
    return graph.build(
        signals.stream()
            .filter(signal -> random.nextBoolean())
            .map(signal -> asOutput(signal, WIDEST))
            .toList());
  }

  private Signal operation() {
    Signal a = any();
    return switch (random.nextInt(20)) {
      case 0 -> a.plus(any());
      case 1 -> a.minus(any());
      case 2, 3 -> a.times(any());
      case 4 -> a.min(any());
      case 5 -> a.max(any());
      case 6 -> a.isLess(any());
      case 7 -> a.isAtMost(any());
      case 8 -> a.isEqual(any());
      case 9 -> random.nextBoolean() ? bit().and(bit().not()) : bit().or(bit().xor(bit()));
      case 10 -> bit().choose(a, bit().choose(any(), any()));
      case 11 ->
          index()
              .select(
                  random.nextInt(5) - 2,
                  Stream.generate(this::any).limit(2 + random.nextInt(5)).toList());
      case 12 -> slice(a, a.width());
      case 13, 14 ->
          a.round(a.format().fractionBits() - 1 - random.nextInt(a.width() + 2), rounding(), "");
      case 15, 16 ->
          a.resize(format(12), rounding(), List.of(Overflow.values()).get(random.nextInt(2)), "");
      case 17 -> a.withPoint(random.nextInt(4)).times(1L << random.nextInt(5));
      default -> read();
    };
  }

  private Signal read() {
    Signal address = random.nextInt(3) == 0 ? graph.constant(random.nextInt(3)) : slice(any(), 5);
    List<Field> fields =
        IntStream.range(0, 1 + random.nextInt(3))
            .mapToObj(i -> Field.of("f" + i, format(30)))
            .toList();
    Memory memory =
        Memory.of(
            "memory" + memories++,
            fields,
            (int) address.range().max() + 1 + random.nextInt(3),
            (at, field) -> Overflow.WRAP.apply(random.nextLong(), fields.get(field).format()),
            (at, field) -> new Meaning("", "a word", 0));
    List<Signal> word = graph.read(memory, address);
    signals.addAll(word.subList(1, word.size()));
    return word.get(0);
  }

  private Signal any() {
    return switch (random.nextInt(10)) {
      case 0 ->
          graph.constant(
              random.nextLong() >> (random.nextBoolean() ? 61 : 20 + random.nextInt(40)));
      case 1, 2 -> signals.get(random.nextInt(3));
      case 3, 4 -> signals.get(signals.size() - 1 - random.nextInt(3));
      default -> signals.get(random.nextInt(signals.size()));
    };
  }

  private Signal bit() {
    return random.nextBoolean() ? slice(any(), 1) : any().isLess(any());
  }

  private Signal index() {
    return asOutput(any(), new Format(random.nextBoolean(), 1 + random.nextInt(3), 0));
  }

  private Signal slice(Signal value, int mostBits) {
    int lowest = random.nextInt(value.width());
    return value.bits(lowest, 1 + random.nextInt(Math.min(mostBits, value.width() - lowest)));
  }

  private Rounding rounding() {
    return List.of(Rounding.values()).get(random.nextInt(Rounding.values().length));
  }

  private Format format(int mostBits) {
    boolean signed = random.nextBoolean();
    int width = 1 + random.nextInt(random.nextInt(4) == 0 ? 2 : mostBits);
    int fraction = random.nextInt(4);
    return new Format(signed, width - fraction - (signed ? 1 : 0), fraction);
  }
}
