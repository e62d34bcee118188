package huebit.explore.report;

import huebit.explore.SweepResult.Bin;
import huebit.fixedpoint.Format;
import huebit.model.Design;
import huebit.model.image.Appearance;
import huebit.model.stage.Reference;
import huebit.model.view.Hexagon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;

/** Errors on seeded pixels, few enough that a kit does not wait for them. */
final class ErrorSample {
  static final int HUES = 48;
  static final int SATURATIONS = 12;
  static final int PER_CELL = 24;

  private static final int PIXELS = 1 << 14;
  private static final int BINS = 49;

  private final Design design;
  private final Reference reference;
  private final int[][] inputs;

  /** By pixel, then by channel. */
  private final double[][] errors;

  private ErrorSample(Design design, Reference reference, int count, IntFunction<int[]> pixels) {
    this.design = design;
    this.reference = reference;
    inputs = new int[3][count];
    for (int i = 0; i < count; i++) {
      int[] pixel = pixels.apply(i);
      for (int channel = 0; channel < 3; channel++) {
        inputs[channel][i] = pixel[channel];
      }
    }
    int[][] outputs = design.convert(inputs);

    errors = new double[count][];
    for (int i = 0; i < count; i++) {
      errors[i] = reference.apply(new double[] {inputs[0][i], inputs[1][i], inputs[2][i]});
      for (int channel = 0; channel < outputs.length; channel++) {
        errors[i][channel] = outputs[channel][i] - errors[i][channel];
      }
    }
  }

  /** On pixels spread evenly over the input format; the largest error may also be this sample's. */
  ErrorFigures withEvenPixels() {
    Format input = design.input();
    Random random = new Random(1);
    ErrorSample sample =
        new ErrorSample(
            design,
            reference,
            PIXELS,
            i -> {
              int[] pixel = new int[3];
              Arrays.setAll(pixel, c -> (int) input.minCode() + random.nextInt(1 << input.width()));
              return pixel;
            });
    ErrorSample worse = size(worst()) > sample.size(sample.worst()) ? this : sample;
    int worst = worse.worst();
    return new ErrorFigures(
        PIXELS,
        false,
        worse.size(worst),
        sample.rms(),
        List.of(worse.inputs[0][worst], worse.inputs[1][worst], worse.inputs[2][worst]),
        sample.bins());
  }

  /** On colours of every hue, saturation and brightness. */
  static ErrorSample ofColours(Design design, Design reference) {
    Appearance input = Appearance.ofInput(design);
    Random random = new Random(1);
    return new ErrorSample(
        design,
        reference.circuit().reference(),
        HUES * SATURATIONS * PER_CELL,
        i -> {
          int column = i / PER_CELL % HUES;
          int row = i / PER_CELL / HUES;
          double hue = 360 * (column + random.nextDouble()) / HUES;
          double saturation = (row + random.nextDouble()) / SATURATIONS;
          double most = (i % PER_CELL + random.nextDouble()) / PER_CELL;
          double[] rgb = new Hexagon(hue, most * saturation, most * (1 - saturation)).rgb();
          return input.codes(rgb[0], rgb[1], rgb[2]);
        });
  }

  /** By saturation and then by hue, the largest error. */
  double[][] map() {
    double[][] map = new double[SATURATIONS][HUES];
    for (int i = 0; i < errors.length; i++) {
      double[] row = map[i / PER_CELL / HUES];
      row[i / PER_CELL % HUES] = Math.max(row[i / PER_CELL % HUES], size(i));
    }
    return map;
  }

  private int worst() {
    int worst = 0;
    for (int i = 0; i < errors.length; i++) {
      worst = size(i) > size(worst) ? i : worst;
    }
    return worst;
  }

  private double rms() {
    double squares = 0;
    for (double[] pixel : errors) {
      for (double error : pixel) {
        squares += error * error;
      }
    }
    return Math.sqrt(squares / errors.length / errors[0].length);
  }

  private List<Bin> bins() {
    double reach = Math.max(0.5, size(worst()));
    double width = 2 * reach / (BINS - 1);
    double low = -reach - width / 2;
    long[] counts = new long[BINS];
    for (double[] pixel : errors) {
      for (double error : pixel) {
        counts[Math.min(BINS - 1, (int) ((error - low) / width))]++;
      }
    }
    List<Bin> bins = new ArrayList<>();
    for (int i = 0; i < BINS; i++) {
      bins.add(new Bin(low + i * width, low + (i + 1) * width, counts[i]));
    }
    return bins;
  }

  private double size(int pixel) {
    double size = 0;
    for (double error : errors[pixel]) {
      size = Math.max(size, Math.abs(error));
    }
    return size;
  }
}
