package huebit.model;

import huebit.colorimetry.lut.CubeFile;
import huebit.colorimetry.lut.LutFiles;
import huebit.fixedpoint.Format;
import huebit.io.BadInputException;
import huebit.io.output.WholeFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Writes a three-channel design as a {@code .cube} file for grading and video tools. */
public final class CubeExport {
  public static final int DEFAULT_NODES = 33;

  private static final int CHECKED_PIXELS = 1 << 16;

  /** What the table is sampled from. */
  public enum Source {
    /** The bit-exact outputs; a node between codes blends those of the codes around it. */
    CIRCUIT,
    /** The float reference. */
    REFERENCE
  }

  /**
   * How far the table, read tetrahedrally, lies from the circuit on seeded random pixels. Errors
   * are in output codes.
   */
  public record Result(int nodes, int checkedPixels, double maxError, double rmsError) {}

  private CubeExport() {}

  /**
   * Writes the table, whose domain is the whole of the design's input format.
   *
   * @throws BadInputException unless the design has three outputs and {@code nodes} is 2 to 129
   */
  public static Result write(Design design, Path file, int nodes, Source source) {
    if (design.outputNames().size() != 3) {
      throw new BadInputException(
          (design.name() + " gives " + String.join(", ", design.outputNames()))
              + "; a .cube file holds three channels");
    }
    if (nodes < 2 || nodes > LutFiles.MAX_NODES) {
      throw new BadInputException(
          nodes + " nodes on an axis; the limit is 2 to " + LutFiles.MAX_NODES);
    }
    design.circuit().requireSpared(file);
    Format input = design.input();
    double in = (double) input.fullScale();
    double out = (double) design.output().fullScale();
    UnaryOperator<double[]> codes =
        source == Source.CIRCUIT ? at -> between(design, at) : design.circuit().reference()::apply;
    CubeFile table =
        new CubeFile(
            nodes,
            (double) input.minCode() / in,
            (double) input.maxCode() / in,
            colour -> times(codes.apply(times(colour, in)), 1 / out));
    String comment =
        ("Written by huebit from the " + (source == Source.CIRCUIT ? "circuit" : "float reference"))
            + (" of " + design.name() + ", " + input + " to " + design.output() + ".");
    WholeFile.writeText(file, writer -> table.write(design.name(), comment, writer));
    return check(design, nodes, at -> times(table.apply(times(at, 1 / in)), out));
  }

  /** The circuit between whole codes: the 2-node table of the codes around them. */
  private static double[] between(Design design, double[] codes) {
    Format input = design.input();
    int[] low = new int[3];
    Arrays.setAll(
        low,
        i ->
            (int)
                Math.max(
                    input.minCode(), Math.min(input.maxCode() - 1, (long) Math.floor(codes[i]))));
    int[][] corners = new int[3][8];
    for (int axis = 0; axis < 3; axis++) {
      for (int corner = 0; corner < 8; corner++) {
        corners[axis][corner] = low[axis] + ((corner >> axis) & 1);
      }
    }
    int[][] outputs = design.convert(corners);
    double[] cell = new double[3 * 8];
    Arrays.setAll(cell, i -> outputs[i % 3][i / 3]);
    return CubeFile.interpolate(cell, codes[0] - low[0], codes[1] - low[1], codes[2] - low[2]);
  }

  private static Result check(Design design, int nodes, UnaryOperator<double[]> table) {
    Format input = design.input();
    Random random = new Random(1);
    int[][] pixels = new int[3][CHECKED_PIXELS];
    for (int[] channel : pixels) {
      Arrays.setAll(channel, i -> (int) input.minCode() + random.nextInt(1 << input.width()));
    }
    int[][] exact = design.convert(pixels);
    double largest = 0;
    double squares = 0;
    for (int i = 0; i < CHECKED_PIXELS; i++) {
      double[] read = table.apply(new double[] {pixels[0][i], pixels[1][i], pixels[2][i]});
      for (int channel = 0; channel < 3; channel++) {
        double error = Math.abs(read[channel] - exact[channel][i]);
        largest = Math.max(largest, error);
        squares += error * error;
      }
    }
    return new Result(nodes, CHECKED_PIXELS, largest, Math.sqrt(squares / (3 * CHECKED_PIXELS)));
  }

  private static double[] times(double[] values, double factor) {
    return new double[] {values[0] * factor, values[1] * factor, values[2] * factor};
  }
}
