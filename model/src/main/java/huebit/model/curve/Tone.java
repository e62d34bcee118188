package huebit.model.curve;

import huebit.colorimetry.RgbSpace.Transfer;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * One channel's curve, with 1.0 for full scale on both sides.
 *
 * @param unit whether results are clamped to [0, 1], or only to the output format's range
 * @param joins the rising inputs between which the curve is smooth and monotonic
 * @param breakpoint the output at which a toe's slope jumps
 */
record Tone(
    DoubleUnaryOperator function, boolean unit, List<Double> joins, OptionalDouble breakpoint) {
  private static final double LIGHTNESS_JOIN = 0.008856;
  private static final double LIGHTNESS_SLOPE = 9.033;

  static Tone power(double exponent) {
    return smooth(l -> StrictMath.pow(unit(l), exponent));
  }

  static Tone linear() {
    return new Tone(l -> l, true, List.of(), OptionalDouble.empty());
  }

  /** A power law whose foot is a line that reaches down to -k. */
  static Tone linearToe(double gamma, double k, double j) {
    double i = StrictMath.pow(j, gamma);
    return new Tone(
        l -> l < i ? j * (l + k) / (i + k) : StrictMath.pow(l, 1 / gamma),
        true,
        List.of(i),
        OptionalDouble.of(j));
  }

  static Tone inverseLinearToe(double gamma, double k, double j) {
    double i = StrictMath.pow(j, gamma);
    return new Tone(
        v -> v < j ? v * (i + k) / j - k : StrictMath.pow(v, gamma),
        false,
        List.of(j),
        OptionalDouble.empty());
  }

  /** CIE lightness, lifted by j to make room for a line that reaches down to -k. */
  static Tone lightnessToe(double k, double j) {
    DoubleUnaryOperator lightness =
        l ->
            l < 0
                ? l * j / k
                : l <= LIGHTNESS_JOIN
                    ? LIGHTNESS_SLOPE * l
                    : 1.16 * StrictMath.pow(l, 1.0 / 3) - 0.16;
    return new Tone(
        l -> (lightness.applyAsDouble(l) + j) / (1 + j),
        true,
        List.of(0.0, LIGHTNESS_JOIN),
        OptionalDouble.of(j / (1 + j)));
  }

  static Tone inverseLightnessToe(double k, double j) {
    double join = LIGHTNESS_SLOPE * LIGHTNESS_JOIN;
    DoubleUnaryOperator luminance =
        v ->
            v < 0
                ? v * k / j
                : v <= join ? v / LIGHTNESS_SLOPE : StrictMath.pow((v + 0.16) / 1.16, 3);
    return new Tone(
        f -> luminance.applyAsDouble(f * (1 + j) - j),
        false,
        List.of(j / (1 + j), (join + j) / (1 + j)),
        OptionalDouble.empty());
  }

  static Tone srgbEncode() {
    return new Tone(
        l -> Transfer.SRGB.encode(unit(l)), true, List.of(0.0031308), OptionalDouble.empty());
  }

  static Tone srgbDecode() {
    return new Tone(
        v -> Transfer.SRGB.decode(unit(v)), true, List.of(0.04045), OptionalDouble.empty());
  }

  /** Unchanged up to the threshold, then a line that reaches 1 when the input reaches white. */
  static Tone knee(double threshold, double white) {
    double slope = (1 - threshold) / (white - threshold);
    return smooth(l -> l <= threshold ? l : threshold + slope * (l - threshold));
  }

  /** Through (0, 0), (0.5, 0.5) and (1, 1), with slope {@code contrast} in the middle. */
  static Tone sCurve(double contrast) {
    return smooth(
        l -> {
          double rising = StrictMath.pow(unit(l), contrast);
          return rising / (rising + StrictMath.pow(1 - unit(l), contrast));
        });
  }

  /** Lines through points whose inputs rise; level beyond the ends. */
  static Tone through(double[] inputs, double[] outputs) {
    DoubleUnaryOperator line =
        l -> {
          int found = Arrays.binarySearch(inputs, l + 0.0);
          int above = -found - 1;
          if (found >= 0 || above == 0 || above == inputs.length) {
            return outputs[found >= 0 ? found : Math.max(0, above - 1)];
          }
          double share = (l - inputs[above - 1]) / (inputs[above] - inputs[above - 1]);
          return outputs[above - 1] + share * (outputs[above] - outputs[above - 1]);
        };
    return new Tone(line, false, Arrays.stream(inputs).boxed().toList(), OptionalDouble.empty());
  }

  double at(double input) {
    double value = function.applyAsDouble(input);
    return unit ? unit(value) : value;
  }

  private static Tone smooth(DoubleUnaryOperator function) {
    return new Tone(function, true, List.of(), OptionalDouble.empty());
  }

  private static double unit(double value) {
    return Math.max(0, Math.min(1, value));
  }
}
