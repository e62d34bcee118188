package huebit.calibration.fit;

import static huebit.calibration.fit.Features.ALPHA;
import static huebit.calibration.fit.Features.AP;
import static huebit.calibration.fit.Features.AQ;
import static huebit.calibration.fit.Features.SECTORS;

import java.util.BitSet;
import java.util.List;

/**
 * One channel's normal equations for any terms at all. Features are linear in T1 and T2 between
 * knots, so running sums over the bins give each product at once, whatever the number of samples.
 */
final class Moments {
  /** Stands for the wanted change, as if it were one more feature. */
  private static final int CHANGE = ALPHA + 1;

  private static final int VALUES = 4;
  private static final int END = Features.T2;

  /** By sector and count of bins, the sums of products among T1, T2, alpha and the change. */
  private final double[][][] sums = new double[SECTORS][END + 1][VALUES * VALUES];

  private final double ridge;

  Moments(Features features, int channel, BitSet counted, double ridge) {
    this.ridge = ridge;
    double[] v = new double[VALUES];
    for (int i = counted.nextSetBit(0); i >= 0; i = counted.nextSetBit(i + 1)) {
      v[0] = features.t1[i];
      v[1] = features.t2[i];
      v[2] = features.alpha[i];
      v[3] = features.change(i, channel);
      double[] bin = sums[features.sector[i]][features.bin[i] + 1];
      for (int a = 0; a < VALUES; a++) {
        for (int b = a; b < VALUES; b++) {
          bin[VALUES * a + b] += features.weight[i] * v[a] * v[b];
        }
      }
    }
    for (double[][] sector : sums) {
      for (int bin = 1; bin <= END; bin++) {
        for (int k = 0; k < VALUES * VALUES; k++) {
          sector[bin][k] += sector[bin - 1][k];
        }
      }
    }
  }

  /** The sum over the samples of the product of two different terms. */
  double product(Term a, Term b) {
    double sum = 0;
    for (Term.Part p : a.parts) {
      for (Term.Part q : b.parts) {
        if (p.sector() == q.sector()) {
          sum +=
              product(
                  p.sector(),
                  Math.min(p.feature(), q.feature()),
                  Math.max(p.feature(), q.feature()));
        }
      }
    }
    return sum;
  }

  /** A term with itself, and the ridge that pulls it toward the neutral design. */
  double square(Term term) {
    return product(term, term) + ridge * term.stiffness();
  }

  double withChange(Term term) {
    double sum = 0;
    for (Term.Part part : term.parts) {
      sum += product(part.sector(), part.feature(), CHANGE);
    }
    return sum;
  }

  double[][] matrix(List<Term> terms) {
    double[][] matrix = new double[terms.size()][terms.size()];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i][i] = square(terms.get(i));
      for (int j = 0; j < i; j++) {
        matrix[i][j] = product(terms.get(i), terms.get(j));
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  private double product(int sector, int low, int high) {
    double[][] s = sums[sector];
    if (high < ALPHA) {
      return AQ[low] * AQ[high] * s[low][VALUES + 1]
          + AP[low] * AQ[high] * (s[high][1] - s[low][1])
          + AP[low] * AP[high] * (s[END][0] - s[high][0]);
    }
    int other = 2 + high - ALPHA;
    return low == ALPHA
        ? s[END][2 * VALUES + other]
        : AQ[low] * s[low][VALUES + other] + AP[low] * (s[END][other] - s[low][other]);
  }
}
