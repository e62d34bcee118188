package huebit.calibration;

import huebit.colorimetry.Lab;
import huebit.colorimetry.Measurements;
import huebit.colorimetry.Measurements.Channels;
import huebit.colorimetry.Measurements.Patch;
import huebit.colorimetry.Xyz;
import huebit.colorimetry.ink.CoatedPress;
import huebit.io.output.WholeFile;
import huebit.io.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Charts of imaginary devices. Run from the checkout's root, it rewrites examples/data. */
final class ComputedCharts {
  static final String PRINTER_FILE = "examples/data/computed_printer.txt";
  static final String PRESS_FILE = "examples/data/computed_press.csv";

  private static final Xyz PAPER = new Lab(95, 0.5, -2).toXyz(Xyz.D50);
  private static final double NOISE = 0.08;

  private ComputedCharts() {}

  public static void main(String[] args) {
    WholeFile.write(Path.of(PRINTER_FILE), printerText());
    WholeFile.write(Path.of(PRESS_FILE), pressText());
  }

  /** The true colour of the press, on its paper. */
  static Lab press(double[] inks) {
    Xyz relative = CoatedPress.colour(inks[0], inks[1], inks[2], inks[3]);
    return new Xyz(
            relative.x() * PAPER.x() / Xyz.D50.x(),
            relative.y() * PAPER.y(),
            relative.z() * PAPER.z() / Xyz.D50.z())
        .toLab(Xyz.D50);
  }

  /** The true colour of a printer whose driver adds black where all three inks are heavy. */
  static Lab printer(double[] rgb) {
    double grey = (1 - rgb[0]) * (1 - rgb[1]) * (1 - rgb[2]);
    return press(new double[] {1 - rgb[0], 1 - rgb[1], 1 - rgb[2], grey * grey});
  }

  static Measurements chart(
      Channels channels, List<double[]> points, Function<double[], Lab> device) {
    List<Patch> patches = new ArrayList<>();
    for (double[] point : points) {
      int number = patches.size() + 1;
      List<Double> values = Arrays.stream(point).boxed().toList();
      patches.add(new Patch(Integer.toString(number), number, values, device.apply(point)));
    }
    return Measurements.of("chart", channels, patches);
  }

  /** Every combination of some even levels, with the last channel fastest. */
  static List<double[]> lattice(int channels, int levels) {
    return IntStream.range(0, (int) Math.pow(levels, channels))
        .mapToObj(
            number -> {
              double[] point = new double[channels];
              for (int k = channels - 1, rest = number; k >= 0; k--, rest /= levels) {
                point[k] = rest % levels / (levels - 1.0);
              }
              return point;
            })
        .toList();
  }

  static List<double[]> scattered(int channels, int count, long seed) {
    Random random = new Random(seed);
    return Stream.generate(
            () -> IntStream.range(0, channels).mapToDouble(k -> random.nextDouble()).toArray())
        .limit(count)
        .toList();
  }

  static String printerText() {
    List<double[]> points = new ArrayList<>(lattice(3, 6));
    points.addAll(scattered(3, 120, 1));
    points.addAll(List.of(new double[] {1, 1, 1}, new double[] {1, 1, 1}));
    return """
        CGATS.17
        DESCRIPTOR "Computed, not measured: an imaginary RGB printer, with added noise"
        NUMBER_OF_FIELDS 7
        BEGIN_DATA_FORMAT
        SAMPLE_ID RGB_R RGB_G RGB_B LAB_L LAB_A LAB_B
        END_DATA_FORMAT
        """
        + ("NUMBER_OF_SETS " + points.size() + "\nBEGIN_DATA\n")
        + rows(points, 255, ComputedCharts::printer, " ")
        + "END_DATA\n";
  }

  static String pressText() {
    List<double[]> points = new ArrayList<>(lattice(4, 3));
    points.addAll(scattered(4, 220, 2));
    return "# Computed, not measured: an imaginary offset press, with added noise\n"
        + "id,C,M,Y,K,L*,a*,b*\n"
        + rows(points, 100, ComputedCharts::press, ",");
  }

  private static String rows(
      List<double[]> points, int scale, Function<double[], Lab> device, String separator) {
    Random noise = new Random(3);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < points.size(); i++) {
      double[] codes = Arrays.stream(points.get(i)).map(v -> Math.rint(v * scale)).toArray();
      Lab color = device.apply(Arrays.stream(codes).map(code -> code / scale).toArray());
      text.append(
          Stream.concat(
                  Arrays.stream(codes).mapToObj(Numbers::exact),
                  Arrays.stream(color.toArray())
                      .mapToObj(value -> Numbers.fixed(value + NOISE * noise.nextGaussian(), 2)))
              .collect(Collectors.joining(separator, (i + 1) + separator, "\n")));
    }
    return text.toString();
  }
}
