package huebit.model.stage;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.Rounding;
import huebit.fixedpoint.graph.Signal;
import huebit.model.keys.Keys;

/** The one resize that ends a stage. */
public record Resize(Format format, Rounding rounding, Overflow overflow) {
  /** The limit on a channel between two stages. */
  public static final int MAX_WIDTH = 20;

  public static Resize read(Keys keys, Format input) {
    return new Resize(
        output(keys, input), keys.rounding("rounding"), keys.choice("overflow", Overflow.SATURATE));
  }

  /** A stage's {@code output}, checked before any table of that size is made. */
  public static Format output(Keys keys, Format input) {
    Format output = keys.format("output", input);
    if (output.width() > MAX_WIDTH) {
      throw keys.invalid(
          "output",
          output.width()
              + " bits are past the limit of "
              + MAX_WIDTH
              + " between stages and 16 at a design's output");
    }
    return output;
  }

  public Signal apply(Signal value) {
    return value.resize(format, rounding, overflow, "rounding");
  }

  /** The worst error in output codes, given that of a value with these fraction bits. */
  public double worstCodes(Deviation before, int fractionBits) {
    Deviation own = Deviation.ofRounding(fractionBits, format.fractionBits(), rounding);
    return Math.scalb(before.plus(own).worst(), format.fractionBits());
  }
}
