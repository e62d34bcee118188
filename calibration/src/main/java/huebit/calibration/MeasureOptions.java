package huebit.calibration;

import huebit.io.BadInputException;

/**
 * How a regular table is made from a chart.
 *
 * @param nodes on each axis, 2 to 129
 * @param interpolation how the table will be read; {@link Method#SMOOTH} fits the nodes through it
 * @param skipNear whether samples nearer than sqrt(3)/2 of the reference spacing are passed over
 *     when surrounding samples are picked; not for {@link Method#SMOOTH}
 */
public record MeasureOptions(
    Method method,
    Output output,
    int nodes,
    Span span,
    Interpolation interpolation,
    boolean skipNear) {
  /** A smooth table of Lab at 17 nodes over 0 to 255, for trilinear interpolation. */
  public static final MeasureOptions DEFAULT =
      new MeasureOptions(
          Method.SMOOTH, Output.LAB, 17, Span.FULL_SCALE, Interpolation.TRILINEAR, false);

  /** How node values are found. All but the first search for weights on surrounding samples. */
  public enum Method {
    /** A regularised fit whose strength is chosen by cross-validation. */
    SMOOTH,
    /** The nearest sample in each octant around each node. */
    OCTANT,
    /** Four samples around each node, picked by turning the axes. */
    TETRA,
    /** Octants around points at twice the node spacing; each set fills the nodes it reaches. */
    OCTANT_COARSE,
    /** Each sample with those of three adjacent octants; each set fills the nodes it reaches. */
    TETRA_SAMPLES
  }

  /** What the nodes hold. */
  public enum Output {
    /** CIELAB, over device values. */
    LAB,
    /** XYZ with white at Y = 100, over device values. */
    XYZ,
    /** Device values from 0 to 255, over 8-bit Lab: 2.55 L*, a* + 128 and b* + 128. */
    DEVICE
  }

  /** Where the last node lies. */
  public enum Span {
    /** At 255. */
    FULL_SCALE,
    /** At 256, so that 17 nodes lie at 0, 16, 32 and so on. */
    POWER_OF_TWO
  }

  /** How a circuit reads between the nodes. */
  public enum Interpolation {
    TRILINEAR,
    TETRAHEDRAL
  }

  /** Throws {@link BadInputException} for a value that is out of range or out of place. */
  public MeasureOptions {
    DeviceOptions.require("node count", nodes, 2, 129, "");
    if (skipNear && method == Method.SMOOTH) {
      throw new BadInputException(
          "the smooth method uses every sample; only the other methods can skip near ones");
    }
  }

  /** The same with another method. */
  public MeasureOptions withMethod(Method other) {
    return new MeasureOptions(other, output, nodes, span, interpolation, skipNear);
  }

  /** The same with other node values. */
  public MeasureOptions withOutput(Output other) {
    return new MeasureOptions(method, other, nodes, span, interpolation, skipNear);
  }

  /** The same with another number of nodes on each axis. */
  public MeasureOptions withNodes(int count) {
    return new MeasureOptions(method, output, count, span, interpolation, skipNear);
  }
}
