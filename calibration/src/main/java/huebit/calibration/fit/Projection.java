package huebit.calibration.fit;

import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** One channel fitted by some terms, and what other terms could still add to it. */
final class Projection {
  /** A term less its part that the fitted ones already give. */
  @SuppressWarnings("ArrayRecordComponent")
  record Rest(Term term, double[] along, double square, double withChange) {}

  private final Moments moments;
  private final List<Term> terms;
  private final double[][] lower;
  private final double[] change;

  Projection(Moments moments, List<Term> terms) {
    this.moments = moments;
    this.terms = terms;
    lower = cholesky(moments.matrix(terms)).getL().getData();
    change = forward(terms.stream().mapToDouble(moments::withChange).toArray());
  }

  static CholeskyDecomposition cholesky(double[][] matrix) {
    return new CholeskyDecomposition(MatrixUtils.createRealMatrix(matrix), 1e-12, 0);
  }

  /** How far the terms lower the sum of squares. */
  double explained() {
    return dot(change, change);
  }

  Rest rest(Term term) {
    double[] products = new double[terms.size()];
    for (int i = 0; i < products.length; i++) {
      products[i] = moments.product(terms.get(i), term);
    }
    double[] along = forward(products);
    return new Rest(
        term,
        along,
        moments.square(term) - dot(along, along),
        moments.withChange(term) - dot(along, change));
  }

  /** How far one more term would lower it. */
  static double gain(Rest a) {
    return a.withChange() * a.withChange() / a.square();
  }

  /** How far two more terms would lower it. */
  double gain(Rest a, Rest b) {
    double shared = moments.product(a.term(), b.term()) - dot(a.along(), b.along());
    double rest = b.withChange() - shared * a.withChange() / a.square();
    return gain(a) + rest * rest / (b.square() - shared * shared / a.square());
  }

  private double[] forward(double[] right) {
    double[] result = new double[right.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = (right[i] - dot(lower[i], result)) / lower[i][i];
    }
    return result;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
