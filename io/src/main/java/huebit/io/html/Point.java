package huebit.io.html;

/**
 * A point of a plot.
 *
 * @param details shown on hover, and may have several lines; if empty, the coordinates are
 * @param colour a CSS colour; if empty, that of the series
 */
public record Point(double x, double y, String details, String colour) {
  public static Point of(double x, double y) {
    return new Point(x, y, "", "");
  }

  public static Point of(double x, double y, String details) {
    return new Point(x, y, details, "");
  }

  /** The same point in the colour 0xRRGGBB. */
  public Point coloured(int rgb) {
    return new Point(x, y, details, Svg.colour(rgb));
  }
}
