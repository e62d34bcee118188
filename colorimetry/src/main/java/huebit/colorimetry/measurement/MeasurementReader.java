package huebit.colorimetry.measurement;

import huebit.colorimetry.Lab;
import huebit.colorimetry.Measurements;
import huebit.colorimetry.Measurements.Channels;
import huebit.colorimetry.Measurements.Patch;
import huebit.io.BadInputException;
import huebit.io.text.Numbers;
import huebit.io.text.Rows;
import huebit.io.text.TextReader;
import huebit.io.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;

/** Reads a measured chart, and decides the scales that its file leaves unsaid. */
public final class MeasurementReader {
  private static final List<String> LAB = List.of("L", "a", "b");
  private static final List<String> XYZ = List.of("X", "Y", "Z");
  private static final int MAX_HEAD_LENGTH = 1 << 18;
  private static final int MAX_NAME_LENGTH = 40;
  // Rounding in a file may leave full drive a hair above its scale.
  private static final double SLACK = 0.002;

  private final String file;
  private final Sheet sheet;
  private final Fields fields;
  private final List<String> warnings;

  private MeasurementReader(String file, Sheet sheet, List<String> warnings) {
    this.file = file;
    this.sheet = sheet;
    this.fields = new Fields(file, sheet.fields());
    this.warnings = warnings;
  }

  public static Measurements read(Path path, OptionalDouble deviceScale) {
    try (TextReader source = TextReader.open(path)) {
      StringBuilder head = new StringBuilder();
      boolean cgats = false;
      for (String line;
          !cgats && head.length() < MAX_HEAD_LENGTH && (line = source.readLine()) != null; ) {
        head.append(line).append('\n');
        cgats = CgatsSheet.isMarker(line);
      }
      if (head.toString().stripLeading().startsWith("<")) {
        throw BadInputException.in(source.name(), "this is XML; export the chart as CGATS or CSV");
      }
      List<String> warnings = new ArrayList<>();
      try (TextReader whole = TextReader.of(source.name(), new Rewound(head.toString(), source))) {
        Sheet sheet =
            cgats
                ? new CgatsSheet(whole, warnings::add)
                : new CsvSheet(Rows.of(whole), warnings::add);
        return new MeasurementReader(source.name(), sheet, warnings).measurements(deviceScale);
      }
    }
  }

  private Measurements measurements(OptionalDouble givenScale) {
    if (fileType().matches("CTI[12]")) {
      throw BadInputException.in(
          file, "this is a chart to print, with estimated colours; its measurements are a .ti3");
    }
    Channels channels =
        fields.channels().orElseThrow(() -> fields.missing("RGB, CMY or CMYK device values"));
    if (!sheet.next()) {
      throw BadInputException.in(file, "the file holds no measurements");
    }
    List<Reading> readings;
    ColorScale colors;
    if (fields.hasColor(LAB, channels)) {
      readings = readings(channels, numbersIn(fields.columns(LAB)));
      colors = ColorScale.LAB;
      warnOfIlluminant("D50");
    } else if (fields.hasColor(XYZ, channels)) {
      readings = readings(channels, numbersIn(fields.columns(XYZ)));
      colors = ColorScale.ofXyz(file, channels, readings, sheet.keywords(), warnings::add);
      warnOfIlluminant("D50|D65");
    } else {
      Spectra spectra =
          Spectra.of(file, sheet).orElseThrow(() -> fields.missing("Lab, XYZ or spectra"));
      readings = readings(channels, spectra::xyz);
      colors = ColorScale.ofSpectra(file, readings, sheet.keywords());
    }
    double scale = givenScale.orElseGet(() -> deviceScale(readings));
    List<Patch> patches = readings.stream().map(row -> patch(row, scale, colors)).toList();
    return new Measurements(file, channels, patches, scale, colors.description(), warnings);
  }

  private List<Reading> readings(Channels channels, Function<Sheet, double[]> color) {
    Function<Sheet, double[]> device = numbersIn(fields.columns(channels.names()));
    OptionalInt nameColumn = fields.patchName();
    List<Reading> readings = new ArrayList<>();
    do {
      if (readings.size() == Measurements.MAX_PATCHES) {
        throw BadInputException.at(
            file, sheet.line(), "more than the limit of 100,000 measured patches");
      }
      String name = nameColumn.isPresent() ? sheet.text(nameColumn.getAsInt()).strip() : "";
      readings.add(
          new Reading(
              name.isEmpty()
                  ? Integer.toString(readings.size() + 1)
                  : name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH)),
              sheet.line(),
              device.apply(sheet),
              color.apply(sheet)));
    } while (sheet.next());
    return readings;
  }

  /** The smallest usual scale that holds the values; ArgyllCMS always writes percentages. */
  private double deviceScale(List<Reading> readings) {
    if (fileType().equals("CTI3")) {
      return 100;
    }
    double[] peaks =
        readings.stream()
            .mapToDouble(row -> Arrays.stream(row.device()).max().orElseThrow())
            .sorted()
            .toArray();
    // One row alone that needs a larger scale holds a slip, which is then reported.
    double top = peaks[peaks.length - (peaks.length > 20 ? 2 : 1)];
    return top <= 1 + SLACK ? 1 : top <= 100 * (1 + SLACK) ? 100 : 255;
  }

  private Patch patch(Reading row, double scale, ColorScale colors) {
    List<Double> device = new ArrayList<>();
    for (double value : row.device()) {
      if (value < -SLACK * scale || value > (1 + SLACK) * scale) {
        throw BadInputException.at(
            file,
            row.line(),
            "device value "
                + Numbers.exact(value)
                + " is outside 0 to "
                + Numbers.exact(scale)
                + "; if the file has another scale, give it with --device-scale");
      }
      device.add(Math.min(1, Math.max(0, value / scale)));
    }
    Lab lab = colors.toLab().apply(row.color());
    if (!(lab.l() >= -5
        && lab.l() <= 130
        && Math.abs(lab.a()) <= 250
        && Math.abs(lab.b()) <= 250)) {
      throw BadInputException.at(
          file,
          row.line(),
          String.join(" ", Arrays.stream(row.color()).mapToObj(Numbers::exact).toList())
              + " is no real colour when read as "
              + colors.description()
              + ": L* may be -5 to 130, and a* and b* -250 to 250");
    }
    return new Patch(row.name(), row.line(), device, lab);
  }

  private void warnOfIlluminant(String understood) {
    String named = ColorScale.illuminant(sheet.keywords());
    if (!named.matches("|.*(" + understood + ").*")) {
      warnings.add(
          file + ": the illuminant is " + Words.quote(named) + "; its colours were taken as D50's");
    }
  }

  private String fileType() {
    return sheet.keywords().getOrDefault(Sheet.FILE_TYPE, "");
  }

  private static Function<Sheet, double[]> numbersIn(int[] columns) {
    return row -> Arrays.stream(columns).mapToDouble(row::number).toArray();
  }
}
