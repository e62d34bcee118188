package huebit.calibration.fit;

import huebit.calibration.SixHueFit;
import huebit.colorimetry.ColorDifference;
import huebit.colorimetry.Lab;
import huebit.colorimetry.RgbSpace;
import huebit.fixedpoint.Format;
import huebit.io.Progress;
import huebit.io.text.Words;
import huebit.model.Design;
import huebit.model.sixhue.Hue;
import huebit.model.sixhue.SixHue;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A fitted design, and how near it and a plain matrix come to each sample. */
public final class Outcome {
  /** A hue of which no sample holds this share of full scale is mostly guessed. */
  private static final double LEAST_REACH = 0.1;

  final Samples samples;

  /** The outputs of the bit-exact circuit and of the matrix, by channel and then by sample. */
  final int[][] fitted;

  final int[][] matrix = new int[3][];

  private final int[][] inputs = new int[3][];
  private final Design design;
  private final List<Lab> wanted;

  public Outcome(
      Samples samples, SixHueFit.Options options, Progress progress, Consumer<String> warnings) {
    this.samples = samples;
    Optional<SixHue.Form> form = options.form().map(name -> SixHue.Form.valueOf(name.name()));
    Solution fit = Fitter.fit(samples, options.slots(), form, progress);
    Quantised quantised = Quantised.of(fit, options.coefficient(), form);
    design = quantised.design(options.name(), options.input());
    if (quantised.isCramped(fit)) {
      Format format = Format.parse(design.get(0, "coefficient").orElseThrow().toString());
      warnings.accept(
          "the range of "
              + format.withWidth()
              + " limits the fit; try --coefficient with more integer bits");
    }
    List<String> unseen =
        Arrays.stream(Hue.values())
            .filter(hue -> fit.features.reach(hue) < LEAST_REACH)
            .map(Words::of)
            .toList();
    if (!unseen.isEmpty()) {
      warnings.accept(
          "the colours hold little or no "
              + Words.either(unseen)
              + ", so the design is a guess there, pulled toward no change");
    }
    Solution plain = Fitter.matrix(samples);
    for (int c = 0; c < 3; c++) {
      int channel = c;
      double[] changes = plain.changes(channel);
      inputs[c] =
          IntStream.range(0, samples.size()).map(i -> (int) samples.input(i, channel)).toArray();
      matrix[c] =
          IntStream.range(0, samples.size())
              .map(i -> (int) Math.round(samples.clip(inputs[channel][i] + changes[i])))
              .toArray();
    }
    fitted = design.convert(inputs);
    wanted =
        IntStream.range(0, samples.size())
            .parallel()
            .mapToObj(i -> lab(samples.wanted(i, 0), samples.wanted(i, 1), samples.wanted(i, 2)))
            .toList();
  }

  public Design design() {
    return design;
  }

  public SixHueFit.Summary summary(List<String> wishes, List<String> warnings) {
    return new SixHueFit.Summary(
        samples.size(),
        stage().coefficients().regions().size(),
        Words.of(stage().form()),
        design.get(0, "coefficient").orElseThrow().toString(),
        errors(fitted),
        errors(matrix),
        errors(inputs),
        List.copyOf(wishes),
        List.copyOf(warnings));
  }

  SixHue stage() {
    return (SixHue) design.circuit().chain().links().get(0).stage();
  }

  /** For each sample, the largest error of its three channels, in codes. */
  double[] largestErrors(int[][] outputs) {
    double[] errors = new double[samples.size()];
    for (int channel = 0; channel < 3; channel++) {
      for (int i = 0; i < errors.length; i++) {
        errors[i] = Math.max(errors[i], Math.abs(outputs[channel][i] - samples.wanted(i, channel)));
      }
    }
    return errors;
  }

  private SixHueFit.Errors errors(int[][] outputs) {
    double squares = 0;
    for (int channel = 0; channel < 3; channel++) {
      for (int i = 0; i < samples.size(); i++) {
        double error = outputs[channel][i] - samples.wanted(i, channel);
        squares += error * error;
      }
    }
    double[] differences =
        IntStream.range(0, samples.size())
            .parallel()
            .mapToDouble(
                i ->
                    ColorDifference.CIEDE2000.between(
                        wanted.get(i), lab(outputs[0][i], outputs[1][i], outputs[2][i])))
            .toArray();
    return new SixHueFit.Errors(
        Math.sqrt(squares / (3.0 * samples.size())),
        Arrays.stream(largestErrors(outputs)).max().orElseThrow(),
        Arrays.stream(differences).average().orElseThrow(),
        Arrays.stream(differences).max().orElseThrow());
  }

  private Lab lab(double r, double g, double b) {
    double scale = samples.fullScale();
    return RgbSpace.SRGB.toLab(r / scale, g / scale, b / scale);
  }
}
