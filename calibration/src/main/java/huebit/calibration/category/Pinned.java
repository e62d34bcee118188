package huebit.calibration.category;

import huebit.calibration.ColorPair;
import huebit.colorimetry.Lab;
import java.util.List;
import java.util.function.UnaryOperator;

/** A mapping bent, near each of some pairs, so that it passes through that pair exactly. */
final class Pinned implements UnaryOperator<Lab> {
  private final UnaryOperator<Lab> free;
  private final List<ColorPair> pins;
  private final List<Lab> unpinned;
  private final double reach;

  /** No colour further than {@code reach} from every pin is moved. */
  Pinned(UnaryOperator<Lab> free, List<ColorPair> pins, double reach) {
    this.free = free;
    this.pins = pins;
    this.unpinned = pins.stream().map(pin -> free.apply(pin.source())).toList();
    this.reach = reach;
  }

  @Override
  public Lab apply(Lab x) {
    double total = 1;
    double[] shift = new double[3];
    for (int i = 0; i < pins.size(); i++) {
      double nearness = reach / Math.max(1e-9, pins.get(i).source().distance(x)) - 1;
      if (nearness > 0) {
        double weight = nearness * nearness;
        Lab due = pins.get(i).destination();
        total += weight;
        shift[0] += weight * (due.l() - unpinned.get(i).l());
        shift[1] += weight * (due.a() - unpinned.get(i).a());
        shift[2] += weight * (due.b() - unpinned.get(i).b());
      }
    }
    Lab y = free.apply(x);
    return new Lab(y.l() + shift[0] / total, y.a() + shift[1] / total, y.b() + shift[2] / total);
  }
}
