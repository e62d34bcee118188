package huebit.model.sixhue;

import huebit.model.sixhue.Coefficients.Group;
import huebit.model.sixhue.SixHue.Form;
import huebit.model.sixhue.SixHue.Region;
import huebit.model.sixhue.SixHue.Space;
import huebit.model.stage.Coefficient;
import huebit.model.stage.Deviation;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The six-hue stage's worst-case error. The converter is continuous, and linear on wedges that run
 * from the grey axis to the most saturated colours, between sector edges and region peaks. So the
 * error of the stored coefficients is largest at a wedge's corner, and each wedge has one slope.
 */
final class SixHueBound {
  /** Small enough to stay inside the thinnest wedge, which is about a thousandth of a sector. */
  private static final double STEP = 1e-5;

  private final SixHue stage;
  private final SixHueReference ideal;
  private final SixHueReference stored;
  private final double fullScale;

  SixHueBound(SixHue stage) {
    this.stage = stage;
    this.ideal = new SixHueReference(stage, Coefficient::ideal);
    this.stored = new SixHueReference(stage, Coefficient::stored);
    this.fullScale = (double) stage.input().maxCode();
  }

  double[] of(double[] inputError) {
    return IntStream.range(0, 3)
        .mapToDouble(channel -> own(channel) + carried(channel, inputError))
        .toArray();
  }

  private double own(int channel) {
    double worst = 0;
    for (Sector sector : Sector.values()) {
      Deviation error =
          coefficientError(colour(sector, 0, 0, 0), channel)
              .or(coefficientError(colour(sector, 1, 0, 0), channel));
      for (double share : edges(sector)) {
        error = error.or(coefficientError(colour(sector, 0, share, 1 - share), channel));
      }
      int sumBits = 0;
      for (Group group : products(sector)) {
        int bits = stage.coefficients().group(group).get(0).format().fractionBits();
        error = error.plus(stage.product().deviation(bits));
        sumBits = Math.max(sumBits, stage.product().bitsAfter(bits));
      }
      error = error.plus(stage.sum().deviation(sumBits));
      worst = Math.max(worst, stage.resize().worstCodes(error, stage.sum().bitsAfter(sumBits)));
    }
    return worst;
  }

  /** The group of each product that can be other than zero in a sector. */
  private List<Group> products(Sector sector) {
    List<Group> groups = new ArrayList<>(List.of(Group.MATRIX, Group.MATRIX, Group.HUE, Group.HUE));
    if (stage.form() == Form.DIRECT) {
      groups.add(Group.MATRIX);
    }
    if (stage.form() != Form.SYNTHESIZER) {
      groups.add(Group.ALPHA);
    }
    regionsOf(sector).forEach(region -> groups.add(Group.GAIN));
    return groups;
  }

  private Deviation coefficientError(double[] x, int channel) {
    return Deviation.of(stored.unclamped(x)[channel] - ideal.unclamped(x)[channel]);
  }

  private double carried(int channel, double[] inputError) {
    double worst = 0;
    for (Sector sector : Sector.values()) {
      List<Double> edges = edges(sector);
      for (int wedge = 1; wedge < edges.size(); wedge++) {
        double share = (edges.get(wedge - 1) + edges.get(wedge)) / 2;
        double[] inside = colour(sector, 0.25, share / 2, (1 - share) / 2);
        double change = 0;
        for (int input = 0; input < 3; input++) {
          double[] moved = inside.clone();
          moved[input] += STEP * fullScale;
          double rise = ideal.unclamped(moved)[channel] - ideal.unclamped(inside)[channel];
          change += Math.abs(rise) / (STEP * fullScale) * inputError[input];
        }
        worst = Math.max(worst, change);
      }
    }
    return worst;
  }

  /** T1's share of T1 + T2 at each edge of a sector's wedges, rising. */
  private List<Double> edges(Sector sector) {
    TreeSet<Double> shares = new TreeSet<>(List.of(0.0, 1.0));
    regionsOf(sector)
        .forEach(region -> shares.add((double) region.aq() / (region.aq() + region.ap())));
    return List.copyOf(shares);
  }

  private List<Region> regionsOf(Sector sector) {
    return stage.coefficients().regions().stream()
        .filter(region -> region.sector() == sector)
        .toList();
  }

  /** The datapath's codes for a colour given as shares of full scale. */
  private double[] colour(Sector sector, double min, double t1, double t2) {
    double[] x = new double[3];
    for (int channel = 0; channel < 3; channel++) {
      double share =
          min
              + (channel == sector.secondary().channel() ? 0 : t2)
              + (channel == sector.primary().channel() ? t1 : 0);
      x[channel] = fullScale * (stage.space() == Space.CMY ? 1 - share : share);
    }
    return x;
  }
}
