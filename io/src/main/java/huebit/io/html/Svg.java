package huebit.io.html;

import freemarker.template.utility.StringUtil;
import huebit.io.text.Numbers;
import java.util.Locale;

/** SVG markup under construction. Styles are the classes of page.css; all text is escaped. */
public final class Svg {
  /** The width of a drawing that shares its row with another. */
  public static final int HALF = 540;

  /** The width of a drawing that fills its row. */
  public static final int FULL = 1130;

  private final int width;
  private final int height;
  private final StringBuilder body = new StringBuilder();

  public Svg(int width, int height) {
    this.width = width;
    this.height = height;
  }

  /** A colour as CSS, from 0xRRGGBB. */
  public static String colour(int rgb) {
    return String.format(Locale.ROOT, "#%06x", rgb & 0xffffff);
  }

  /**
   * Adds a shape.
   *
   * @param details shown on hover, unless empty
   * @param attributes names and values in turn
   */
  public Svg shape(String name, String details, Object... attributes) {
    start(name, attributes);
    body.append(details.isEmpty() ? "/>\n" : ">" + title(details) + "</" + name + ">\n");
    return this;
  }

  public Svg box(String style, double x, double y, double w, double h, String details) {
    return shape("rect", details, "class", style, "x", x, "y", y, "width", w, "height", h);
  }

  /** A rectangle in a CSS colour. */
  public Svg patch(String colour, double x, double y, double w, double h, String details) {
    return shape("rect", details, "fill", colour, "x", x, "y", y, "width", w, "height", h);
  }

  public Svg line(String style, double x1, double y1, double x2, double y2) {
    return shape("line", "", "class", style, "x1", x1, "y1", y1, "x2", x2, "y2", y2);
  }

  /** Text that starts at x, or with the style {@code middle} or {@code end}, is aligned so. */
  public Svg text(String style, double x, double y, String text) {
    start("text", "class", style, "x", x, "y", y);
    body.append('>').append(escape(text)).append("</text>\n");
    return this;
  }

  /** An entry of a legend along the top; gives the x at which the next one starts. */
  public double legend(String colour, double x, String name) {
    shape("rect", "", "class", "key", "fill", colour, "x", x, "y", 6, "width", 10, "height", 10);
    text("label", x + 15, 15, name);
    return x + 32 + 6.6 * name.length();
  }

  /** Opens a group, which {@link #end} closes; the arguments are those of {@link #shape}. */
  public Svg group(String details, Object... attributes) {
    start("g", attributes);
    body.append('>').append(details.isEmpty() ? "" : title(details)).append('\n');
    return this;
  }

  public Svg end() {
    body.append("</g>\n");
    return this;
  }

  /** A coordinate, to a tenth of a pixel. */
  public static String number(double value) {
    long tenths = Math.round(Math.abs(value) * 10);
    return (value < 0 && tenths > 0 ? "-" : "")
        + tenths / 10
        + (tenths % 10 == 0 ? "" : "." + tenths % 10);
  }

  /** A value for people: about four significant digits, and all of a whole number. */
  public static String brief(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return Numbers.rounded(value, 0);
    }
    int decimals = 3 - (int) Math.floor(StrictMath.log10(Math.abs(value)));
    return Numbers.rounded(value, Math.max(0, Math.min(12, decimals)));
  }

  boolean isWide() {
    return width > HALF;
  }

  String markup(String label) {
    return "<svg viewBox=\"0 0 %s %s\" role=\"img\" aria-label=\"%s\">\n%s</svg>"
        .formatted(width, height, escape(label), body);
  }

  private void start(String name, Object... attributes) {
    body.append('<').append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      Object value = attributes[i + 1];
      String text = value instanceof Double real ? number(real) : escape(value.toString());
      body.append(' ').append(attributes[i]).append("=\"").append(text).append('"');
    }
  }

  private static String title(String details) {
    return "<title>" + escape(details) + "</title>";
  }

  private static String escape(String text) {
    return StringUtil.XHTMLEnc(text);
  }
}
