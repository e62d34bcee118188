package huebit.colorimetry.icc;

import huebit.io.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/** ICC's one-dimensional curves, from and to the range 0 to 1. */
final class Curves {
  private static final int[] PARAMETERS = {1, 3, 4, 5, 7};

  private Curves() {}

  static double clamp(double x) {
    return x > 0 ? Math.min(1, x) : 0;
  }

  /** Reads a curveType or a parametricCurveType. */
  static DoubleUnaryOperator read(Tag tag) {
    String type = tag.type();
    DoubleUnaryOperator curve =
        switch (type) {
          case "curv" -> sampled(tag);
          case "para" -> parametric(tag);
          default -> throw tag.error(Words.quote(type) + " is not a curve type");
        };
    tag.alignToWord();
    return x -> clamp(curve.applyAsDouble(clamp(x)));
  }

  static DoubleUnaryOperator table(char[] codes) {
    return x -> {
      double position = clamp(x) * (codes.length - 1);
      int cell = Math.min(codes.length - 2, (int) position);
      return (codes[cell] + (position - cell) * (codes[cell + 1] - codes[cell])) / 65535;
    };
  }

  /** The inverse of a rising or falling curve, by bisection. */
  static DoubleUnaryOperator inverse(DoubleUnaryOperator curve) {
    boolean rises = curve.applyAsDouble(1) >= curve.applyAsDouble(0);
    return y -> {
      double low = 0;
      double high = 1;
      for (int step = 0; step < 40; step++) {
        double middle = (low + high) / 2;
        if ((curve.applyAsDouble(middle) < y) == rises) {
          low = middle;
        } else {
          high = middle;
        }
      }
      return (low + high) / 2;
    };
  }

  static UnaryOperator<double[]> perChannel(List<DoubleUnaryOperator> curves) {
    return colour -> {
      double[] result = new double[curves.size()];
      Arrays.setAll(result, i -> curves.get(i).applyAsDouble(colour[i]));
      return result;
    };
  }

  private static DoubleUnaryOperator sampled(Tag tag) {
    char[] codes = tag.codes((double) tag.u32(), 2);
    if (codes.length > 1) {
      return table(codes);
    }
    double gamma = codes.length == 0 ? 1 : codes[0] / 256.0;
    return x -> StrictMath.pow(x, gamma);
  }

  private static DoubleUnaryOperator parametric(Tag tag) {
    int kind = tag.u16();
    tag.u16();
    if (kind >= PARAMETERS.length) {
      throw tag.error("parametric curve " + kind + " is unknown");
    }
    double[] p = Arrays.copyOf(tag.fixed(PARAMETERS[kind]), 7);
    DoubleUnaryOperator power = x -> StrictMath.pow(Math.max(0, p[1] * x + p[2]), p[0]);
    return switch (kind) {
      case 0 -> x -> StrictMath.pow(x, p[0]);
      case 1, 2 -> x -> power.applyAsDouble(x) + p[3];
      default -> x -> x >= p[4] ? power.applyAsDouble(x) + p[5] : p[3] * x + p[6];
    };
  }
}
