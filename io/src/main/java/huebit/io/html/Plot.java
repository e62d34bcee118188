package huebit.io.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Bars, lines and dots on one pair of axes. Named series get a legend. */
public final class Plot implements Drawing {
  private static final int PALETTE = 6;
  private static final int BINS = 40;
  private static final int FEW_POINTS = 80;
  private static final int MANY_POINTS = 2000;

  private enum Mark {
    BAR,
    LINE,
    STEP,
    DOT
  }

  private record Series(Mark mark, String name, String colour, double width, List<Point> points) {}

  private record Limit(boolean vertical, double value, String label) {}

  private final String title;
  private final Axis across;
  private final Axis up;
  private final List<Series> series = new ArrayList<>();
  private final List<Limit> limits = new ArrayList<>();
  private int width = Svg.HALF;

  public Plot(String title, Axis across, Axis up) {
    this.title = title;
    this.across = across;
    this.up = up;
  }

  /** How many of the values fall in each of 40 even bins. */
  public static Plot histogram(
      String title, String valueLabel, String countLabel, double[] values) {
    double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
    double low = Math.min(0, Arrays.stream(finite).min().orElse(0));
    double bin = Math.max(1e-6, (Arrays.stream(finite).max().orElse(1) - low) / BINS);
    long[] counts = new long[BINS];
    Arrays.stream(finite).forEach(v -> counts[Math.min(BINS - 1, (int) ((v - low) / bin))]++);
    List<Point> bars = new ArrayList<>();
    for (int i = 0; i < BINS; i++) {
      String range = Svg.brief(low + i * bin) + " to " + Svg.brief(low + (i + 1) * bin);
      bars.add(Point.of(low + (i + 0.5) * bin, (double) counts[i], range + ": " + counts[i]));
    }
    return new Plot(title, Axis.of(valueLabel), Axis.of(countLabel)).bars("", bin, bars);
  }

  /** Bars centred on their points, {@code barWidth} wide in the units of the x axis. */
  public Plot bars(String name, double barWidth, List<Point> points) {
    return add(Mark.BAR, name, barWidth, points);
  }

  public Plot line(String name, List<Point> points) {
    return add(Mark.LINE, name, 0, points);
  }

  /** A line that holds each level until the next point, as a Pareto front does. */
  public Plot steps(String name, List<Point> points) {
    return add(Mark.STEP, name, 0, points);
  }

  public Plot dots(String name, List<Point> points) {
    return add(Mark.DOT, name, 0, points);
  }

  /** Gives the last series a CSS colour; {@code currentColor} is that of the text. */
  public Plot coloured(String colour) {
    Series last = series.remove(series.size() - 1);
    series.add(new Series(last.mark(), last.name(), colour, last.width(), last.points()));
    return this;
  }

  /** A dashed vertical line. */
  public Plot markX(double value, String label) {
    limits.add(new Limit(true, value, label));
    return this;
  }

  /** A dashed horizontal line. */
  public Plot markY(double value, String label) {
    limits.add(new Limit(false, value, label));
    return this;
  }

  /** Takes a row to itself. */
  public Plot wide() {
    width = Svg.FULL;
    return this;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public Svg draw() {
    Frame frame = new Frame(width, across, extent(true), up, extent(false));
    double legend = Frame.LEFT;
    for (Series one : series) {
      List<Point> points =
          one.points().stream().filter(p -> frame.x.shows(p.x()) && frame.y.shows(p.y())).toList();
      frame.svg.group("", "fill", one.colour());
      switch (one.mark()) {
        case BAR -> points.forEach(point -> bar(frame, one, point));
        case LINE, STEP -> path(frame, one, points);
        case DOT -> points.forEach(point -> dot(frame, one, point, "dot"));
      }
      if (!one.name().isEmpty()) {
        legend = frame.svg.legend(one.colour(), legend, one.name());
      }
      frame.svg.end();
    }
    limits.forEach(limit -> limit(frame, limit));
    return frame.svg;
  }

  private Plot add(Mark mark, String name, double barWidth, List<Point> points) {
    String colour = "var(--series" + series.size() % PALETTE + ")";
    series.add(new Series(mark, name, colour, barWidth, List.copyOf(points)));
    return this;
  }

  private DoubleStream extent(boolean horizontal) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (Series one : series) {
      for (Point point : one.points()) {
        if (horizontal) {
          values.add(point.x() - one.width() / 2).add(point.x() + one.width() / 2);
        } else {
          values.add(point.y()).add(one.mark() == Mark.BAR ? 0 : point.y());
        }
      }
    }
    limits.stream().filter(l -> l.vertical() == horizontal).forEach(l -> values.add(l.value()));
    return values.build();
  }

