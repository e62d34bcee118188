package huebit.calibration;

import huebit.colorimetry.Lab;
import huebit.colorimetry.Xyz;
import huebit.colorimetry.notation.ColorRows;
import huebit.io.BadInputException;
import huebit.io.text.Rows;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A source colour and the destination colour that it should become, in CIELAB under D50. */
public record ColorPair(Lab source, Lab destination) {
  /** Throws {@link BadInputException} for a value past 400, which no colour has. */
  public ColorPair {
    Gamut.requireColor(source);
    Gamut.requireColor(destination);
  }

  /**
   * Reads rows of source Lab and destination Lab, which are relative to these two whites. Columns
   * R, G and B, from 0 to 255, may stand for the destination's Lab if it is an RGB {@code device}.
   */
  public static List<ColorPair> read(
      Path file, Xyz sourceWhite, Xyz destinationWhite, @Nullable Gamut device) {
    try (Rows rows = Rows.open(file)) {
      List<String> driven = List.of("L1", "a1", "b1", "R", "G", "B");
      boolean byDevice = ColorRows.columns(rows, driven).isPresent();
      return ColorRows.read(
          rows,
          byDevice ? driven : ColorRows.paired(List.of("L", "a", "b")),
          v -> {
            double[] second = Arrays.copyOfRange(v, 3, 6);
            return new ColorPair(
                Lab.of(v).adapt(sourceWhite, Xyz.D50),
                byDevice
                    ? colorOf(device, second)
                    : Lab.of(second).adapt(destinationWhite, Xyz.D50));
          });
    }
  }

  private static Lab colorOf(@Nullable Gamut device, double[] rgb) {
    if (device == null || !device.channels().equals(List.of("R", "G", "B"))) {
      throw new BadInputException(
          "the match is given as R, G, B; name the destination's RGB device with --destination-device");
    }
    if (Arrays.stream(rgb).anyMatch(value -> value < 0 || value > 255)) {
      throw new BadInputException("a device value is outside 0 to 255");
    }
    return device.colorOf(rgb[0] / 255, rgb[1] / 255, rgb[2] / 255);
  }
}
