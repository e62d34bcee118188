package huebit.colorimetry;

import huebit.colorimetry.measurement.MeasurementReader;
import huebit.io.BadInputException;
import huebit.io.text.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A measured chart: device values, and the colour that each set of them gave.
 *
 * @param source what messages call the chart; usually its file
 * @param channels what the device values are
 * @param patches one for each row, repeats included
 * @param deviceScale the number that stood for full drive in the file, such as 255
 * @param colorSource where the colours came from, in words, such as "XYZ, 0 to 100"
 * @param warnings what was odd about the file
 */
public record Measurements(
    String source,
    Channels channels,
    List<Patch> patches,
    double deviceScale,
    String colorSource,
    List<String> warnings) {
  /** The most patches that a chart may have. */
  public static final int MAX_PATCHES = 100_000;

  /** The channels of a device. */
  public enum Channels {
    RGB,
    CMY,
    CMYK;

    /** How many there are. */
    public int count() {
      return name().length();
    }

    /** Their one-letter names, in order. */
    public List<String> names() {
      return name().chars().mapToObj(Character::toString).toList();
    }

    /** The value, 0 or 1, that every channel has at the device's white. */
    public double white() {
      return this == RGB ? 1 : 0;
    }
  }

  /**
   * One measurement.
   *
   * @param name the file's own name or number for it
   * @param line where it stands in the file, from 1
   * @param device each channel from 0 to 1
   * @param color CIELAB under {@link Xyz#D50}
   */
  public record Patch(String name, long line, List<Double> device, Lab color) {
    /** Refuses device values outside 0 to 1, and a colour that is not finite. */
    public Patch {
      device = List.copyOf(device);
      if (!device.stream().allMatch(value -> value >= 0 && value <= 1)) {
        throw new BadInputException("patch " + name + ": " + device + " is outside 0 to 1");
      }
      if (!Double.isFinite(color.l() + color.a() + color.b())) {
        throw new BadInputException("patch " + name + ": " + color + " is not finite");
      }
    }
  }

  /** Refuses too many patches, and a patch with another number of channels. */
  public Measurements {
    patches = List.copyOf(patches);
    warnings = List.copyOf(warnings);
    if (patches.size() > MAX_PATCHES) {
      throw BadInputException.in(source, "more than the limit of 100,000 measured patches");
    }
    for (Patch patch : patches) {
      if (patch.device().size() != channels.count()) {
        throw BadInputException.in(source, "patch " + patch.name() + " is not " + channels);
      }
    }
  }

  /** A chart held in memory. */
  public static Measurements of(String source, Channels channels, List<Patch> patches) {
    return new Measurements(source, channels, patches, 1, "Lab", List.of());
  }

  /**
   * Reads CGATS (IT8.7, ISO 28178, ArgyllCMS {@code .ti3}, i1Profiler) or CSV, told apart by
   * content. Colours come from Lab if the file has it, else from XYZ, else from spectra. Whether
   * device values run to 1, 100 or 255 is decided from the file.
   *
   * @throws BadInputException if the file cannot be read in full
   */
  public static Measurements read(Path file) {
    return MeasurementReader.read(file, OptionalDouble.empty());
  }

  /** As {@link #read(Path)}, with device values known to run from 0 to {@code deviceScale}. */
  public static Measurements read(Path file, double deviceScale) {
    if (!(deviceScale >= 1 && deviceScale <= 65536)) {
      throw new BadInputException(
          "device scale " + Numbers.exact(deviceScale) + " is outside 1 to 65536");
    }
    return MeasurementReader.read(file, OptionalDouble.of(deviceScale));
  }

  /** The same chart with other patches, such as a selection of its own. */
  public Measurements withPatches(List<Patch> others) {
    return new Measurements(source, channels, others, deviceScale, colorSource, warnings);
  }
}
