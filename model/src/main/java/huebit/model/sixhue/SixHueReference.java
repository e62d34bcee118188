package huebit.model.sixhue;

import huebit.model.sixhue.Coefficients.Group;
import huebit.model.sixhue.SixHue.Form;
import huebit.model.sixhue.SixHue.Region;
import huebit.model.sixhue.SixHue.Space;
import huebit.model.stage.Coefficient;
import huebit.model.stage.Reference;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The six-hue converter in closed form: sort R, G and B; T1 = max - mid and T2 = mid - min. */
final class SixHueReference implements Reference {
  private static final List<Hue> PRIMARIES = List.of(Hue.RED, Hue.GREEN, Hue.BLUE);

  private final SixHue stage;
  private final ToDoubleFunction<Coefficient> value;
  private final double fullScale;

  /** {@code value} picks a coefficient's ideal value or, for the error bound, its stored one. */
  SixHueReference(SixHue stage, ToDoubleFunction<Coefficient> value) {
    this.stage = stage;
    this.value = value;
    this.fullScale = (double) stage.input().maxCode();
  }

  @Override
  public double[] apply(double[] codes) {
    double[] out = unclamped(stage.complementInput() ? complement(codes) : codes);
    for (int channel = 0; channel < 3; channel++) {
      out[channel] = Math.max(0, Math.min(fullScale, out[channel]));
    }
    return stage.complementOutput() ? complement(out) : out;
  }

  @Override
  public Batch batch() {
    return new SixHueBatch(stage, value);
  }

  /** The datapath alone, between the two complements. */
  double[] unclamped(double[] x) {
    double[] rgb = stage.space() == Space.CMY ? complement(x) : x;
    int top = rgb[0] >= rgb[1] && rgb[0] >= rgb[2] ? 0 : rgb[1] >= rgb[2] ? 1 : 2;
    int bottom = rgb[(top + 1) % 3] <= rgb[(top + 2) % 3] ? (top + 1) % 3 : (top + 2) % 3;
    double mid = rgb[3 - top - bottom];
    double t1 = rgb[top] - mid;
    double t2 = mid - rgb[bottom];
    Hue primary = PRIMARIES.get(top);
    Hue secondary = PRIMARIES.get(bottom).complement();
    double alpha = Math.min(x[0], Math.min(x[1], x[2]));
    double removed = stage.form() == Form.DIRECT ? 0 : alpha;

    Coefficients k = stage.coefficients();
    double[] out = new double[3];
    for (int channel = 0; channel < 3; channel++) {
      double sum =
          stage.form() == Form.SYNTHESIZER
              ? alpha
              : alpha * value.applyAsDouble(k.group(Group.ALPHA).get(channel));
      for (int column = 0; column < 3; column++) {
        sum += value.applyAsDouble(k.matrix(channel, column)) * (x[column] - removed);
      }
      sum += t1 * value.applyAsDouble(k.hue(primary, channel));
      sum += t2 * value.applyAsDouble(k.hue(secondary, channel));
      for (Region region : k.regions()) {
        if (region.sector().primary() == primary && region.sector().secondary() == secondary) {
          sum +=
              Math.min(region.ap() * t1, region.aq() * t2)
                  * value.applyAsDouble(region.gain().get(channel));
        }
      }
      out[channel] = sum;
    }
    return out;
  }

  private double[] complement(double[] x) {
    return new double[] {fullScale - x[0], fullScale - x[1], fullScale - x[2]};
  }
}
