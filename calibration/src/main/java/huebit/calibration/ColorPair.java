package huebit.calibration;

import huebit.colorimetry.Lab;
import huebit.colorimetry.Measurements.Channels;
import huebit.colorimetry.Xyz;
import huebit.colorimetry.notation.ColorRows;
import huebit.colorimetry.notation.Header;
import huebit.colorimetry.notation.Header.Pairing;
import huebit.io.BadInputException;
import huebit.io.text.Rows;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A source colour and the destination colour that it should become, in CIELAB under D50. */
public record ColorPair(Lab source, Lab destination) {
  private static final List<String> LAB = List.of("L", "a", "b");
  private static final List<String> RGB = Channels.RGB.names();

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
      rows.findHeader(cells -> namesPair(new Header(rows.name(), cells)));
      Header header = new Header(rows.name(), rows.header());
      Optional<int[]> driven =
          header.pair(LAB, Pairing.CHANGE).isPresent() ? Optional.empty() : labThenRgb(header);
      Function<double[], ColorPair> pair =
          v -> {
            double[] second = Arrays.copyOfRange(v, 3, 6);
            return new ColorPair(
                Lab.of(v).adapt(sourceWhite, Xyz.D50),
                driven.isPresent()
                    ? colorOf(device, second)
                    : Lab.of(second).adapt(destinationWhite, Xyz.D50));
          };
      return driven.isPresent()
          ? ColorRows.read(rows, driven.get(), pair)
          : ColorRows.pairs(LAB, Pairing.CHANGE).read(rows, pair);
    }
  }

  private static boolean namesPair(Header header) {
    return header.pair(LAB, Pairing.CHANGE).isPresent() || labThenRgb(header).isPresent();
  }

  private static Optional<int[]> labThenRgb(Header header) {
    return header
        .columns(RGB)
        .flatMap(
            rgb ->
                header
                    .columns(LAB)
                    .map(lab -> IntStream.concat(IntStream.of(lab), IntStream.of(rgb)).toArray()));
  }

  private static Lab colorOf(@Nullable Gamut device, double[] rgb) {
    if (device == null || !device.channels().equals(RGB)) {
      throw new BadInputException(
          "the match is given as R, G, B; name the destination's RGB device with --destination-device");
    }
    if (Arrays.stream(rgb).anyMatch(value -> value < 0 || value > 255)) {
      throw new BadInputException("a device value is outside 0 to 255");
    }
    return device.colorOf(rgb[0] / 255, rgb[1] / 255, rgb[2] / 255);
  }
}
