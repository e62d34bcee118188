package huebit.model.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import huebit.fixedpoint.Format;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class CurveTableTest {
  private static final Format INPUT = Format.parse("s7.0");
  private static final Format OUTPUT = Format.parse("u8");

  private final AtomicInteger calls = new AtomicInteger();

  @Test
  void aSmoothCurveIsAskedOnlySevenTimesASpan() {
    double[] codes = new Random(1).doubles(10_000, -20, -19).toArray();
    assertFollows(x -> 128 + x + x * x * x / 65_536, new double[0], codes);
    assertThat(calls).hasValue(16 * 7);
  }

  @Test
  void aWholeCodeIsAskedOnce() {
    assertFollows(x -> 128 + x, new double[0], -128, 5, 5, 127, -128);
    assertThat(calls).hasValue(3);
  }

  @Test
  void aSpanThatNoCubicFitsUsesTheCurve() {
    assertFollows(x -> Math.sqrt(x + 128), new double[0], -127.999, -127.97, -127.95);
  }

  /** All seven points of the span miss this spike, so only its join gives it away. */
  @Test
  void aSpanWithAJoinUsesTheCurve() {
    DoubleUnaryOperator spike = x -> Math.max(0, 1 - 1000 * Math.abs(x - 3.005));
    assertFollows(spike, new double[] {-500, 3.005, 128}, 3.005, 3.0045);
    DoubleUnaryOperator first = x -> Math.max(0, 1 - 1000 * Math.abs(x + 127.995));
    assertFollows(first, new double[] {-128}, -127.995);
  }

  private void assertFollows(DoubleUnaryOperator curve, double[] joins, double... codes) {
    double[] expected = Arrays.stream(codes).map(curve).toArray();
    DoubleUnaryOperator counted =
        x -> {
          calls.incrementAndGet();
          return curve.applyAsDouble(x);
        };
    new CurveTable(INPUT, OUTPUT, counted, joins).apply(codes, codes.length);
    assertThat(codes).containsExactly(expected, within(1e-10));
  }
}
