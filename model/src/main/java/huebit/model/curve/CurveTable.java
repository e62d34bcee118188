package huebit.model.curve;

import huebit.fixedpoint.Format;
import huebit.model.stage.Reference;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * One channel's reference curve for many pixels, without a power for each. Whole codes are looked
 * up. Between them, a cubic through four points of a short span stands in for the curve wherever it
 * meets it at three more, to within rounding; elsewhere the curve itself is used.
 *
 * <p>Entries are made on first use. Threads that race make the same ones, and publish them safely
 * through final fields.
 */
final class CurveTable {
  private static final int SPANS = 1 << 12;

  /** Of the output's full range: some hundred units in the last place of a double. */
  private static final double TOLERANCE = 1e-13;

  /** In Newton's form, over t from 0 to 3. */
  private record Cubic(double y0, double d1, double d2, double d3) {
    double at(double t) {
      return y0 + t * (d1 + (t - 1) * (d2 + (t - 2) * d3));
    }
  }

  private static final Cubic UNFIT = new Cubic(Double.NaN, 0, 0, 0);

  private final DoubleUnaryOperator curve;
  private final double first;
  private final double spansPerCode;
  private final double tolerance;
  private final double min;
  private final double max;
  private final Double[] wholes;
  private final Cubic[] cubics = new Cubic[SPANS];

  CurveTable(Format input, Format output, DoubleUnaryOperator curve, double[] joins) {
    this.curve = curve;
    this.first = (double) input.minCode();
    this.spansPerCode = Math.scalb((double) SPANS, -input.width());
    this.tolerance = Math.scalb(TOLERANCE, output.width());
    this.min = (double) output.minCode();
    this.max = (double) output.maxCode();
    this.wholes = new Double[1 << input.width()];
    Arrays.stream(joins)
        .map(join -> (join - first) * spansPerCode)
        .filter(place -> place >= 0 && place < SPANS)
        .forEach(place -> cubics[(int) place] = UNFIT);
  }

  void apply(double[] codes, int count) {
    for (int i = 0; i < count; i++) {
      double code = codes[i];
      int whole = (int) code;
      codes[i] = whole == code ? atWhole(whole) : between(code);
    }
  }

  private double atWhole(int code) {
    int index = code - (int) first;
    Double known = wholes[index];
    if (known == null) {
      known = curve.applyAsDouble(code);
      wholes[index] = known;
    }
    return known;
  }

  private double between(double code) {
    double place = (code - first) * spansPerCode;
    int span = (int) place;
    Cubic cubic = cubics[span];
    if (cubic == null) {
      cubic = fit(span);
      cubics[span] = cubic;
    }
    return Double.isNaN(cubic.y0())
        ? curve.applyAsDouble(code)
        : Reference.clamp(cubic.at(3 * (place - span)), min, max);
  }

  private Cubic fit(int span) {
    double y0 = exact(span, 0);
    double y1 = exact(span, 1);
    double y2 = exact(span, 2);
    double y3 = exact(span, 3);
    Cubic cubic = new Cubic(y0, y1 - y0, (y2 - y1 - (y1 - y0)) / 2, (y3 - y0 - 3 * (y2 - y1)) / 6);
    for (double t = 0.5; t < 3; t++) {
      if (!(Math.abs(cubic.at(t) - exact(span, t)) <= tolerance)) {
        return UNFIT;
      }
    }
    return cubic;
  }

  private double exact(int span, double t) {
    return curve.applyAsDouble(first + (span + t / 3) / spansPerCode);
  }
}
