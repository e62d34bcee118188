package huebit.fixedpoint.fault;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Rounding;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.GraphBuilder;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Range;
import huebit.fixedpoint.sim.RandomGraphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Holds "caught" and "undetectable" to a brute force, on random graphs of every operation. */
class FaultSimulatorTest {
  @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF)
  void eachFaultFallsToTheFirstPixelThatShowsIt(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = graph(random);
    List<Fault> faults = faults(graph);
    Pixels pixels = new Sampler(graph, pixels(box(graph, random)), new Dice(seed)).draw(24);
    int[] witnesses = new int[faults.size()];
    Arrays.fill(witnesses, -1);
    FaultSimulator simulator = new FaultSimulator(graph, faults);

    simulator.grade(
        pixels, simulator.all(), EntryFaults.NONE, (fault, pixel) -> witnesses[fault] = pixel);

    assertThat(witnesses)
        .isEqualTo(faults.stream().mapToInt(new BruteForce(graph, pixels)::witness).toArray());
  }

  @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF)
  void aWrongEntryIsCaughtExactlyWhenItShows(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = graph(random);
    Pixels pixels = pixels(box(graph, random)).first(8);
    EntryFaults left = EntryFaults.of(graph);
    BruteForce oracle = new BruteForce(graph, pixels);

    new FaultSimulator(graph, List.of()).grade(pixels, new BitSet(), left, (fault, pixel) -> {});

    for (EntryFaults.Column column : left.columns()) {
      Slips slips = column.slips();
      for (int address = 0; address < column.masks().length; address++) {
        long shown = 0;
        for (long rest = slips.of(address); rest != 0; rest &= rest - 1) {
          long code = slips.code(address, Long.numberOfTrailingZeros(rest));
          shown |= oracle.shows(slips.memory(), slips.field(), address, code) ? rest & -rest : 0;
        }
        assertThat(column.masks()[address]).isEqualTo(slips.of(address) & ~shown);
      }
    }
  }

  @Property(seed = "1", tries = 15, shrinking = ShrinkingMode.OFF)
  void aPixelIsKeptExactlyWhenItIsTheFirstToShowADefectOfAPin(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = graph(random);
    Pixels pixels = new Sampler(graph, pixels(box(graph, random)), new Dice(seed)).draw(20);
    BruteForce oracle = new BruteForce(graph, pixels);
    for (Pin pin : Pin.of(graph)) {
      Pixels kept = new PinSimulator(graph, List.of(pin), new Work()).grade(pixels, Long.MAX_VALUE);
      Pixels first =
          pixels.select(
              defects(oracle, pin, pixels).values().stream().mapToInt(i -> i).distinct().sorted());
      assertThat(kept.channels()).as("%s", pin).isDeepEqualTo(first.channels());
    }
  }

  @Test
  void theHuntFindsTheNearTiesThatShowADefectOfAComparator() {
    GraphBuilder builder = new GraphBuilder(GraphBuilder.Storage.FLAT);
    List<Signal> in = Stream.generate(() -> builder.input(Format.unsigned(8, 0))).limit(3).toList();
    builder.block("sum", "Hides most small errors.");
    Signal sum = in.get(0).min(in.get(1)).plus(in.get(2));
    Graph graph = builder.build(List.of(sum.withPoint(3).round(0, Rounding.FLOOR, "")));
    Findings findings = new Findings(new FaultSimulator(graph, Faults.of(graph)));
    Pixels vectors = new Sampler(graph, pixels(box(graph, new Random(1))), new Dice(1)).draw(40);
    findings.tryLogic(vectors, Long.MAX_VALUE);
    vectors.addAll(PinHunt.beyond(vectors, findings, new Dice(2), 1L << 40));
    BruteForce oracle = new BruteForce(graph, vectors);
    assertThat(vectors.size()).isLessThan(120);
    // One defect of each operand only turns ties: bit 0 stuck at the level that favours the first.
    assertThat(Pin.of(graph))
        .filteredOn(pin -> pin.role() == Pin.Role.COMPARED)
        .extracting(pin -> defects(oracle, pin, vectors).size())
        .containsExactly(8 * 8 * 2 - 1, 8 * 8 * 2 - 1);
  }

  /** For each inverted bit, controlling bit and level, the first pixel that shows that defect. */
  private static Map<List<Long>, Integer> defects(BruteForce oracle, Pin pin, Pixels pixels) {
    Map<List<Long>, Integer> first = new HashMap<>();
    for (int pixel = 0; pixel < pixels.size(); pixel++) {
      long code = oracle.code(pin.word(), pixel);
      for (int bit = 0; bit < pin.word().width(); bit++) {
        boolean shows = oracle.shows(pin, bit, pixel);
        for (long control = 0; shows && control < pin.word().width(); control++) {
          first.putIfAbsent(List.of((long) bit, control, code >> control & 1), pixel);
        }
      }
    }
    return first;
  }

  @Test
  void noPixelOfABoxShowsAFaultThatRangesHideThere() {
    long hidden = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Random random = new Random(seed * 7919L);
      Graph graph = graph(random);
      List<Fault> faults = faults(graph);
      FaultSimulator simulator = new FaultSimulator(graph, faults);
      RangeProof proof = new RangeProof(graph, new Work());
      for (int attempt = 0; attempt < 3; attempt++) {
        Box box = attempt == 0 ? Box.of(graph) : box(graph, random);
        BitSet doubtful = simulator.all();
        proof.clearHidden(box, faults, doubtful);
        BitSet proven = simulator.all();
        proven.andNot(doubtful);
        hidden += proven.cardinality();
        List<String> refuted = new ArrayList<>();
        simulator.grade(
            pixels(attempt == 0 ? box(graph, random) : box),
            proven,
            EntryFaults.NONE,
            (fault, pixel) -> refuted.add(faults.get(fault).name()));
        assertThat(refuted).as("seed %d, %s", seed, box).isEmpty();
      }
    }
    assertThat(hidden).isGreaterThan(100_000);
  }

  @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
  void aSearchThatIsCutShortProvesNothingFalse(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = RandomGraphs.deep(random, 20, Format.unsigned(4, 0));
    FaultSimulator simulator = new FaultSimulator(graph, faults(graph));
    BitSet unseen = simulator.all();
    EntryFaults unseenEntries = EntryFaults.of(graph);
    simulator.grade(pixels(Box.of(graph)), unseen, unseenEntries, (fault, pixel) -> {});
    Findings findings = new Findings(simulator);
    BoxSearch search = new BoxSearch(findings);

    for (long budget = 1000; budget < 1L << 40; budget *= 8) {
      search.settleLogic(budget / (1 + random.nextInt(100)), budget);
      search.settleEntries(budget);
      assertThat(findings.undetectable().stream()).allMatch(unseen::get);
      assertThat(findings.undetectableEntries().without(unseenEntries).isEmpty()).isTrue();
    }

    assertThat(findings.undetectable()).isEqualTo(unseen);
    assertThat(unseenEntries.without(findings.undetectableEntries()).isEmpty()).isTrue();
    assertThat(findings.open().isEmpty()).isTrue();
  }

  @Test
  void everyPixelThatShowsAFaultFitsItsClues() {
    long telling = 0;
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed * 7919L);
      Graph graph = small(random, 3);
      Pixels all = pixels(Box.of(graph));
      FaultSimulator simulator = new FaultSimulator(graph, faults(graph));
      RangeProof proof = new RangeProof(graph, new Work());
      proof.cover(Box.of(graph));
      List<List<Clue>> clues = simulator.faults().stream().map(f -> Clue.of(f, proof)).toList();
      Scan scan = new Scan(graph, clues.stream().flatMap(List::stream).toList(), new Work());
      scan.load(0);
      for (int fault = 0; fault < clues.size(); fault++) {
        if (!clues.get(fault).isEmpty()) {
          Pixels fitting = new Pixels();
          scan.collect(clues.get(fault), fitting);
          int fit = fitting.distinct().size();
          Pixels others = fitting.addAll(all).distinct().select(IntStream.range(fit, all.size()));
          BitSet alone = new BitSet();
          alone.set(fault);
          simulator.grade(others, alone, EntryFaults.NONE, (shown, pixel) -> {});
          assertThat(alone.get(fault)).as("seed %d, fault %d", seed, fault).isTrue();
          telling += fit > 0 && others.size() > 0 ? 1 : 0;
        }
      }
    }
    assertThat(telling).isGreaterThan(5_000);
  }

  @Property(seed = "1", tries = 8, shrinking = ShrinkingMode.OFF)
  void theSieveProvesNothingFalseAndDecidesEveryStuckBit(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = small(random, 5);
    FaultSimulator simulator = new FaultSimulator(graph, faults(graph));
    BitSet unseen = simulator.all();
    simulator.grade(pixels(Box.of(graph)), unseen, EntryFaults.NONE, (fault, pixel) -> {});
    Findings findings = new Findings(simulator);

    for (long budget = 100_000; budget < 1L << 40; budget *= 16) {
      new Sieve(findings).settleLogic(budget / (1 + random.nextInt(100)), budget);
      assertThat(findings.undetectable().stream()).allMatch(unseen::get);
    }

    assertThat(findings.open().stream().mapToObj(simulator.faults()::get))
        .noneMatch(
            fault ->
                fault.changes().get(0) instanceof Change.Stuck stuck
                    && stuck.bit() < Window.MOST_BITS);
  }

  private static Graph small(Random random, int bits) {
    return RandomGraphs.deep(
        random,
        8 + random.nextInt(16),
        random.nextBoolean() ? Format.unsigned(bits, 0) : Format.signed(bits - 1, 0));
  }

  private static Graph graph(Random random) {
    int bits = 2 + random.nextInt(15);
    return RandomGraphs.deep(
        random,
        8 + random.nextInt(24),
        random.nextBoolean() ? Format.unsigned(bits, 0) : Format.signed(bits - 1, 0));
  }

  /** Those of single signals, and another mode at all the roundings at once. */
  private static List<Fault> faults(Graph graph) {
    List<Fault> faults = new ArrayList<>(Faults.of(graph));
    List<Signal> roundings =
        graph.signals().stream().filter(signal -> signal.op() instanceof Op.Round).toList();
    if (!roundings.isEmpty()) {
      faults.addAll(Faults.otherOperations("all", roundings));
    }
    return faults;
  }

  /** Up to 6 codes a side, often at an end or the middle of the range. */
  private static Box box(Graph graph, Random random) {
    Range all = graph.inputs().get(0).range();
    int size = (int) (all.max() - all.min());
    return new Box(
        IntStream.range(0, Pixels.CHANNELS)
            .mapToObj(
                channel -> {
                  int place =
                      random.nextBoolean() ? random.nextInt(size) : size * random.nextInt(3) / 2;
                  long from = all.min() + Math.max(0, place - 2);
                  return new Range(from, Math.min(all.max(), from + random.nextInt(6)));
                })
            .toList());
  }

  private static Pixels pixels(Box box) {
    Pixels pixels = new Pixels();
    box.fill(pixels);
    return pixels;
  }
}
