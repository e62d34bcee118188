package huebit.fixedpoint.sim.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.GraphBuilder;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Field;
import huebit.fixedpoint.memory.Meaning;
import huebit.fixedpoint.memory.Memory;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The shortcuts are taken. Without this, the properties on them would hold of plain steps too. */
class LoweringTest {
  private final GraphBuilder builder = new GraphBuilder(GraphBuilder.Storage.FLAT);
  private final Signal x = builder.input(Format.parse("u8"));
  private final Signal y = builder.input(Format.parse("u8"));
  private final Signal z = builder.input(Format.parse("u8"));

  @BeforeEach
  void openBlock() {
    builder.block("test", "Anything.");
  }

  @Test
  void aMedianOfSelectionsIsTheSortsMiddle() {
    Signal low = x.min(y).min(z);
    Signal smaller = x.isLess(y).choose(x, y);
    Signal larger = x.isAtMost(y).choose(y, x);
    Signal median = z.isLess(smaller).choose(smaller, larger.isLess(z).choose(larger, z));
    assertThat(work(median.minus(low)))
        .containsExactlyInAnyOrder(Kind.MIN, Kind.MAX, Kind.MIN, Kind.MIN, Kind.MAX, Kind.SUBTRACT);
  }

  @Test
  void whatCancelsInEveryOrderLeavesNothing() {
    Signal low = x.min(y).min(z);
    Signal high = x.max(y).max(z);
    Signal middle = x.min(y).max(x.max(y).min(z));
    Signal three = builder.constant(3);
    Signal sorted = three.times(low).plus(middle.times(three)).plus(high.times(2)).plus(high);
    assertThat(work(sorted.minus(x.plus(y).plus(z).times(3)))).isEmpty();
  }

  @Test
  void aCoefficientChosenByOrderIsOneLookUpAndOneProduct() {
    Signal gap = x.max(y).max(z).minus(x.min(y).max(x.max(y).min(z)));
    Signal order = x.isLess(y).times(4).plus(x.isLess(z).times(2)).plus(y.isLess(z));
    Signal gain = builder.read(memory(8, 1, (at, field) -> 3L + 5 * at / 2 % 7), order).get(0);
    Signal low = x.min(y).min(z);
    assertThat(work(gain.times(gap).plus(low))).containsOnlyOnce(Kind.LOOK_UP, Kind.MULTIPLY);
  }

  @Test
  void aValueWithASmallCorrectionByOrderKeepsItsPlainPart() {
    Signal low = x.min(y).min(z);
    Signal corrected = x.times(16).plus(x.max(y).max(z).minus(low).times(3));
    assertThat(work(corrected)).doesNotContain(Kind.LOOK_UP, Kind.SHIFT_RIGHT);
  }

  @Test
  void fieldsThatFitAWordShareOneRead() {
    Memory four = memory(256, 4, (at, field) -> (at + field) % 256);
    assertThat(work(Signal.sum(builder.read(four, x)))).containsOnlyOnce(Kind.LOOK_UP);
  }

  @Test
  void aSparseTableNeedsNoRead() {
    Signal step = builder.read(memory(8, 1, (at, field) -> at < 3 ? 9 : 77), x.bits(0, 3)).get(0);
    assertThat(work(step)).doesNotContain(Kind.LOOK_UP).hasSizeLessThanOrEqualTo(5);
  }

  @Test
  void aProductWithABitIsAMask() {
    assertThat(work(x.isLess(y).times(z).plus(y.times(x.isLess(z))))).doesNotContain(Kind.MULTIPLY);
  }

  private static Memory memory(int depth, int fields, Memory.Contents contents) {
    return Memory.of(
        "m",
        IntStream.range(0, fields).mapToObj(i -> Field.of("f" + i, Format.parse("u8"))).toList(),
        depth,
        contents,
        (at, field) -> new Meaning("", "", 0));
  }

  private List<Kind> work(Signal output) {
    Graph graph = builder.build(List.of(output));
    return Lowering.shortest(graph, lowering -> List.of(lowering.of(output))).steps().stream()
        .filter(step -> !step.operands().isEmpty())
        .map(Instruction::kind)
        .toList();
  }
}
