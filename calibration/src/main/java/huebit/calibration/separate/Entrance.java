package huebit.calibration.separate;

import huebit.calibration.grid.Grid;
import huebit.colorimetry.Lab;
import huebit.model.Design;
import java.util.Arrays;
import java.util.Optional;

/** What lies between a separation's input and its table. All colours are media-relative. */
public interface Entrance {
  /** A design with its input format and the stages that come before the table. */
  Design.Builder begin(String name);

  /** The largest code at the table's input. */
  int fullScale();

  /** The table's node codes, the same on every axis. */
  double[] axis(int nodes);

  /** The colour that arrives at the table as these codes. */
  Lab colorAt(double[] codes);

  /** The design's input codes for a colour, or nothing if it would be clipped on the way. */
  Optional<int[]> inputOf(Lab color);

  /** The codes with which an input arrives at the table. */
  double[] arrival(int[] input);

  /** The nodes, with 1 for full scale. */
  default Grid grid(int nodes) {
    return new Grid(Arrays.stream(axis(nodes)).map(code -> code / fullScale()).toArray());
  }
}
