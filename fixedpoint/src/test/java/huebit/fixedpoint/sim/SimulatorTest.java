package huebit.fixedpoint.sim;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.fixedpoint.graph.Graph;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SimulatorTest {
  @Property(seed = "1", tries = 3000)
  void agreesWithTheInterpreterOnRandomGraphs(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = RandomGraphs.of(random, 40);
    int count = 64;
    int[][] in = RandomGraphs.pixels(graph, random, count);
    int[][] out = new int[graph.outputs().size()][count];
    Simulator.of(graph).run(in, out, count);
    Interpreter interpreter = new Interpreter(graph);
    for (int i = 0; i < count; i++) {
      long[] due = interpreter.run(in[0][i], in[1][i], in[2][i]);
      for (int k = 0; k < due.length; k++) {
        if (out[k][i] != (int) due[k]) {
          assertThat(out[k][i]).as("%s", graph.outputs().get(k).op()).isEqualTo((int) due[k]);
        }
      }
    }
  }
}
