package huebit.model.lut;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.memory.Range;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AxisTest {
  private static final Format INPUT = Format.parse("u4");

  @ParameterizedTest
  @EnumSource
  void aCellsCodesAreThoseThatLieInIt(Axis.Span span) {
    for (int nodes : new int[] {2, 5, 7, 17, 40}) {
      Axis axis = Axis.even(nodes, span, INPUT);
      for (int cell : IntStream.range(0, nodes - 1).toArray()) {
        long[] due = LongStream.range(0, 16).filter(code -> axis.cell(code) == cell).toArray();
        assertThat(axis.codesOf(cell, INPUT).orElse(null))
            .isEqualTo(due.length == 0 ? null : new Range(due[0], due[due.length - 1]));
      }
      assertThat(axis.hasNodeAt(0)).isTrue();
    }
  }

  @Test
  void theLimitOnNodesIsExact() {
    assertThat(Axis.fault(Axis.even(129, Axis.Span.POWER_OF_TWO, INPUT).codes(), INPUT)).isEmpty();
    assertThat(Axis.fault(Axis.even(130, Axis.Span.POWER_OF_TWO, INPUT).codes(), INPUT))
        .contains("an axis has 2 to 129 nodes, not 130");
  }
}
