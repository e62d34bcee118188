package huebit.rtl.hdl;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.Rounding;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.GraphBuilder;
import huebit.fixedpoint.graph.Signal;
import huebit.rtl.RtlOptions;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Each operation against the interpreter, in Icarus and GHDL, with Verilator's lint silent. */
class OperationsTest {
  private static final int BITS = 5;

  @Test
  void everyRoundingModeOnEveryCode() {
    onEveryCode(
        (value, results) -> {
          for (Rounding mode : Rounding.values()) {
            for (int dropped = 1; dropped <= BITS + 2; dropped++) {
              results.add(value.round(-dropped, mode, ""));
            }
          }
        });
  }

  @Test
  void everySaturationAndWrapOnEveryCode() {
    onEveryCode(
        (value, results) -> {
          for (Overflow overflow : Overflow.values()) {
            for (int bits = 1; bits <= BITS + 1; bits++) {
              results.add(value.resize(Format.unsigned(bits, 0), Rounding.FLOOR, overflow, ""));
              results.add(value.resize(Format.signed(bits - 1, 0), Rounding.FLOOR, overflow, ""));
            }
          }
        });
  }

  @Property(seed = "1", tries = 6, shrinking = ShrinkingMode.OFF)
  void randomGraphs(@ForAll long seed) {

    Graph graph = RandomGraph.of(seed);
    int usual = Rtl.of("random", graph, RtlOptions.DEFAULT).latency();
    RtlOptions options =
        RtlOptions.DEFAULT.withPipelineDepth(
            usual + List.of(0, 7, -usual / 3).get(Math.floorMod(seed, 3)));
    Rtl rtl = Rtl.of("random", graph, options);
    Monitor.checkAll(rtl, new Traffic(rtl, seed).flow(60, 0.9, 0.9).drained());
  }

  /** Applies the operations to a signed and an unsigned input. */
  private static void onEveryCode(BiConsumer<Signal, List<Signal>> operations) {
    GraphBuilder graph = new GraphBuilder(GraphBuilder.Storage.BANKED);
    List<Signal> inputs =
        List.of(graph.input(Format.unsigned(BITS, 0)), graph.input(Format.signed(BITS - 1, 0)));
    graph.block("operations", "Does everything.");
    List<Signal> results = new ArrayList<>();
    inputs.forEach(input -> operations.accept(input, results));
    Format output = Format.signed(BITS + 1, 0);
    Rtl rtl =
        Rtl.of(
            "every_code",
            graph.build(
                results.stream().map(result -> RandomGraph.asOutput(result, output)).toList()),
            RtlOptions.DEFAULT);
    Traffic traffic = new Traffic(rtl, 1);
    for (long code = 0; code < 1 << BITS; code++) {
      traffic.send(BigInteger.valueOf(code << BITS | code));
    }
    Monitor.checkAll(rtl, traffic.drained());
  }
}
