package huebit.model.curve;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.graph.GraphBuilder;
import huebit.fixedpoint.sim.Simulator;
import huebit.model.stage.Pixel;
import huebit.model.stage.Reference;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * The curve stage's worst-case error. A channel has few enough codes to try them all, each against
 * the lowest and highest that the curve gets within the input's error of it.
 */
final class CurveBound {
  /** Either side of a join, where published curves have steps of a millionth or so. */
  private static final double BESIDE = 1e-6;

  private static final int BATCH = 1024;

  private CurveBound() {}

  static double[] of(Curve stage, CurveReference curve, double[] inputError) {
    Format input = stage.input();
    GraphBuilder builder = new GraphBuilder(GraphBuilder.Storage.FLAT);
    Pixel in = Pixel.of(channel -> builder.input(input));
    Simulator model = Simulator.of(builder.build(stage.build(builder, in).channels()));
    Reference.Batch reference = curve.batch();
    Peak[] highest = new Peak[Pixel.CHANNELS];
    Peak[] lowest = new Peak[Pixel.CHANNELS];
    Arrays.setAll(highest, channel -> new Peak(curve, channel, 1));
    Arrays.setAll(lowest, channel -> new Peak(curve, channel, -1));
    int[] codes = new int[Math.min(BATCH, 1 << input.width())];
    int[][] out = new int[Pixel.CHANNELS][codes.length];
    double[][] before = new double[Pixel.CHANNELS][codes.length];
    double[][] after = new double[Pixel.CHANNELS][codes.length];
    double[] worst = new double[Pixel.CHANNELS];
    double min = (double) input.minCode();
    double max = (double) input.maxCode();
    for (int first = (int) min; first <= max; first += codes.length) {
      for (int i = 0; i < codes.length; i++) {
        codes[i] = first + i;
        for (int channel = 0; channel < Pixel.CHANNELS; channel++) {
          before[channel][i] = Reference.clamp(codes[i] - inputError[channel], min, max);
          after[channel][i] = Reference.clamp(codes[i] + inputError[channel], min, max);
        }
      }
      model.run(new int[][] {codes, codes, codes}, out, codes.length);
      reference.apply(before, codes.length);
      reference.apply(after, codes.length);
      for (int channel = 0; channel < Pixel.CHANNELS; channel++) {
        for (int i = 0; i < codes.length; i++) {
          double from = codes[i] - inputError[channel];
          double to = codes[i] + inputError[channel];
          // The batch form takes only codes in the input's range.
          double start = from < min ? curve.at(channel, from) : before[channel][i];
          double end = to > max ? curve.at(channel, to) : after[channel][i];
          double high = larger(start, end);
          double low = larger(-start, -end);
          double below = larger(high, highest[channel].between(from, to)) - out[channel][i];
          double above = larger(low, lowest[channel].between(from, to)) + out[channel][i];
          worst[channel] = larger(worst[channel], larger(below, above));
        }
      }
    }
    return worst;
  }

  /** Quicker than Math.max, which minds NaN. */
  private static double larger(double a, double b) {
    return a > b ? a : b;
  }

  /** The maximum of a curve, or of its negative, at the joins in a window that only moves up. */
  private static final class Peak {
    private record Join(double code, double height) {}

    private final CurveReference curve;
    private final int channel;
    private final int sign;
    private final double[] joins;
    private final Deque<Join> falling = new ArrayDeque<>();
    private int next;

    Peak(CurveReference curve, int channel, int sign) {
      this.curve = curve;
      this.channel = channel;
      this.sign = sign;
      this.joins = curve.joins(channel);
    }

    double between(double from, double to) {
      for (; next < joins.length && joins[next] < to; next++) {
        double code = joins[next];
        double height = Math.max(at(code), Math.max(at(code - BESIDE), at(code + BESIDE)));
        while (!falling.isEmpty() && falling.getLast().height() <= height) {
          falling.removeLast();
        }
        falling.addLast(new Join(code, height));
      }
      while (!falling.isEmpty() && falling.getFirst().code() <= from) {
        falling.removeFirst();
      }
      return falling.isEmpty() ? Double.NEGATIVE_INFINITY : falling.getFirst().height();
    }

    private double at(double code) {
      return sign * curve.at(channel, code);
    }
  }
}
