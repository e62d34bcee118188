package huebit.explore.search;

import huebit.colorimetry.ColorDifference;
import huebit.colorimetry.Lab;
import huebit.model.Design;
import huebit.model.image.Appearance;
import huebit.model.stage.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * A few thousand inputs with the original's reference values: a quick look at a variant's error
 * that does not overstate it. Immutable.
 */
final class Screen {
  /** The first inputs are uniform, and give the RMS and the bias. */
  private static final int UNIFORM = 2048;

  /** The rest lie on the cube's faces and edges, where coefficients' errors are largest. */
  private static final int EXTREME = 1024;

  /** The sweep computes the reference in another order, so its last bits can differ. */
  private static final double FLOAT_SLACK = 1e-9;

  /** How many standard errors a sampled mean is taken to be too high by, at most. */
  private static final double DOUBT = 4;

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  private record Probe(int[] input, double[] reference, Optional<Lab> colour) {}

  private final Reference reference;
  private final Optional<Appearance> appearance;
  private final List<Probe> probes;
  private final int[][] inputs;
  private final double[][] expected;

  private Screen(Reference reference, Optional<Appearance> appearance, List<Probe> probes) {
    this.reference = reference;
    this.appearance = appearance;
    this.probes = probes;
    this.inputs = new int[3][];
    this.expected = new double[probes.get(0).reference().length][];
    Arrays.setAll(
        inputs, channel -> probes.stream().mapToInt(probe -> probe.input()[channel]).toArray());
    Arrays.setAll(
        expected,
        channel -> probes.stream().mapToDouble(probe -> probe.reference()[channel]).toArray());
  }

  static Screen of(Design original, boolean withColour) {
    Reference reference = original.circuit().reference();
    Optional<Appearance> appearance =
        withColour ? Optional.of(Appearance.ofOutput(original)) : Optional.empty();
    int min = (int) original.input().minCode();
    int codes = 1 << original.input().width();
    Random random = new Random(1);
    List<Probe> probes = new ArrayList<>();
    for (int i = 0; i < UNIFORM + EXTREME; i++) {
      boolean extreme = i >= UNIFORM;
      int[] input = new int[3];
      Arrays.setAll(
          input,
          channel ->
              min
                  + (extreme && random.nextInt(3) > 0
                      ? nearEnd(codes, random)
                      : random.nextInt(codes)));
      probes.add(probe(input, reference, appearance));
    }
    return new Screen(reference, appearance, probes);
  }

  /** This screen and some inputs that were bad for one variant. */
  Screen with(List<List<Integer>> witnesses) {
    List<Probe> more = new ArrayList<>(probes);
    witnesses.forEach(
        input ->
            more.add(
                probe(
                    input.stream().mapToInt(Integer::intValue).toArray(), reference, appearance)));
    return new Screen(reference, appearance, more);
  }

  int size() {
    return probes.size();
  }

  Figures look(Design variant) {
    int[][] outputs = new int[expected.length][size()];
    variant.circuit().simulator().run(inputs, outputs, size());
    double max = 0;
    double squares = 0;
    double fourths = 0;
    double bias = 0;
    for (int channel = 0; channel < outputs.length; channel++) {
      double sum = 0;
      double own = 0;
      for (int i = 0; i < size(); i++) {
        double error = outputs[channel][i] - expected[channel][i];
        max = Math.abs(error) > max ? Math.abs(error) : max;
        if (i < UNIFORM) {
          sum += error;
          own += error * error;
          fourths += error * error * error * error;
        }
      }
      bias = Math.max(bias, Math.abs(sum / UNIFORM) - doubt(sum / UNIFORM, own / UNIFORM));
      squares += own;
    }
    double count = (double) UNIFORM * outputs.length;
    double meanSquare = Math.max(0, squares / count - doubt(squares / count, fourths / count));
    double deltaE = appearance.map(colours -> deltaE(colours, outputs)).orElse(0.0);
    return new Figures(
        Math.max(0, max - FLOAT_SLACK),
        Math.sqrt(meanSquare),
        bias,
        Math.max(0, deltaE - FLOAT_SLACK));
  }

  private double deltaE(Appearance colours, int[][] outputs) {
    double worst = 0;
    double[] codes = new double[outputs.length];
    // Colour is slow to compute, so of the uniform inputs only the last few count.
    for (int i = UNIFORM - UNIFORM / 8; i < size(); i++) {
      for (int channel = 0; channel < codes.length; channel++) {
        codes[channel] = outputs[channel][i];
      }
      worst =
          Math.max(
              worst,
              ColorDifference.CIEDE2000.between(
                  probes.get(i).colour().orElseThrow(), colours.lab(codes)));
    }
    return worst;
  }

  private static double doubt(double mean, double meanSquare) {
    return DOUBT * Math.sqrt(Math.max(0, meanSquare - mean * mean) / UNIFORM);
  }

  private static int nearEnd(int codes, Random random) {
    int inward = random.nextBoolean() ? 0 : random.nextInt(Math.max(1, codes / 16));
    return random.nextBoolean() ? inward : codes - 1 - inward;
  }

  private static Probe probe(int[] input, Reference reference, Optional<Appearance> appearance) {
    double[] values = reference.apply(Arrays.stream(input).asDoubleStream().toArray());
    return new Probe(input, values, appearance.map(colours -> colours.lab(values)));
  }
}
