package huebit.fixedpoint.graph;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.sim.Interpreter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A wrong proof would drop a sign bit that the hardware needs. */
class OrderTest {
  private static final Format TWO_BITS = Format.parse("u2");

  @Property(seed = "1", tries = 60)
  void whatIsProvedHoldsForEveryInput(@ForAll long seed) {
    Random random = new Random(seed);
    GraphBuilder builder = new GraphBuilder(GraphBuilder.Storage.FLAT);
    List<Signal> signals =
        new ArrayList<>(
            List.of(builder.input(TWO_BITS), builder.input(TWO_BITS), builder.input(TWO_BITS)));
    builder.block("network", "Under test.");
    for (int i = 0; i < 8; i++) {
      Signal a = signals.get(random.nextInt(signals.size()));
      Signal b = signals.get(random.nextInt(signals.size()));
      signals.add(
          List.of(a.min(b), a.max(b), a.min(b), a.max(b), a.plus(b), a.times(2))
              .get(random.nextInt(6)));
    }
    List<int[]> proved = new ArrayList<>();
    for (int a = 0; a < signals.size(); a++) {
      for (int b = 0; b < signals.size(); b++) {
        if (Order.provesAtMost(signals.get(a), signals.get(b))) {
          proved.add(new int[] {a, b});
        }
      }
    }
    Interpreter interpreter = new Interpreter(builder.build(signals));
    for (int x = 0; x < 64; x++) {
      long[] codes = interpreter.run(x >> 4, x >> 2 & 3, x & 3);
      assertThat(proved).allMatch(pair -> codes[pair[0]] <= codes[pair[1]]);
    }
  }

  @Example
  void eachRuleProvesItsCase() {
    GraphBuilder builder = new GraphBuilder(GraphBuilder.Storage.FLAT);
    Signal x = builder.input(TWO_BITS);
    Signal y = builder.input(TWO_BITS);
    Signal z = builder.input(TWO_BITS);
    builder.block("network", "Under test.");
    assertThat(Order.provesAtMost(y.min(x), x)).isTrue();
    assertThat(Order.provesAtMost(x.min(y).max(x.min(z)), x)).isTrue();
    assertThat(Order.provesAtMost(x, x.max(y).min(z.max(x)))).isTrue();
    assertThat(Order.provesAtMost(x, builder.constant(3))).isTrue();
    assertThat(Order.provesAtMost(x.withPoint(1), x)).isTrue();
  }

  @Example
  void aProofThatIsTooDeepIsGivenUp() {
    GraphBuilder builder = new GraphBuilder(GraphBuilder.Storage.FLAT);
    Signal x = builder.input(TWO_BITS);
    Signal y = builder.input(TWO_BITS);
    builder.block("network", "Under test.");
    Signal least = x;
    for (int i = 0; i < 7; i++) {
      least = least.min(y);
    }
    assertThat(Order.provesAtMost(least, x)).isFalse();
  }
}
