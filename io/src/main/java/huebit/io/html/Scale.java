package huebit.io.html;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** An axis fitted to its data and laid between two pixel positions. */
final class Scale {
  private static final int STEPS = 6;

  record Tick(double position, String label) {}

  private final Axis axis;
  private final double start;
  private final double end;
  private final double low;
  private final double high;
  private final double step;

  Scale(Axis axis, DoubleStream data, double start, double end) {
    this.axis = axis;
    this.start = start;
    this.end = end;
    DoubleSummaryStatistics seen =
        DoubleStream.concat(data, DoubleStream.of(axis.low(), axis.high()))
            .map(this::warp)
            .filter(Double::isFinite)
            .summaryStatistics();
    double least = end(axis.low(), seen.getCount() == 0 ? 0 : seen.getMin());
    double most = end(axis.high(), seen.getCount() == 0 ? 1 : seen.getMax());
    if (most - least < 1e-9 * Math.max(1, Math.abs(most))) {
      most = least + Math.max(1, Math.abs(least) / 10);
    }
    double even = roundStep((most - least) / STEPS);
    step = axis.logarithmic() ? Math.max(1, even) : even;
    low = end(axis.low(), Math.floor(least / step + 1e-9) * step);
    double top = end(axis.high(), Math.ceil(most / step - 1e-9) * step);
    high = top > low ? top : low + step;
  }

  boolean shows(double value) {
    return Double.isFinite(warp(value));
  }

  /** The pixel of a value; one outside the axis sits at its end. */
  double position(double value) {
    return place(Math.max(low, Math.min(high, value > 0 || shows(value) ? warp(value) : low)));
  }

  List<Tick> ticks() {
    List<Tick> ticks = new ArrayList<>();
    List<String> names = axis.names();
    for (int i = 0; i < names.size(); i++) {
      ticks.add(new Tick(start + (end - start) * i / Math.max(1, names.size() - 1), names.get(i)));
    }
    if (names.isEmpty()) {
      for (double k = Math.ceil(low / step - 1e-9); k * step <= high + step * 1e-9; k++) {
        double value = axis.logarithmic() ? StrictMath.pow(10, k * step) : k * step;
        ticks.add(new Tick(place(k * step), label(value)));
      }
    }
    return ticks;
  }

  private double place(double warped) {
    return start + (end - start) * (warped - low) / (high - low);
  }

  private double warp(double value) {
    return axis.logarithmic() ? StrictMath.log10(value) : value;
  }

  private double end(double given, double otherwise) {
    return shows(given) ? warp(given) : otherwise;
  }

  private static double roundStep(double least) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
  }

  private static String label(double value) {
    double size = Math.abs(value);
    if (size >= 1e9) {
      return Svg.brief(value / 1e9) + "G";
    }
    return size >= 1e6
        ? Svg.brief(value / 1e6) + "M"
        : size >= 1e4 ? Svg.brief(value / 1e3) + "k" : Svg.brief(value);
  }
}
