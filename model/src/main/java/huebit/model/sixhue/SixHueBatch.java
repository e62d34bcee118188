package huebit.model.sixhue;

import huebit.model.sixhue.Coefficients.Group;
import huebit.model.sixhue.SixHue.Form;
import huebit.model.sixhue.SixHue.Region;
import huebit.model.sixhue.SixHue.Space;
import huebit.model.stage.Coefficient;
import huebit.model.stage.Reference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The six-hue reference for many pixels. Sort the input codes, with u = high - middle and v =
 * middle - low. The peaks of the regions cut each sector into wedges of u : v, and inside a wedge
 * the output is linear in alpha, u and v. Neighbouring pixels mostly share a wedge.
 */
final class SixHueBatch implements Reference.Batch {
  /** The line {@code ofU * u = ofV * v}. */
  private record Edge(double ofU, double ofV) {
    boolean isReached(double u, double v) {
      return ofU * u >= ofV * v;
    }
  }

  /** One output channel inside a wedge. */
  private record Plane(double ofAlpha, double ofU, double ofV) {}

  /** The channels by falling code, the edges, and the three outputs. */
  private record Wedge(
      int high, int middle, int low, Edge from, Edge to, Plane out0, Plane out1, Plane out2) {}

  private final SixHue stage;
  private final ToDoubleFunction<Coefficient> value;
  private final double fullScale;

  /** Whether R, G and B fall as the input codes rise, so that T1 = v and T2 = u. */
  private final boolean mirrored;

  /** By 3 x the highest channel + the lowest, then by rising u : v. */
  private final Wedge[][] wedges = new Wedge[9][];

  SixHueBatch(SixHue stage, ToDoubleFunction<Coefficient> value) {
    this.stage = stage;
    this.value = value;
    this.fullScale = (double) stage.input().maxCode();
    this.mirrored = (stage.space() == Space.CMY) != stage.complementInput();
    for (Sector sector : Sector.values()) {
      Wedge[] parts = wedgesOf(sector);
      wedges[3 * parts[0].high() + parts[0].low()] = parts;
    }
  }

  @Override
  public void apply(double[][] channels, int count) {
    int next = 0;
    while (next < count) {
      next = follow(wedgeAt(channels, next), channels, next, count);
    }
    for (int channel = 0; stage.complementOutput() && channel < 3; channel++) {
      double[] row = channels[channel];
      for (int i = 0; i < count; i++) {
        row[i] = fullScale - row[i];
      }
    }
  }

  private Wedge wedgeAt(double[][] x, int i) {
    int high = x[0][i] >= x[1][i] && x[0][i] >= x[2][i] ? 0 : x[1][i] >= x[2][i] ? 1 : 2;
    int one = high == 0 ? 1 : 0;
    int other = high == 2 ? 1 : 2;
    int low = x[one][i] <= x[other][i] ? one : other;
    double middle = x[3 - high - low][i];
    Wedge[] parts = wedges[3 * high + low];
    int part = 0;
    while (part + 1 < parts.length
        && parts[part].to().isReached(x[high][i] - middle, middle - x[low][i])) {
      part++;
    }
    return parts[part];
  }

  /** Converts a pixel and those after it in the same wedge; returns the first that is left. */
  private int follow(Wedge wedge, double[][] x, int first, int count) {
    double[] highs = x[wedge.high()];
    double[] middles = x[wedge.middle()];
    double[] lows = x[wedge.low()];
    double[] x0 = x[0];
    double[] x1 = x[1];
    double[] x2 = x[2];
    Edge from = wedge.from();
    Edge to = wedge.to();
    Plane out0 = wedge.out0();
    Plane out1 = wedge.out1();
    Plane out2 = wedge.out2();
    boolean complemented = stage.complementInput();
    for (int i = first; i < count; i++) {
      double u = highs[i] - middles[i];
      double v = middles[i] - lows[i];
      if ((!from.isReached(u, v) || to.isReached(u, v)) && i > first) {
        return i;
      }
      double alpha = complemented ? fullScale - highs[i] : lows[i];
      x0[i] = at(out0, alpha, u, v);
      x1[i] = at(out1, alpha, u, v);
      x2[i] = at(out2, alpha, u, v);
    }
    return count;
  }

  private double at(Plane plane, double alpha, double u, double v) {
    return Reference.clamp(
        plane.ofAlpha() * alpha + plane.ofU() * u + plane.ofV() * v, 0, fullScale);
  }

  private Wedge[] wedgesOf(Sector sector) {
    List<Region> regions =
        stage.coefficients().regions().stream()
            .filter(region -> region.sector() == sector)
            .sorted(Comparator.comparingDouble(region -> peak(region).ofV() / peak(region).ofU()))
            .toList();
    List<Edge> edges = new ArrayList<>(List.of(new Edge(1, 0)));
    regions.forEach(region -> edges.add(peak(region)));
    edges.add(new Edge(0, 1));
    int high = (mirrored ? sector.secondary() : sector.primary()).channel();
    int low = (mirrored ? sector.primary() : sector.secondary()).channel();
    Wedge[] parts = new Wedge[regions.size() + 1];
    for (int part = 0; part < parts.length; part++) {
      parts[part] =
          new Wedge(
              high,
              3 - high - low,
              low,
              edges.get(part),
              edges.get(part + 1),
              plane(sector, regions, part, 0),
              plane(sector, regions, part, 1),
              plane(sector, regions, part, 2));
    }
    return parts;
  }

  /** Where a region's term, {@code min(ofU * u, ofV * v)}, changes sides. */
  private Edge peak(Region region) {
    return mirrored ? new Edge(region.aq(), region.ap()) : new Edge(region.ap(), region.aq());
  }

  /** The wedge past so many of the regions' peaks. */
  private Plane plane(Sector sector, List<Region> regions, int passed, int channel) {
    Coefficients k = stage.coefficients();
    int top = sector.primary().channel();
    int bottom = sector.secondary().channel();
    double ofTop = value.applyAsDouble(k.matrix(channel, top));
    double ofMiddle = value.applyAsDouble(k.matrix(channel, 3 - top - bottom));
    double ofBottom = value.applyAsDouble(k.matrix(channel, bottom));
    // X - alpha is (T1 + T2, T2, 0) for the top, middle and bottom of RGB; in CMY, (0, T1, T1 +
    // T2).
    boolean rgb = stage.space() == Space.RGB;
    double ofT1 =
        (rgb ? ofTop : ofMiddle + ofBottom) + value.applyAsDouble(k.hue(sector.primary(), channel));
    double ofT2 =
        (rgb ? ofTop + ofMiddle : ofBottom)
            + value.applyAsDouble(k.hue(sector.secondary(), channel));
    double ofU = mirrored ? ofT2 : ofT1;
    double ofV = mirrored ? ofT1 : ofT2;
    for (int i = 0; i < regions.size(); i++) {
      double gain = value.applyAsDouble(regions.get(i).gain().get(channel));
      ofU += i < passed ? 0 : gain * peak(regions.get(i)).ofU();
      ofV += i < passed ? gain * peak(regions.get(i)).ofV() : 0;
    }
    return new Plane(ofAlpha(channel), ofU, ofV);
  }

  private double ofAlpha(int channel) {
    Coefficients k = stage.coefficients();
    double sum =
        stage.form() == Form.SYNTHESIZER
            ? 1
            : value.applyAsDouble(k.group(Group.ALPHA).get(channel));
    for (int column = 0; stage.form() == Form.DIRECT && column < 3; column++) {
      sum += value.applyAsDouble(k.matrix(channel, column));
    }
    return sum;
  }
}
