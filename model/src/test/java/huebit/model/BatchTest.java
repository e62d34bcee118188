package huebit.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.sim.Simulator;
import huebit.fixedpoint.sim.fused.FusedRunner;
import huebit.fixedpoint.sim.fused.WarmUp;
import huebit.fixedpoint.sim.lanes.Lowering;
import huebit.fixedpoint.sim.lanes.Program;
import huebit.fixedpoint.sim.loops.StepRunner;
import huebit.testkit.Project;
import huebit.testkit.RandomDesigns;
import huebit.testkit.Scratch;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds the batch forms of the model and the reference to those for one pixel. */
class BatchTest {
  private static final Path FOLDER = Scratch.folder();

  @Property(seed = "1", tries = 60)
  void plainAndShortenedStepsAgreeWithTheInterpreter(@ForAll long seed) {
    Design design = Design.read(RandomDesigns.any(seed, FOLDER));
    int[][] in = pixels(design, seed, 300);
    assertAgrees(design, design.circuit().simulator(), in);
    assertAgrees(design, Simulator.of(design.circuit().graph()), in);
    assertAgrees(design, steps(shortened(design)), in);
  }

  @Property(seed = "2", tries = 60)
  void shortcutsHoldOnEveryInputOfASixHueDesign(@ForAll long seed) {
    Design design = Design.read(RandomDesigns.sixHue(seed, 4, FOLDER));
    int[][] in = new int[3][];
    Arrays.setAll(
        in, channel -> IntStream.range(0, 4096).map(i -> i >> (4 * channel) & 15).toArray());
    int[][] out = new int[3][4096];
    steps(shortened(design)).run(in, out, 4096);
    assertThat(Arrays.deepEquals(out, design.convert(in))).isTrue();
  }

  @Property(seed = "3", tries = 40)
  void fusedLoopsAgreeWithTheInterpreter(@ForAll long seed) {
    assertThat(FusedRunner.isAvailable()).as("the tests run with --add-exports").isTrue();
    Design design = Design.read(RandomDesigns.any(seed, FOLDER));
    assertAgrees(design, new FusedRunner(shortened(design))::run, pixels(design, seed, 128));
  }

  @Example
  void compiledLoopsAgreeWithTheInterpreter() {
    Design xyz =
        Design.read(Project.file("examples/xyz_to_cmyk.toml")).with(0, "coefficient", "s2.24");
    Program program = shortened(xyz);
    assertThat(program.steps()).anyMatch(step -> step.wide());
    FusedRunner fused =
        WarmUp.faster(new StepRunner(program), xyz.circuit().flatGraph().inputs()).orElseThrow();
    assertAgrees(xyz, fused::run, pixels(xyz, 1, 4096));
  }

  @Example
  void shortcutsMoreThanHalveTheStepsOfTheSixHueExample() {
    Design design = Design.read(Project.file("examples/warm_yellow.toml"));
    Graph graph = design.circuit().flatGraph();
    assertThat(2 * shortened(design).length())
        .isLessThan(program(graph, Lowering.plain(graph)).length());
  }

  @Property(seed = "4", tries = 100)
  void theBatchReferenceAgreesWithThePlainOneInAnyCompany(@ForAll long seed) {
    Design design = Design.read(RandomDesigns.any(seed, FOLDER));
    int[][] in = pixels(design, seed, 400);
    // A run along the last axis, as in a sweep.
    for (int i = 201; i < 400; i++) {
      in[0][i] = in[0][200];
      in[1][i] = in[1][200];
      in[2][i] =
          (int)
              (design.input().minCode()
                  + (design.input().maxCode() - design.input().minCode()) * (i - 201) / 198);
    }
    var batch = design.circuit().reference().batch();
    double[][] all = rows(design, in, 0, 400);
    batch.apply(all, 400);
    for (int i = 0; i < 400; i++) {
      double[] due = design.reference(in[0][i], in[1][i], in[2][i]);
      double[][] alone = rows(design, in, i, i + 1);
      batch.apply(alone, 1);
      for (int channel = 0; channel < due.length; channel++) {
        if (all[channel][i] != due[channel] || all[channel][i] != alone[channel][0]) {
          assertThat(all[channel][i])
              .isCloseTo(due[channel], within(1e-6))
              .isCloseTo(alone[channel][0], within(0.0));
        }
      }
    }
  }

  private static double[][] rows(Design design, int[][] in, int from, int to) {
    double[][] rows = new double[Math.max(3, design.outputNames().size())][];
    Arrays.setAll(
        rows, channel -> Arrays.stream(in[channel % 3], from, to).asDoubleStream().toArray());
    return rows;
  }

  private static Program shortened(Design design) {
    Graph graph = design.circuit().flatGraph();
    return program(graph, Lowering.byOrder(graph).orElseGet(() -> Lowering.plain(graph)));
  }

  private static Program program(Graph graph, Lowering lowering) {
    return lowering.program(graph.outputs().stream().map(lowering::of).toList());
  }

  private static Simulator steps(Program program) {
    return (in, out, count) -> new StepRunner(program).run(in, out, 0, count);
  }

  private static int[][] pixels(Design design, long seed, int count) {
    Random random = new Random(seed);
    int[][] in = new int[3][count];
    for (int i = 0; i < count; i++) {
      int[] pixel = RandomDesignTest.pixel(design, random);
      for (int channel = 0; channel < 3; channel++) {
        in[channel][i] = pixel[channel];
      }
    }
    return in;
  }

  private static void assertAgrees(Design design, Simulator simulator, int[][] in) {
    int count = in[0].length;
    int[][] out = new int[design.outputNames().size()][count];
    simulator.run(in, out, count);
    for (int i = 0; i < count; i++) {
      int[] due = design.convert(in[0][i], in[1][i], in[2][i]);
      for (int channel = 0; channel < due.length; channel++) {
        if (out[channel][i] != due[channel]) {
          assertThat(out[channel][i])
              .as("%d %d %d of%n%s", in[0][i], in[1][i], in[2][i], design)
              .isEqualTo(due[channel]);
        }
      }
    }
  }
}
