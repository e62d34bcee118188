package huebit.benchmarks.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import huebit.model.Design;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;

/** A design and uniformly random pixels, few enough to stay in the second-level cache. */
public final class Workload {
  public static final int PIXELS = 1 << 13;

  private static final Path EXAMPLE = Path.of("examples/warm_yellow.toml");
  private static final int NODES = 17;

  private final Design design;
  private final int[][] pixels = new int[3][];

  private Workload(Design design) {
    this.design = design;
    Random random = new Random(1);
    int codes = (int) design.input().maxCode() + 1;
    Arrays.setAll(pixels, channel -> random.ints(PIXELS, 0, codes).toArray());
  }

  /** One of six-hue, six-hue-10, six-hue-dense, cmyk and xyz-to-cmyk. */
  public static Workload named(String name) {
    return new Workload(
        switch (name) {
          case "six-hue" -> Design.read(EXAMPLE);
          case "six-hue-10" -> parse(Design.read(EXAMPLE).toString().replace("\"u8\"", "\"u10\""));
          case "six-hue-dense" -> parse(resource("dense.toml"));
          case "cmyk" ->
              Design.builder("cmyk", "u8")
                  .stage("lut3d")
                  .table(inkTable())
                  .set("nodes", NODES)
                  .build();
          case "xyz-to-cmyk" -> Design.read(Path.of("examples/xyz_to_cmyk.toml"));
          default -> throw new IllegalArgumentException("there is no workload " + name);
        });
  }

  public Design design() {
    return design;
  }

  /** By channel. */
  public int[][] pixels() {
    return pixels;
  }

  /** Room for the outputs. */
  public int[][] newOutputs() {
    return new int[design.outputNames().size()][PIXELS];
  }

  /** The largest difference between some outputs and the interpreter's. */
  int largestDifference(int[][] outputs) {
    int largest = 0;
    for (int i = 0; i < PIXELS; i++) {
      int[] due = design.convert(pixels[0][i], pixels[1][i], pixels[2][i]);
      for (int channel = 0; channel < due.length; channel++) {
        largest = Math.max(largest, Math.abs(outputs[channel][i] - due[channel]));
      }
    }
    return largest;
  }

  /** The inks of the cmyk workload at each node, the last axis running fastest. */
  static int[][] inks() {
    int[][] inks = new int[NODES * NODES * NODES][];
    Arrays.setAll(
        inks,
        node ->
            inksAt(Arrays.stream(place(node)).mapToDouble(i -> 1 - i / (NODES - 1.0)).toArray()));
    return inks;
  }

  static String resource(String name) {
    try (InputStream in = Workload.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int[] place(int node) {
    return new int[] {node / NODES / NODES, node / NODES % NODES, node % NODES};
  }

  private static int[] inksAt(double[] cmy) {
    double black = cmy[0] * cmy[1] * cmy[2];
    return Arrays.stream(
            new double[] {cmy[0] - black / 2, cmy[1] - black / 2, cmy[2] - black / 2, black})
        .mapToInt(ink -> (int) Math.round(255 * ink))
        .toArray();
  }

  private static String inkTable() {
    StringBuilder csv = new StringBuilder("R,G,B,C,M,Y,K\n");
    int[][] inks = inks();
    for (int node = 0; node < inks.length; node++) {
      Arrays.stream(place(node)).forEach(i -> csv.append(255.0 * i / (NODES - 1)).append(','));
      csv.append(
          Arrays.stream(inks[node])
              .mapToObj(String::valueOf)
              .collect(Collectors.joining(",", "", "\n")));
    }
    return csv.toString();
  }

  private static Design parse(String toml) {
    return Design.parse(toml, Path.of(""));
  }
}
