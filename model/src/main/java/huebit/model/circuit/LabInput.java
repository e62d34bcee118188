package huebit.model.circuit;

import huebit.colorimetry.Lab;
import huebit.colorimetry.VirtualMonitor;
import huebit.colorimetry.Xyz;
import huebit.fixedpoint.Format;
import huebit.io.BadInputException;
import huebit.io.text.Numbers;
import huebit.model.matrix.MatrixKeys;
import java.util.function.Function;

/** Turns L*a*b* into the codes of an XYZ input, with the virtual monitor's white as L* = 100. */
public final class LabInput {
  private static final Xyz WHITE = VirtualMonitor.of(MatrixKeys.DEFAULT_CHROMA_SCALE).white();

  private final Format format;

  /** Refuses a design whose input is not XYZ. */
  public LabInput(Chain chain) {
    if (chain.inputSpace() != InputSpace.XYZ) {
      throw BadInputException.in(
          chain.file().top().file(),
          "Lab input needs a design that takes XYZ; if this one does, add input_space = \"xyz\"");
    }
    format = chain.input();
  }

  /** The nearest codes. A colour outside the input format is refused through {@code located}. */
  public int[] codes(Lab colour, Function<String, BadInputException> located) {
    double[] xyz = colour.toXyz(WHITE).toArray();
    int[] codes = new int[xyz.length];
    for (int channel = 0; channel < xyz.length; channel++) {
      long code = Math.round(xyz[channel] * (double) format.fullScale());
      if (Double.isNaN(xyz[channel]) || !format.holds(code)) {
        throw located.apply(
            "this Lab colour has "
                + InputSpace.XYZ.names().get(channel)
                + " = "
                + Numbers.rounded(xyz[channel], 5)
                + ", outside the input format "
                + format.withWidth());
      }
      codes[channel] = (int) code;
    }
    return codes;
  }
}