  private void bar(Frame frame, Series one, Point point) {
    double left = frame.x.position(point.x() - one.width() / 2);
    double room = frame.x.position(point.x() + one.width() / 2) - left;
    double gap = room > 4 ? 1 : 0;
    double base = frame.y.position(0);
    double top = frame.y.position(point.y());
    // A bar of one in a million must still show.
    double height = point.y() == 0 ? 0 : Math.max(1.5, Math.abs(base - top));
    frame.svg.patch(
        point.colour().isEmpty() ? "inherit" : point.colour(),
        left + gap / 2,
        top <= base ? base - height : base,
        Math.max(0.5, room - gap),
        height,
        details(one, point));
  }

  private void path(Frame frame, Series one, List<Point> points) {
    StringBuilder path = new StringBuilder();
    for (Point point : points) {
      String x = Svg.number(frame.x.position(point.x()));
      String y = Svg.number(frame.y.position(point.y()));
      path.append(
          path.isEmpty()
              ? "M" + x + " " + y
              : one.mark() == Mark.STEP ? "H" + x + "V" + y : "L" + x + " " + y);
    }
    frame.svg.shape("path", "", "class", "line", "stroke", one.colour(), "d", path);
    int stride = 1 + points.size() / FEW_POINTS;
    IntStream.range(0, points.size())
        .filter(i -> i % stride == 0 || one.mark() == Mark.STEP)
        .forEach(i -> dot(frame, one, points.get(i), one.mark() == Mark.STEP ? "dot" : "stop"));
  }

  private void dot(Frame frame, Series one, Point point, String style) {
    int count = one.points().size();
    double radius = count <= FEW_POINTS || !style.equals("dot") ? 5 : count < MANY_POINTS ? 3 : 2;
    Stream<Object> place =
        Stream.of("cx", frame.x.position(point.x()), "cy", frame.y.position(point.y()));
    Stream<Object> look =
        point.colour().isEmpty()
            ? Stream.of("r", radius, "class", style)
            : Stream.of("r", radius, "class", "swatch", "fill", point.colour());
    frame.svg.shape("circle", details(one, point), Stream.concat(place, look).toArray());
  }

  private static void limit(Frame frame, Limit limit) {
    if (limit.vertical()) {
      double x = frame.x.position(limit.value());
      boolean leftward = x > (Frame.LEFT + frame.right) / 2.0;
      frame.svg.line("limit", x, Frame.TOP, x, frame.bottom);
      frame.svg.text(
          leftward ? "note end" : "note", x + (leftward ? -5 : 5), Frame.TOP + 12, limit.label());
    } else {
      double y = frame.y.position(limit.value());
      frame.svg.line("limit", Frame.LEFT, y, frame.right, y);
      frame.svg.text("note end", frame.right - 4, y - 5, limit.label());
    }
  }

  private String details(Series one, Point point) {
    if (!point.details().isEmpty()) {
      return point.details();
    }
    return (one.name().isEmpty() ? "" : one.name() + "\n")
        + (across.label() + ": " + Svg.brief(point.x()) + "\n")
        + (up.label() + ": " + Svg.brief(point.y()));
  }
}
