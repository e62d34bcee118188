package huebit.colorimetry.lut;

import java.util.List;

/** A colour transform from a file, with 1.0 as full scale on both sides. */
public interface LutSource {
  /** The file's own number of nodes on an axis; 17 for an ICC profile. */
  int nodes();

  /** One name for each output channel. */
  List<String> outputNames();

  /**
   * The outputs for one colour, with domains and shapers applied: exact at the file's nodes,
   * tetrahedral between them, and continued linearly past the edge.
   */
  double[] sample(double r, double g, double b);

  /** What the user should know about how the file was read. */
  List<String> warnings();
}
