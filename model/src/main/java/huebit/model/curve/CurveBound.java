package huebit.model.curve;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.graph.GraphBuilder;
import huebit.fixedpoint.sim.Interpreter;
import huebit.model.stage.Pixel;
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

  private CurveBound() {}

  static double[] of(Curve stage, CurveReference curve, double[] inputError) {
    Format input = stage.input();
    GraphBuilder builder = new GraphBuilder(GraphBuilder.Storage.FLAT);
    Pixel in = Pixel.of(channel -> builder.input(input));
    Interpreter model = new Interpreter(builder.build(stage.build(builder, in).channels()));
    Peak[] highest = new Peak[Pixel.CHANNELS];
    Peak[] lowest = new Peak[Pixel.CHANNELS];
    Arrays.setAll(highest, channel -> new Peak(curve, channel, 1));
    Arrays.setAll(lowest, channel -> new Peak(curve, channel, -1));
    double[] worst = new double[Pixel.CHANNELS];
    for (long code = input.minCode(); code <= input.maxCode(); code++) {
      long[] out = model.run(code, code, code);
      for (int channel = 0; channel < Pixel.CHANNELS; channel++) {
        double from = (double) code - inputError[channel];
        double to = (double) code + inputError[channel];
        double below = highest[channel].between(from, to) - (double) out[channel];
        double above = lowest[channel].between(from, to) + (double) out[channel];
        worst[channel] = Math.max(worst[channel], Math.max(below, above));
      }
    }
    return worst;
  }

  /** The maximum of a curve, or of its negative, over a window that only moves up. */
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
      double ends = from == to ? at(from) : Math.max(at(from), at(to));
      return falling.isEmpty() ? ends : Math.max(ends, falling.getFirst().height());
    }

    private double at(double code) {
      return sign * curve.at(channel, code);
    }
  }
}
