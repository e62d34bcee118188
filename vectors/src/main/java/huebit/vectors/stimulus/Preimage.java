package huebit.vectors.stimulus;

import huebit.fixedpoint.fault.Columns;
import huebit.fixedpoint.fault.Dice;
import huebit.fixedpoint.fault.Pixels;
import huebit.fixedpoint.fault.Work;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.GraphBuilder;
import huebit.model.circuit.Chain;
import huebit.model.curve.Curve;
import huebit.model.stage.Pixel;
import huebit.model.stage.Stage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Finds input pixels that bring chosen codes, or the nearest possible, to a later stage. */
final class Preimage {
  /** In a target, a channel whose code does not matter. */
  static final int FREE = Integer.MIN_VALUE;

  private final Chain chain;
  private final Dice dice;
  private final Work work;
  private final List<UnaryOperator<Pixels>> inverses = new ArrayList<>();
  private final Map<Integer, CurveInverse> curves = new HashMap<>();

  Preimage(Chain chain, Dice dice, Work work) {
    this.chain = chain;
    this.dice = dice;
    this.work = work;
  }

  /** Input pixels for the first targets, until the work done passes a deadline. */
  Pixels of(int stage, Pixels targets, long deadline) {
    Pixels pixels = new Pixels();
    for (int first = 0; first < targets.size() && work.done() < deadline; first += Columns.BLOCK) {
      int end = Math.min(targets.size(), first + Columns.BLOCK);
      pixels.addAll(of(stage, targets.select(IntStream.range(first, end))));
    }
    return pixels;
  }

  /** One input pixel for each target at the input of a stage. */
  Pixels of(int stage, Pixels targets) {
    while (inverses.size() < stage) {
      inverses.add(inverse(inverses.size()));
    }
    Pixels pixels = targets;
    for (int earlier = stage - 1; earlier >= 0; earlier--) {
      pixels = inverses.get(earlier).apply(pixels);
    }
    for (int[] channel : pixels.channels()) {
      for (int i = 0; i < pixels.size(); i++) {
        channel[i] = channel[i] == FREE ? dice.within(chain.input()) : channel[i];
      }
    }
    return pixels;
  }

  /** The graph of a stage whose inputs are the design's. */
  static Graph alone(Stage stage, GraphBuilder.Storage storage) {
    GraphBuilder builder = new GraphBuilder(storage);
    return builder.build(
        stage.build(builder, Pixel.of(channel -> builder.input(stage.input()))).channels());
  }

  /** Of a stage that is a curve. */
  CurveInverse curve(int index) {
    return curves.computeIfAbsent(
        index,
        first ->
            new CurveInverse(alone(chain.links().get(index).stage(), GraphBuilder.Storage.FLAT)));
  }

  private UnaryOperator<Pixels> inverse(int index) {
    Stage stage = chain.links().get(index).stage();
    return stage instanceof Curve
        ? curve(index)::of
        : new Descent(stage, alone(stage, GraphBuilder.Storage.FLAT), dice, work)::of;
  }
}
