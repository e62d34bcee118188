package huebit.colorimetry.lut;

import huebit.io.text.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A function sampled on an even grid, as a {@code .cube} file holds it. */
public final class CubeFile implements UnaryOperator<double[]> {
  private static final int DECIMALS = 7;

  private final int nodes;
  private final double low;
  private final double high;
  private final double[] values;

  /**
   * Samples {@code function}, from several threads, from {@code low} to {@code high} on each axis.
   */
  public CubeFile(int nodes, double low, double high, UnaryOperator<double[]> function) {
    this.nodes = nodes;
    this.low = low;
    this.high = high;
    double[] sampled = new double[3 * nodes * nodes * nodes];
    double[] axis = new double[nodes];
    Arrays.setAll(axis, k -> low + (high - low) * k / (nodes - 1));
    IntStream.range(0, sampled.length / 3)
        .parallel()
        .forEach(
            row -> {
              double[] at = {
                axis[row % nodes], axis[row / nodes % nodes], axis[row / nodes / nodes]
              };
              System.arraycopy(function.apply(at), 0, sampled, 3 * row, 3);
            });
    values = sampled;
  }

  /** Reads one cell tetrahedrally; its eight RGB corners are in a file's order, red fastest. */
  public static double[] interpolate(double[] corners, double r, double g, double b) {
    return Lattice.redFastest(2, corners).apply(new double[] {r, g, b});
  }

  /** The table, read tetrahedrally. */
  @Override
  public double[] apply(double[] colour) {
    return Lattice.redFastest(nodes, values)
        .apply(Arrays.stream(colour).map(x -> (x - low) / (high - low)).toArray());
  }

  /** The title is one line without quotes, and the comment one line. */
  public void write(String title, String comment, Writer out) throws IOException {
    out.write("# " + comment + "\nTITLE \"" + title + "\"\nLUT_3D_SIZE " + nodes + "\n");
    if (low != 0 || high != 1) {
      out.write("DOMAIN_MIN" + (" " + Numbers.exact(low)).repeat(3) + "\n");
      out.write("DOMAIN_MAX" + (" " + Numbers.exact(high)).repeat(3) + "\n");
    }
    for (int i = 0; i < values.length; i++) {
      out.write(Numbers.fixed(values[i], DECIMALS));
      out.write(i % 3 == 2 ? '\n' : ' ');
    }
  }
}
