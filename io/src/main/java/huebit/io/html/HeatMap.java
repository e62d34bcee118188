package huebit.io.html;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A grid of values as colours, with each value on hover. */
public final class HeatMap implements Drawing {
  /** Dark to light, so that it also reads in grey and to colour-blind eyes. */
  private static final int[] RAMP = {0x151a3d, 0x4a2a7d, 0x9c337f, 0xe2564f, 0xf9a23c, 0xfdf0a6};

  private static final int KEY_STEPS = 30;
  private static final int KEY_STEP_WIDTH = 4;

  private final String title;
  private final Axis across;
  private final Axis up;
  private final String unit;
  private final double[][] rows;

  /**
   * A map between the ends of its axes, which must be given.
   *
   * @param rows from the bottom up; a NaN leaves its cell empty
   */
  public HeatMap(String title, Axis across, Axis up, String unit, double[][] rows) {
    this.title = title;
    this.across = across;
    this.up = up;
    this.unit = unit;
    this.rows = rows;
  }

  /** The ramp's colour, 0xRRGGBB, for a share from 0 to 1. */
  public static int shade(double share) {
    double position = Math.max(0, Math.min(1, share)) * (RAMP.length - 1);
    int stop = Math.min(RAMP.length - 2, (int) position);
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = RAMP[stop] >> shift & 255;
      int to = RAMP[stop + 1] >> shift & 255;
      rgb |= (int) Math.round(from + (position - stop) * (to - from)) << shift;
    }
    return rgb;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public Svg draw() {
    Frame frame = new Frame(Svg.HALF, across, DoubleStream.empty(), up, DoubleStream.empty());
    DoubleSummaryStatistics seen =
        Arrays.stream(rows)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    double low = Math.min(0, seen.getMin());
    double high = seen.getMax() > low ? seen.getMax() : low + 1;
    frame.svg.group("", "class", "cells");
    List<String> columns = centres(across, rows[0].length);
    List<String> levels = centres(up, rows.length);
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < rows[row].length; column++) {
        if (Double.isFinite(rows[row][column])) {
          cell(
              frame,
              row,
              column,
              (rows[row][column] - low) / (high - low),
              columns.get(column) + "\n" + levels.get(row));
        }
      }
    }
    key(frame, low, high);
    return frame.svg.end();
  }

  private void cell(Frame frame, int row, int column, double share, String place) {
    int columns = rows[row].length;
    double width = (frame.right - Frame.LEFT) / (double) columns;
    double height = (frame.bottom - Frame.TOP) / (double) rows.length;
    frame.svg.patch(
        Svg.colour(shade(share)),
        Frame.LEFT + column * width,
        frame.bottom - (row + 1) * height,
        width + 0.2,
        height + 0.2,
        Svg.brief(rows[row][column]) + " " + unit + "\n" + place);
  }

  private void key(Frame frame, double low, double high) {
    String top = Svg.brief(high) + " " + unit;
    double end = frame.right - 6.6 * top.length() - 6;
    double start = end - KEY_STEPS * KEY_STEP_WIDTH;
    for (int i = 0; i < KEY_STEPS; i++) {
      String colour = Svg.colour(shade(i / (KEY_STEPS - 1.0)));
      frame.svg.patch(colour, start + i * KEY_STEP_WIDTH, 6, KEY_STEP_WIDTH + 0.2, 10, "");
    }
    frame.svg.text("tick end", start - 6, 15, Svg.brief(low)).text("tick", end + 6, 15, top);
  }

  private static List<String> centres(Axis axis, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> axis.low() + (axis.high() - axis.low()) * (i + 0.5) / count)
        .mapToObj(value -> axis.label() + ": " + Svg.brief(value))
        .toList();
  }
}
