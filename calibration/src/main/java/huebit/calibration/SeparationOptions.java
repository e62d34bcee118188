package huebit.calibration;

import huebit.io.BadInputException;

/**
 * The shape of a separation's circuit.
 *
 * @param name names the design, and so its RTL module
 * @param nodes on each axis of the table, 3 to 129
 * @param chromaScale how far the virtual monitor's primaries are pushed out, 1 to 1.5
 */
public record SeparationOptions(String name, Input input, int nodes, double chromaScale) {
  /** XYZ in, 17 nodes, and the standard virtual monitor. */
  public static final SeparationOptions DEFAULT =
      new SeparationOptions("separation", Input.XYZ, 17, 1.05);

  /** What the circuit takes. */
  public enum Input {
    /** Media-relative XYZ in {@code u1.15}, through a matrix and a toe. */
    XYZ,
    /** sRGB in {@code u8}, straight into the table. */
    SRGB
  }

  /** Throws {@link BadInputException} for a value outside its range. */
  public SeparationOptions {
    DeviceOptions.require("node count", nodes, 3, 129, "");
    DeviceOptions.require("chroma scale", chromaScale, 1, 1.5, "");
  }

  /** The same with another input. */
  public SeparationOptions withInput(Input other) {
    return new SeparationOptions(name, other, nodes, chromaScale);
  }

  /** The same with another number of nodes on each axis. */
  public SeparationOptions withNodes(int count) {
    return new SeparationOptions(name, input, count, chromaScale);
  }
}
