package huebit.model.stage;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.graph.GraphBuilder;
import java.util.List;
import java.util.OptionalLong;

/** One checked link of a design's chain. Immutable. */
public interface Stage {
  Format input();

  Format output();

  /** What the output channels are called, given what the input channels are. */
  List<String> outputNames(List<String> inputNames);

  /** Adds the stage's blocks to a graph: the one description of its hardware. */
  Pixel build(GraphBuilder graph, Pixel in);

  /** The same stage in double precision, written without the graph. */
  Reference reference();

  /**
   * For each output channel, how far the model can lie from the reference, in output codes, on
   * pixels that do not wrap.
   *
   * @param inputError how far each input channel may already lie from the reference's
   */
  double[] errorBound(double[] inputError);

  /** The keys to narrow when a signal grows past the limit. */
  List<String> widthKeys();

  /** The output code at which the stage's slope jumps, if it is one that tables must hold. */
  default OptionalLong breakpoint(int channel) {
    return OptionalLong.empty();
  }
}
