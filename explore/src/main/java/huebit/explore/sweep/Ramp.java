package huebit.explore.sweep;

import huebit.explore.SweepResult.GreyRamp;
import huebit.explore.SweepResult.Slope;
import huebit.model.Design;
import huebit.model.image.Appearance;
import huebit.model.image.Appearance.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A design's outputs for each neutral input: equal codes or, in XYZ, multiples of the white. */
final class Ramp {
  /** A smaller step of the reference is the rounding of doubles. */
  private static final double NOISE = 1e-6;

  private final Appearance appearance;
  private final int steps;
  private final int[][] inputs = new int[3][];
  private final int[][] outputs;
  private final double[][] ideal;

  Ramp(Design design, Design reference) {
    appearance = Appearance.ofOutput(design);
    int top = (int) Math.min(design.input().fullScale(), design.input().maxCode());
    steps = top + 1;
    int[] white = Appearance.ofInput(design).codes(1, 1, 1);
    boolean xyz = Appearance.ofInput(design).kind() == Kind.XYZ && top > 0;
    for (int channel = 0; channel < inputs.length; channel++) {
      double share = xyz ? (double) white[channel] / top : 1;
      inputs[channel] = IntStream.range(0, steps).map(v -> (int) Math.round(v * share)).toArray();
    }
    outputs = design.convert(inputs);
    ideal = new double[Math.max(3, outputs.length)][steps];
    for (int channel = 0; channel < inputs.length; channel++) {
      ideal[channel] = Arrays.stream(inputs[channel]).asDoubleStream().toArray();
    }
    reference.circuit().reference().batch().apply(ideal, steps);
  }

  GreyRamp result() {
    boolean equalIsGrey = appearance.kind() == Kind.RGB || appearance.kind() == Kind.CMY;
    int mostColoured = largest(this::chroma);
    int mostSpread = largest(this::spread);
    List<Slope> slopes = IntStream.range(0, outputs.length).mapToObj(this::slope).toList();
    return new GreyRamp(
        steps,
        equalIsGrey ? spread(mostSpread) : null,
        chroma(mostColoured),
        input(equalIsGrey ? mostSpread : mostColoured),
        slopes.stream().allMatch(slope -> slope.reversals() == 0),
        slopes);
  }

  private Slope slope(int channel) {
    int[] codes = outputs[channel];
    double[] values = ideal[channel];
    int back = codes[steps - 1] >= codes[0] ? -1 : 1;
    IntToDoubleFunction reversal = i -> i == 0 ? 0 : back * (codes[i] - codes[i - 1]);
    int worst = largest(reversal);
    return new Slope(
        back < 0,
        count(reversal),
        (int) reversal.applyAsDouble(worst),
        worst == 0 ? List.of() : input(worst),
        count(i -> i == 0 ? 0 : back * (values[i] - values[i - 1])));
  }

  private int spread(int step) {
    int min = Integer.MAX_VALUE;
    int max = Integer.MIN_VALUE;
    for (int[] channel : outputs) {
      min = Math.min(min, channel[step]);
      max = Math.max(max, channel[step]);
    }
    return max - min;
  }

  private double chroma(int step) {
    double[] codes = new double[outputs.length];
    Arrays.setAll(codes, channel -> outputs[channel][step]);
    double chroma = appearance.lab(codes).chroma();
    return chroma < NOISE ? 0 : chroma;
  }

  private int count(IntToDoubleFunction amount) {
    return (int) IntStream.range(0, steps).filter(i -> amount.applyAsDouble(i) > NOISE).count();
  }

  /** The first step with the largest amount. */
  private int largest(IntToDoubleFunction amount) {
    int best = 0;
    double most = amount.applyAsDouble(0);
    for (int step = 1; step < steps; step++) {
      double value = amount.applyAsDouble(step);
      if (value > most) {
        most = value;
        best = step;
      }
    }
    return best;
  }

  private List<Integer> input(int step) {
    return List.of(inputs[0][step], inputs[1][step], inputs[2][step]);
  }
}
