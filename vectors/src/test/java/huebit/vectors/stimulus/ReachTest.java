package huebit.vectors.stimulus;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.fixedpoint.fault.Dice;
import huebit.fixedpoint.fault.Pixels;
import huebit.fixedpoint.fault.Sampler;
import huebit.fixedpoint.fault.Work;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.sim.Trace;
import huebit.model.Design;
import huebit.model.circuit.Chain;
import huebit.testkit.Project;
import huebit.testkit.RandomDesigns;
import huebit.testkit.Scratch;
import huebit.vectors.coverage.StageSignals;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class ReachTest {
  @Property(seed = "1", tries = 40, shrinking = ShrinkingMode.OFF)
  void whatArrivesAtAStageIsAllowed(@ForAll long seed) {
    Dice dice = new Dice(seed);
    Design design = Design.read(RandomDesigns.xyz(seed, 4 + dice.below(9), Scratch.folder()));
    Graph graph = design.circuit().flatGraph();
    Pixels pixels = new Sampler(graph, DirectedCases.corners(design.input()), dice).draw(300);

    for (int stage = 1; stage <= 2; stage++) {
      Reach reach = reach(design, stage);
      for (int i = 0; i < pixels.size(); i++) {
        assertThat(reach.allows(Reach.boxOf(arrival(design, stage, pixels.get(i))))).isTrue();
      }
    }
  }

  @Test
  void itFindsTheInputsThatOnlySaturationAllows() {
    Design design = Design.read(Project.file("examples/xyz_to_cmyk.toml"));
    Reach reach = reach(design, 2);
    // Negative red and green are made up for by more blue than the curve passes.
    int[] blue = {0, 0, 255};
    Pixels targets = new Pixels();
    targets.add(blue);

    assertThat(reach.allows(Reach.boxOf(new int[] {0, 0, 0}))).isFalse();
    assertThat(arrival(design, 2, reach.inputs(targets).get(0))).isEqualTo(blue);
  }

  private static Reach reach(Design design, int stage) {
    Chain chain = design.circuit().chain();
    return new Reach(chain, stage, new Preimage(chain, new Dice(1), new Work()));
  }

  private static int[] arrival(Design design, int stage, int[] pixel) {
    Trace trace = design.circuit().interpreter().trace(pixel[0], pixel[1], pixel[2]);
    return new StageSignals(design.circuit().chain(), design.circuit().flatGraph(), stage)
        .inputs().stream().mapToInt(signal -> (int) trace.code(signal)).toArray();
  }
}
