package huebit.calibration.category;

import huebit.colorimetry.Lab;
import java.util.Arrays;
import java.util.List;

/**
 * How the votes divide among the categories at each colour. An ellipsoid is too coarse to tell
 * where one name gives way to the next; this is a kernel estimate from the votes themselves, whose
 * kernel is narrow where colours are dense and wide where they are sparse.
 */
public final class NameField {
  private static final double FINEST_SPACING = 5;
  private static final int MAX_VALUES = 2_000_000;

  // Standard deviations in lattice steps. Each estimate is the prior of the next.
  private static final double[] KERNELS = {8, 4, 2, 1, 0.5};

  // The prior weighs as much as the votes of this many average colours.
  private static final double PRIOR = 2;

  private final Lattice lattice;
  private final int categories;
  private final double[] shares;

  public NameField(List<Sample> samples, int categories) {
    List<Lab> colors = samples.stream().map(Sample::color).distinct().toList();
    this.categories = categories;
    this.lattice = cover(colors, categories);
    double perColor = samples.stream().mapToDouble(Sample::count).sum() / colors.size();
    double[] votes = new double[lattice.size() * categories];
    for (Sample sample : samples) {
      lattice.around(
          sample.color(),
          (node, weight, l, a, b) ->
              votes[node * categories + sample.category()] += weight * sample.count() / perColor);
    }
    shares = new double[votes.length];
    Arrays.fill(shares, 1.0 / categories);
    for (double kernel : KERNELS) {
      refine(blur(votes, kernel));
    }
    Arrays.setAll(shares, i -> Math.sqrt(shares[i])); // Hellinger's distance needs roots.
  }

  /** For each category: the root of its share, then that root's slope along L, a and b. */
  double[][] at(Lab x) {
    double[][] result = new double[categories][4];
    lattice.around(
        x,
        (node, weight, alongL, alongA, alongB) -> {
          for (int k = 0; k < categories; k++) {
            double share = shares[node * categories + k];
            result[k][0] += weight * share;
            result[k][1] += alongL * share;
            result[k][2] += alongA * share;
            result[k][3] += alongB * share;
          }
        });
    return result;
  }

  private static Lattice cover(List<Lab> colors, int categories) {
    for (double spacing = FINEST_SPACING; ; spacing *= 1.25) {
      Lattice lattice = Lattice.around(colors, 3 * spacing, spacing);
      if ((long) lattice.size() * categories <= MAX_VALUES) {
        return lattice;
      }
    }
  }

  private void refine(double[] votes) {
    for (int first = 0; first < votes.length; first += categories) {
      double total = PRIOR;
      for (int i = first; i < first + categories; i++) {
        total += votes[i];
      }
      for (int i = first; i < first + categories; i++) {
        shares[i] = (PRIOR * shares[i] + votes[i]) / total;
      }
    }
  }

  /** A Gaussian blur whose peak is 1, so that a wider kernel gathers more votes. */
  private double[] blur(double[] votes, double deviation) {
    double[] kernel = new double[(int) Math.ceil(3.5 * deviation) + 1];
    Arrays.setAll(kernel, i -> StrictMath.exp(-0.5 * i * i / (deviation * deviation)));
    int row = categories * lattice.bs();
    double[] alongB = blurAxis(votes, kernel, categories, lattice.bs());
    double[] alongA = blurAxis(alongB, kernel, row, lattice.as());
    return blurAxis(alongA, kernel, row * lattice.as(), lattice.ls());
  }

  private static double[] blurAxis(double[] in, double[] kernel, int stride, int count) {
    double[] out = new double[in.length];
    for (int line = 0; line < in.length; line += stride * count) {
      for (int shift = 1 - kernel.length; shift < kernel.length; shift++) {
        double weight = kernel[Math.abs(shift)];
        int end = line + stride * Math.min(count, count - shift);
        for (int i = line + stride * Math.max(0, -shift); i < end; i++) {
          out[i] += weight * in[i + shift * stride];
        }
      }
    }
    return out;
  }
}
