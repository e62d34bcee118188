package huebit.fixedpoint.sim.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.fixedpoint.memory.Range;
import huebit.fixedpoint.sim.loops.StepRunner;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each simplification happens. SimulatorTest shows that none changes a result. */
class AlgebraTest {
  private final Algebra lanes = new Algebra();
  private final Node x = lanes.input(0, new Range(0, 255));
  private final Node y = lanes.input(1, new Range(-128, 127));
  private final Node index = lanes.input(2, new Range(0, 7));

  @Test
  void operationsThatDoNothingLeaveNoStep() {
    assertThat(lanes.subtract(x, x)).isSameAs(lanes.constant(0));
    assertThat(lanes.or(x, x)).isSameAs(x);
    assertThat(lanes.and(x, 511)).isSameAs(x);
    assertThat(lanes.and(x, 510)).isNotSameAs(x);
    assertThat(lanes.and(lanes.within(y, new Range(0, 3)), 3)).isSameAs(y);
  }

  @Test
  void equalValuesAreOneNode() {
    assertThat(lanes.add(lanes.add(x, 2), 3)).isSameAs(lanes.add(x, 5));
    assertThat(lanes.multiply(lanes.constant(8), x)).isSameAs(lanes.shiftLeft(x, 3));
    assertThat(lanes.subtract(x, lanes.negate(y))).isSameAs(lanes.add(y, x));
    assertThat(table(i -> i * i)).isSameAs(table(i -> i * i));
  }

  @Test
  void arithmeticOnSmallTablesIsAnotherTable() {
    Node squares = table(i -> i * i);
    assertThat(lanes.add(squares, table(i -> 2 * i + 1))).isSameAs(table(i -> (i + 1) * (i + 1)));
    assertThat(lanes.negate(squares)).isSameAs(table(i -> -i * i));
    assertThat(lanes.lookUp(table(i -> 7 - i), new Column(8, i -> 3L * i)))
        .isSameAs(table(i -> 21 - 3 * i));
  }

  @Test
  void aFieldOfAConstantIsAConstant() {
    Node word = lanes.constant(0xABCD);
    assertThat(lanes.field(word, 4, 8, new Range(0, 255)).value()).isEqualTo(0xBC);
    assertThat(lanes.field(word, 4, 8, new Range(-128, 127)).value()).isEqualTo((byte) 0xBC);
  }

  @ParameterizedTest
  @CsvSource({
    "AND,  0, 100,  0,  9,    0,   9",
    "AND, -5, 100,  0,  9,    0,   9",
    "AND,  0,   9, -5, 100,   0,   9",
    "AND, -5,   3, -2, 100, -128, 127",
    "OR,   0,   5,  0,   9,   0,  15",
    "SHIFT_LEFT, -1, 3, 4, 4, -16, 48"
  })
  void rangesAreNoWiderThanTheirRuleSays(
      Kind kind, long aMin, long aMax, long bMin, long bMax, long min, long max) {
    assertThat(Intervals.of(kind, new Range(aMin, aMax), new Range(bMin, bMax)))
        .isEqualTo(new Range(min, max));
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 1", "0, 255, 8", "0, 256, 9", "-128, 127, 8", "-129, 0, 9"})
  void aRangesWidthIsTheLeastThatHoldsIt(long min, long max, int width) {
    assertThat(Intervals.width(new Range(min, max))).isEqualTo(width);
  }

  /** No graph has these on wide values, so random graphs cannot show them. */
  @ParameterizedTest
  @EnumSource(names = {"AND", "OR", "XOR"})
  void logicWorksInWideLanes(Kind kind) {
    Node wide = lanes.apply(kind, lanes.shiftLeft(x, 40), lanes.shiftLeft(y, 40));
    int[][] out = new int[1][2];
    new StepRunner(Program.of(List.of(lanes.shiftRight(wide, 40))))
        .run(new int[][] {{0b1100, 255}, {0b1010, -2}}, out, 0, 2);
    assertThat(out[0]).containsExactly((int) kind.apply(0b1100, 0b1010), (int) kind.apply(255, -2));
  }

  private Node table(IntUnaryOperator entry) {
    return lanes.lookUp(index, Column.copyOf(8, entry::applyAsInt));
  }
}
