package huebit.colorimetry.measurement;

import huebit.colorimetry.Colorimeter;
import huebit.colorimetry.Colorimeter.Illuminant;
import huebit.colorimetry.Colorimeter.Observer;
import huebit.io.BadInputException;
import huebit.io.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The reflectance columns of a sheet, and their XYZ under D50 and the 2 degree observer. */
final class Spectra {
  private static final Pattern BAND =
      Pattern.compile("(?:SPECTRAL(?:NM|PCT|DEC)?|SPEC|NM|R)?(\\d{3}(?:\\.\\d+)?)(?:NM)?");

  private final int[] columns;
  private final Colorimeter colorimeter;

  private Spectra(int[] columns, Colorimeter colorimeter) {
    this.columns = columns;
    this.colorimeter = colorimeter;
  }

  /** The sheet must be on a row, since one dialect keeps its wavelengths among the data. */
  static Optional<Spectra> of(String file, Sheet sheet) {
    List<String> names = sheet.fields().stream().map(Fields::fold).toList();
    TreeMap<Double, Integer> bands = new TreeMap<>();
    for (int i = 0; i < names.size(); i++) {
      Matcher band = BAND.matcher(names.get(i));
      if (band.matches()) {
        bands.put(Double.parseDouble(band.group(1)), i);
      } else if (i > 0
          && names.get(i).matches("SPECTRAL(PCT|DEC)")
          && names.get(i - 1).equals("SPECTRALNM")) {
        bands.put(sheet.number(i - 1), i);
      }
    }
    if (bands.isEmpty()) {
      return Optional.empty();
    }
    double[] wavelengths = bands.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    unround(wavelengths, sheet.keywords());
    try {
      return Optional.of(
          new Spectra(
              bands.values().stream().mapToInt(Integer::intValue).toArray(),
              Colorimeter.of(Illuminant.D50, Observer.TWO_DEGREE, wavelengths)));
    } catch (BadInputException e) {
      throw BadInputException.in(file, String.valueOf(e.getMessage()));
    }
  }

  /** The XYZ of the current row, on the scale of its reflectances. */
  double[] xyz(Sheet sheet) {
    return colorimeter.toXyz(Arrays.stream(columns).mapToDouble(sheet::number).toArray()).toArray();
  }

  /** ArgyllCMS calls the band at 383.33 nm SPEC_383, and gives the true range in its header. */
  private static void unround(double[] wavelengths, Map<String, String> keywords) {
    double first = Numbers.parse(keywords.getOrDefault("SPECTRAL_START_NM", "")).orElse(0);
    double last = Numbers.parse(keywords.getOrDefault("SPECTRAL_END_NM", "")).orElse(0);
    for (int i = 0; i < wavelengths.length; i++) {
      double even = first + (last - first) * i / (wavelengths.length - 1);
      if (Math.abs(even - wavelengths[i]) <= 0.5) {
        wavelengths[i] = even;
      }
    }
  }
}
