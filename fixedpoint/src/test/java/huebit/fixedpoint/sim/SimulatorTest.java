package huebit.fixedpoint.sim;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Range;
import huebit.fixedpoint.sim.Monitor.Watch;
import huebit.fixedpoint.sim.fused.FusedRunner;
import huebit.fixedpoint.sim.lanes.Lowering;
import huebit.fixedpoint.sim.lanes.Program;
import huebit.fixedpoint.sim.loops.StepRunner;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds each tier of the simulator to the interpreter, on every signal of random graphs. */
class SimulatorTest {
  @Property(seed = "1", tries = 1200)
  void plainStepsAgree(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = RandomGraphs.of(random, 40);
    assertAgrees(graph, Simulator.of(graph), RandomGraphs.pixels(graph, random, 64));
  }

  @Property(seed = "7", tries = 40)
  void plainStepsAgreeAcrossTheirBlocksOfPixels(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = RandomGraphs.of(random, 40);
    assertAgrees(graph, Simulator.of(graph), RandomGraphs.pixels(graph, random, 1100));
  }

  @Property(seed = "2", tries = 400)
  void shortcutsByOrderAgree(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = RandomGraphs.sorting(random, 60);
    StepRunner steps = new StepRunner(program(graph, Lowering.byOrder(graph).orElseThrow()));
    assertAgrees(
        graph,
        (in, out, count) -> steps.run(in, out, 0, count),
        RandomGraphs.pixels(graph, random, 100));
  }

  @Property(seed = "3", tries = 200)
  void fusedLoopsAgree(@ForAll long seed) {
    assertThat(FusedRunner.isAvailable()).as("the tests run with --add-exports").isTrue();
    Random random = new Random(seed);
    Graph graph = RandomGraphs.of(random, 40);
    FusedRunner fused = new FusedRunner(program(graph, Lowering.plain(graph)));
    int count = random.nextInt(25) == 0 ? 1088 : 64;
    assertAgrees(graph, fused::run, RandomGraphs.pixels(graph, random, count));
  }

  @Property(seed = "4", tries = 30)
  void theOutputsMayBeTheInputs(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = RandomGraphs.of(random, 30);
    Lowering lowering = Lowering.plain(graph);
    Program program =
        lowering.program(
            IntStream.of(29, 20, 0).mapToObj(id -> lowering.of(graph.outputs().get(id))).toList());
    int[][] in = RandomGraphs.pixels(graph, random, 64);
    int[][] due = new int[3][64];
    new StepRunner(program).run(in, due, 0, 64);
    new FusedRunner(program).run(in, in, 64);
    assertThat(in).isDeepEqualTo(due);
  }

  @Property(seed = "5", tries = 200)
  void theMeterFindsTheRangesOfSignalsOfAnyWidth(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = RandomGraphs.of(random, 30);
    int[][] in = RandomGraphs.pixels(graph, random, 1 + random.nextInt(300));
    List<Trace> traces = traces(graph, in);
    assertThat(new RangeMeter(graph, graph.outputs()).measure(in, traces.size()))
        .isEqualTo(graph.outputs().stream().map(signal -> rangeOf(signal, traces)).toList());
  }

  @Property(seed = "6", tries = 300)
  void theMonitorRaisesJustTheAlarmsThatAreDue(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = RandomGraphs.of(random, 32);
    int[][] in = RandomGraphs.pixels(graph, random, 40);
    List<Trace> traces = traces(graph, in);
    List<List<Watch>> alarms = new ArrayList<>();
    for (Signal signal : graph.outputs().subList(0, Integer.SIZE)) {
      alarms.add(List.of(new Watch(signal, rangeOf(signal, traces.subList(0, 3)))));
    }
    int[][] out = new int[graph.outputs().size() + 1][traces.size()];
    Monitor.of(graph, alarms).run(in, out, traces.size());
    for (int i = 0; i < traces.size(); i++) {
      int due = 0;
      for (int bit = 0; bit < alarms.size(); bit++) {
        Watch watch = alarms.get(bit).get(0);
        due |= watch.quiet().contains(traces.get(i).code(watch.signal())) ? 0 : 1 << bit;
      }
      assertThat(out[out.length - 1][i]).isEqualTo(due);
    }
  }

  private static Program program(Graph graph, Lowering lowering) {
    return lowering.program(graph.outputs().stream().map(lowering::of).toList());
  }

  private static List<Trace> traces(Graph graph, int[][] in) {
    Interpreter interpreter = new Interpreter(graph);
    return IntStream.range(0, in[0].length)
        .mapToObj(i -> interpreter.trace(in[0][i], in[1][i], in[2][i]))
        .toList();
  }

  private static Range rangeOf(Signal signal, List<Trace> traces) {
    return traces.stream()
        .map(trace -> new Range(trace.code(signal), trace.code(signal)))
        .reduce(Range::hull)
        .orElseThrow();
  }

  private static void assertAgrees(Graph graph, Simulator simulator, int[][] in) {
    List<Trace> traces = traces(graph, in);
    int[][] out = new int[graph.outputs().size()][traces.size()];
    simulator.run(in, out, traces.size());
    for (int i = 0; i < traces.size(); i++) {
      long[] due = traces.get(i).outputs();
      for (int k = 0; k < due.length; k++) {
        if (out[k][i] != (int) due[k]) {
          assertThat(out[k][i]).as("%s", graph.outputs().get(k).op()).isEqualTo((int) due[k]);
        }
      }
    }
  }
}
