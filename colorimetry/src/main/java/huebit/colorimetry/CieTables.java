package huebit.colorimetry;

import huebit.colorimetry.Colorimeter.Illuminant;
import huebit.colorimetry.Colorimeter.Observer;
import huebit.io.text.Row;
import huebit.io.text.Rows;
import huebit.io.text.TextReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The CIE's observers and daylights, tabulated every 5 nm. */
final class CieTables {
  private static final int STEP = 5;
  private static final double[][] ROWS = read();
  private static final double[] WAVELENGTHS = Arrays.stream(ROWS).mapToDouble(r -> r[0]).toArray();

  private CieTables() {}

  /** The light's power times each colour-matching function, at one wavelength. */
  static double[] stimulus(Illuminant light, Observer observer, int nm) {
    // Daylight is defined as linear between its entries; the observers are smooth.
    int below = Math.min((nm - (int) WAVELENGTHS[0]) / STEP, ROWS.length - 2);
    int lamp = light == Illuminant.D50 ? 7 : 8;
    double fraction = (nm - WAVELENGTHS[below]) / STEP;
    double power = (1 - fraction) * ROWS[below][lamp] + fraction * ROWS[below + 1][lamp];
    int eye = observer == Observer.TWO_DEGREE ? 1 : 4;
    double[] shares = shares(WAVELENGTHS, nm);
    double[] stimulus = new double[3];
    for (int i = 0; i < shares.length; i++) {
      for (int k = 0; k < 3; k++) {
        stimulus[k] += power * shares[i] * ROWS[i][eye + k];
      }
    }
    return stimulus;
  }

  /** The Lagrange weight of each sample at {@code x}: quintic, and lower near the ends. */
  static double[] shares(double[] samples, double x) {
    double at = Math.max(samples[0], Math.min(x, samples[samples.length - 1]));
    int below = 0;
    while (below < samples.length - 2 && samples[below + 1] <= at) {
      below++;
    }
    int reach = below < 2 || below > samples.length - 4 ? 1 : 2;
    int from = Math.max(0, below - reach);
    int to = Math.min(samples.length - 1, below + 1 + reach);
    double[] shares = new double[samples.length];
    for (int i = from; i <= to; i++) {
      shares[i] = 1;
      for (int j = from; j <= to; j++) {
        shares[i] *= i == j ? 1 : (at - samples[j]) / (samples[i] - samples[j]);
      }
    }
    return shares;
  }

  private static double[][] read() {
    List<double[]> table = new ArrayList<>();
    try (Rows rows =
        Rows.of(
            TextReader.of(
                "cie.csv",
                Objects.requireNonNull(CieTables.class.getResourceAsStream("cie.csv"))))) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        table.add(IntStream.range(0, row.size()).mapToDouble(row::number).toArray());
      }
    }
    return table.toArray(double[][]::new);
  }
}
