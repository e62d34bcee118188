package huebit.model;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Memory;
import huebit.fixedpoint.memory.Range;
import huebit.fixedpoint.sim.Interpreter;
import huebit.fixedpoint.sim.Trace;
import huebit.testkit.RandomDesigns;
import huebit.testkit.Scratch;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RandomDesignTest {
  private static final Path FOLDER = Scratch.folder();

  /** Often at an end of the range, or equal to another channel. */
  static int[] pixel(Design design, Random random) {
    int min = (int) design.input().minCode();
    int max = (int) design.input().maxCode();
    int[] pixel = new int[3];
    for (int channel = 0; channel < 3; channel++) {
      pixel[channel] =
          switch (random.nextInt(8)) {
            case 0 -> min;
            case 1 -> max;
            case 2 -> pixel[random.nextInt(3)];
            default -> min + random.nextInt(max - min + 1);
          };
    }
    return pixel;
  }

  @Property(seed = "1", tries = 300)
  void theModelStaysWithinTheDerivedBound(@ForAll long seed) {
    Design design = Design.read(RandomDesigns.any(seed, FOLDER));
    double[] bound = design.errorBound();
    Random random = new Random(seed);
    for (int i = 0; i < 500; i++) {
      int[] x = pixel(design, random);
      Trace trace = design.circuit().interpreter().trace(x[0], x[1], x[2]);
      boolean wrapped =
          design.circuit().flatGraph().signals().stream()
              .anyMatch(s -> trace.overflowed(s) && ((Op.Fit) s.op()).overflow() == Overflow.WRAP);
      double[] reference = design.reference(x[0], x[1], x[2]);
      for (int channel = 0; !wrapped && channel < bound.length; channel++) {
        assertThat(Math.abs((double) trace.outputs()[channel] - reference[channel]))
            .isLessThanOrEqualTo(bound[channel]);
      }
    }
  }

  @Property(seed = "2", tries = 150)
  void everySignalKeepsToItsRangeForAnyContents(@ForAll long seed) {
    Design design = Design.read(RandomDesigns.any(seed, FOLDER));
    Random random = new Random(seed);
    Graph graph = design.circuit().graph();
    for (Memory memory : graph.memories()) {
      graph =
          graph.with(
              memory.withContents(
                  (address, field) -> extreme(memory.fields().get(field).range(), random)));
    }
    Interpreter interpreter = new Interpreter(graph);
    for (int i = 0; i < 100; i++) {
      int[] x = pixel(design, random);
      Trace trace = interpreter.trace(x[0], x[1], x[2]);
      assertThat(graph.signals().stream().filter(s -> !s.range().contains(trace.code(s))))
          .isEmpty();
    }
    assertThat(graph.signals()).allMatch(s -> Range.of(s.format()).contains(s.range()));
    assertThat(graph.signals().stream().map(Signal::name)).doesNotHaveDuplicates();
  }

  @Property(seed = "3")
  void banksAndTheFlatTableGiveTheSameOutputs(@ForAll long seed) {
    Design design = Design.read(RandomDesigns.lut(seed, 4 + Math.floorMod(seed, 13), FOLDER));
    Interpreter banked = new Interpreter(design.circuit().graph());
    Random random = new Random(seed);
    for (int i = 0; i < 200; i++) {
      int[] x = pixel(design, random);
      assertThat(banked.run(x[0], x[1], x[2]))
          .isEqualTo(design.circuit().interpreter().run(x[0], x[1], x[2]));
    }
  }

  @Property(seed = "4", tries = 60)
  void aWrittenDesignReadsBackTheSame(@ForAll long seed) {
    Design design =
        Design.read(RandomDesigns.any(seed, FOLDER))
            .with(0, "kind", Design.read(RandomDesigns.any(seed, FOLDER)).stageKinds().get(0));
    Path file = Scratch.folder().resolve("copy.toml");
    design.write(file);
    Design copy = Design.read(file);
    Random random = new Random(seed);
    for (int i = 0; i < 50; i++) {
      int[] x = pixel(design, random);
      assertThat(copy.convert(x[0], x[1], x[2])).isEqualTo(design.convert(x[0], x[1], x[2]));
      assertThat(copy.reference(x[0], x[1], x[2])).isEqualTo(design.reference(x[0], x[1], x[2]));
    }
  }

  private static long extreme(Range range, Random random) {
    return switch (random.nextInt(3)) {
      case 0 -> range.min();
      case 1 -> range.max();
      default -> random.nextLong(range.min(), range.max() + 1);
    };
  }
}
