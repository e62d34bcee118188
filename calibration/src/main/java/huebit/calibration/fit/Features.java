package huebit.calibration.fit;

import huebit.fixedpoint.Rounding;
import huebit.model.sixhue.Hue;
import huebit.model.sixhue.Sector;
import java.util.Arrays;
import java.util.List;

/**
 * The samples as one polarity of the datapath sees them. Within a sector every output is a sum of
 * features: T1, each knot's shape, T2 and alpha, numbered in that order.
 */
final class Features {
  static final int SECTORS = Sector.values().length;
  static final int T1 = 0;
  static final int T2 = Knot.ALL.size() + 1;
  static final int ALPHA = T2 + 1;

  /** A feature up to T2 is AQ·T2 in the bins before its own, and AP·T1 from there on. */
  static final double[] AQ = new double[ALPHA];

  static final double[] AP = new double[ALPHA];

  private static final List<Sector> IN_ORDER = List.of(Sector.values());
  private static final double[] BENDS = new double[Knot.ALL.size()];
  private static final int[][] SECTOR_OF_ENDS = new int[3][3];

  static {
    AP[T1] = 1;
    AQ[T2] = 1;
    for (int i = 0; i < BENDS.length; i++) {
      AQ[i + 1] = Knot.ALL.get(i).aq();
      AP[i + 1] = Knot.ALL.get(i).ap();
      BENDS[i] = AP[i + 1] / AQ[i + 1];
    }
    for (Sector sector : Sector.values()) {
      SECTOR_OF_ENDS[sector.primary().channel()][sector.secondary().channel()] = sector.code() - 1;
    }
  }

  /** Which ends of the datapath are complemented; a complemented input makes it CMY. */
  record Polarity(boolean input, boolean output) {
    static final Polarity PLAIN = new Polarity(false, false);
  }

  final Samples samples;
  final Polarity polarity;
  final Rounding rounding;
  final int size;

  /** From 0, in the order of the sector codes. */
  final int[] sector;

  /** How many knots bend before the sample's T2/T1. */
  final int[] bin;

  final double[] t1;
  final double[] t2;
  final double[] alpha;

  /** The weights, scaled to a mean of 1. */
  final double[] weight;

  /** What the final rounding takes from a sum, on average. */
  private final double lost;

  Features(Samples samples, Polarity polarity, Rounding rounding) {
    this.rounding = rounding;
    lost = rounding == Rounding.FLOOR ? 0.5 : rounding == Rounding.CEIL ? -0.5 : 0;
    this.samples = samples;
    this.polarity = polarity;
    size = samples.size();
    sector = new int[size];
    bin = new int[size];
    t1 = new double[size];
    t2 = new double[size];
    alpha = new double[size];
    weight = new double[size];
    Arrays.setAll(weight, samples::weight);
    double mean = Arrays.stream(weight).sum() / size;
    for (int i = 0; i < size; i++) {
      weight[i] /= mean;
      sort(i, new double[] {samples.input(i, 0), samples.input(i, 1), samples.input(i, 2)});
    }
  }

  static Sector sector(int index) {
    return IN_ORDER.get(index);
  }

  double value(int sample, int feature) {
    if (feature == ALPHA) {
      return alpha[sample];
    }
    return bin[sample] < feature ? AQ[feature] * t2[sample] : AP[feature] * t1[sample];
  }

  /** What the terms must add to the datapath's input to give the wanted output. */
  double change(int sample, int channel) {
    double in = samples.input(sample, channel);
    return wanted(sample, channel) + lost - (polarity.input() ? samples.fullScale() - in : in);
  }

  /** Whether this change is as good as the wanted one, because both end in the same clip. */
  boolean isClippedAlike(int sample, int channel, double change) {
    double wanted = wanted(sample, channel);
    return wanted == 0
        ? change <= change(sample, channel)
        : wanted == samples.fullScale() && change >= change(sample, channel);
  }

  boolean isAtAnEnd(int sample, int channel) {
    double wanted = samples.wanted(sample, channel);
    return wanted == 0 || wanted == samples.fullScale();
  }

  /** The largest value that a hue's term takes, as a share of full scale. */
  double reach(Hue hue) {
    double most = 0;
    for (int i = 0; i < size; i++) {
      Sector here = sector(sector[i]);
      most = Math.max(most, here.primary() == hue ? t1[i] : here.secondary() == hue ? t2[i] : 0);
    }
    return most / samples.fullScale();
  }

  private double wanted(int sample, int channel) {
    double wanted = samples.wanted(sample, channel);
    return polarity.output() ? samples.fullScale() - wanted : wanted;
  }

  private void sort(int i, double[] rgb) {
    int top = rgb[0] >= rgb[1] && rgb[0] >= rgb[2] ? 0 : rgb[1] >= rgb[2] ? 1 : 2;
    int bottom = rgb[(top + 1) % 3] <= rgb[(top + 2) % 3] ? (top + 1) % 3 : (top + 2) % 3;
    double middle = rgb[3 - top - bottom];
    sector[i] = SECTOR_OF_ENDS[top][bottom];
    t1[i] = rgb[top] - middle;
    t2[i] = middle - rgb[bottom];
    alpha[i] = polarity.input() ? samples.fullScale() - rgb[top] : rgb[bottom];
    int found = Arrays.binarySearch(BENDS, t1[i] == 0 ? Double.MAX_VALUE : t2[i] / t1[i]);
    bin[i] = found >= 0 ? found : -found - 1;
  }
}
