package huebit.model.stage;

import huebit.fixedpoint.Rounding;
import huebit.fixedpoint.graph.Signal;
import huebit.model.keys.Keys;

/** An optional place where a value is rounded to {@code frac} fraction bits. */
public record RoundingPoint(String key, int frac, Rounding mode) {
  /** More fraction bits than any value has. */
  private static final int EXACT = 1000;

  public static RoundingPoint read(Keys keys, String key) {
    return keys.has(key)
        ? new RoundingPoint(
            key, keys.integer(key + ".frac", 0, EXACT), keys.rounding(key + ".rounding"))
        : new RoundingPoint(key, EXACT, Rounding.HALF_UP);
  }

  public Signal apply(Signal value) {
    return value.round(frac, mode, key + ".rounding");
  }

  /** The fraction bits that are left of a value's. */
  public int bitsAfter(int fractionBits) {
    return Math.min(frac, fractionBits);
  }

  public Deviation deviation(int fractionBits) {
    return Deviation.ofRounding(fractionBits, frac, mode);
  }
}
