package huebit.colorimetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import huebit.colorimetry.notation.Notation;
import huebit.io.text.Numbers;
import huebit.testkit.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The toolbox against published tables and two other libraries. */
class ReferenceDataTest {
  @Test
  void ciede2000MatchesSharmaToFourDecimalsBothWays() throws IOException {
    List<String> pairs = lines("ciede2000_test_data.txt");
    assertThat(pairs).hasSize(34);
    for (String line : pairs) {
      double[] v = Notation.numbers(line, "pair");
      Lab first = new Lab(v[2], v[3], v[4]);
      Lab second = new Lab(v[17], v[18], v[19]);
      assertThat(Numbers.fixed(ColorDifference.CIEDE2000.between(first, second), 4))
          .as(line)
          .isEqualTo(Numbers.fixed(v[15], 4))
          .isEqualTo(Numbers.fixed(ColorDifference.CIEDE2000.between(second, first), 4));
    }
  }

  @Test
  void cmcMatchesLittleCms() throws IOException {
    List<String> pairs = lines("cmc_lcms2.csv");
    assertThat(pairs).hasSizeGreaterThan(30);
    for (String line : pairs.subList(1, pairs.size())) {
      double[] v = Notation.numbers(line, "pair");
      Lab sample = new Lab(v[3], v[4], v[5]);
      assertThat(ColorDifference.cmc(2, 1).between(Lab.of(v), sample))
          .isCloseTo(v[6], within(1e-7));
      assertThat(ColorDifference.cmc(1, 1).between(Lab.of(v), sample))
          .isCloseTo(v[7], within(1e-7));
    }
  }

  @Test
  void conversionsMatchColourScience() throws IOException {
    List<String> rows = lines("colorimetry_reference.csv");
    int checked = 0;
    for (String line : rows.subList(1, rows.size())) {
      String[] cells = line.replaceAll("\".*\"", "").split(",", -1);
      double[] actual = compute(cells[0], Notation.numbers(cells[1], "input"), cells[2], cells[3]);
      if (actual.length > 0) {
        assertThat(actual)
            .as(line)
            .containsExactly(Notation.numbers(cells[4], "expected"), within(1e-6));
        checked++;
      }
    }
    assertThat(checked).isEqualTo(47);
  }

  /** Empty for the older Munsell scales, which the toolbox does not have. */
  private static double[] compute(String function, double[] in, String other, String options) {
    double[] second = other.isEmpty() ? in : Notation.numbers(other, "second");
    double[] k =
        options.contains("=") ? Notation.numbers(options.replaceAll("\\w+=", ""), "options") : in;
    return switch (function) {
      case "delta_E_CIE1994" ->
          one(
              (options.equals("textiles") ? ColorDifference.CIE94_TEXTILES : ColorDifference.CIE94)
                  .between(Lab.of(in), Lab.of(second)));
      case "delta_E_CMC" ->
          one(ColorDifference.cmc(k[0], k[1]).between(Lab.of(in), Lab.of(second)));
      case "XYZ_to_Luv" -> ColorSpace.luv(white(second)).fromXyz(Xyz.of(in));
      case "XYZ_to_Lab" -> ColorSpace.lab(white(second)).fromXyz(Xyz.of(in));
      case "XYZ_to_UCS" -> ucs(ColorSpace.uv1960(Xyz.E).fromXyz(Xyz.of(in)));
      case "XYZ_to_UVW" -> ColorSpace.uvw(white(second)).fromXyz(Xyz.of(in).times(0.01));
      case "XYZ_to_Hunter_Lab" -> ColorSpace.hunter(Xyz.of(second), k[0], k[1]).fromXyz(Xyz.of(in));
      case "munsell_value_McCamy1987" -> one(MunsellValue.MCCAMY_1987.of(in[0] / 100));
      case "munsell_value_ASTMD1535" -> one(MunsellValue.ASTM_D1535.of(in[0] / 100));
      case "luminance_ASTMD1535" -> one(100 * MunsellValue.ASTM_D1535.luminance(in[0]));
      default -> new double[0];
    };
  }

  private static double[] ucs(double[] uvY) {
    return Xyz.ofChromaticity(uvY[0], uvY[1], uvY[2]).toArray();
  }

  private static Xyz white(double[] xy) {
    return Xyz.ofChromaticity(xy[0], xy[1], 1);
  }

  private static double[] one(double value) {
    return new double[] {value};
  }

  private static List<String> lines(String name) throws IOException {
    return Files.readAllLines(Project.shared("data/reference/" + name)).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .toList();
  }
}
