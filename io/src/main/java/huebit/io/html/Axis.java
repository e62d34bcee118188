package huebit.io.html;

import java.util.List;

/**
 * An axis of a plot. An end that is NaN follows the data.
 *
 * @param names if any, these stand evenly from end to end in place of numbers
 */
public record Axis(String label, double low, double high, boolean logarithmic, List<String> names) {
  public static Axis of(String label) {
    return new Axis(label, Double.NaN, Double.NaN, false, List.of());
  }

  public Axis from(double value) {
    return new Axis(label, value, high, logarithmic, names);
  }

  public Axis to(double value) {
    return new Axis(label, low, value, logarithmic, names);
  }

  /** In powers of ten; points at zero or below are left out. */
  public Axis log() {
    return new Axis(label, low, high, true, names);
  }

  public Axis named(List<String> ticks) {
    return new Axis(label, low, high, logarithmic, List.copyOf(ticks));
  }
}
