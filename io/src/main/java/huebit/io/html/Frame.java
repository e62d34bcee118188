package huebit.io.html;

import java.util.stream.DoubleStream;

/** The axes of a plot or heat map, with room above them for a legend. */
final class Frame {
  static final int LEFT = 60;
  static final int TOP = 28;

  final Svg svg;
  final Scale x;
  final Scale y;
  final int right;
  final int bottom;

  Frame(int width, Axis across, DoubleStream xs, Axis up, DoubleStream ys) {
    int height = width > Svg.HALF ? 400 : 310;
    svg = new Svg(width, height);
    right = width - 18;
    bottom = height - 44;
    x = new Scale(across, xs, LEFT, right);
    y = new Scale(up, ys, bottom, TOP);
    for (Scale.Tick tick : x.ticks()) {
      svg.line("grid", tick.position(), TOP, tick.position(), bottom + 4);
      svg.text("tick middle", tick.position(), bottom + 18, tick.label());
    }
    for (Scale.Tick tick : y.ticks()) {
      svg.line("grid", LEFT - 4, tick.position(), right, tick.position());
      svg.text("tick end", LEFT - 8, tick.position() + 4, tick.label());
    }
    svg.line("axis", LEFT, bottom, right, bottom);
    svg.text("label middle", (LEFT + right) / 2.0, height - 6, across.label());
    svg.group("", "transform", "rotate(-90)");
    svg.text("label middle", -(TOP + bottom) / 2.0, 13, up.label()).end();
  }
}
