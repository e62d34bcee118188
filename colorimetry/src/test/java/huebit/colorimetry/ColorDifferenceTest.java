package huebit.colorimetry;

import static java.lang.Math.abs;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ColorDifferenceTest {
  @Provide
  Arbitrary<Lab> colors() {
    Arbitrary<Double> axis = Arbitraries.doubles().between(-128, 128);
    return Combinators.combine(Arbitraries.doubles().between(0, 100), axis, axis).as(Lab::new);
  }

  @Property(seed = "1", tries = 5000)
  void ciede2000EqualsItsDefinitionInAngles(@ForAll("colors") Lab p, @ForAll("colors") Lab q) {
    Assume.that(abs(abs(p.hue() - q.hue()) - 180) > 1e-6);
    assertThat(ColorDifference.CIEDE2000.between(p, q)).isCloseTo(inAngles(p, q), within(1e-9));
  }

  @Property(seed = "1", tries = 200)
  void aColourDiffersFromItselfByNothing(@ForAll("colors") Lab color) {
    for (ColorDifference formula :
        List.of(
            ColorDifference.CIE76,
            ColorDifference.CIE94,
            ColorDifference.CIEDE2000,
            ColorDifference.ADAMS_NICKERSON,
            ColorDifference.cmc(2, 1),
            ColorDifference.distanceIn(ColorSpace.hunter(Xyz.C)))) {
      assertThat(formula.between(color, color)).isZero();
    }
  }

  @Example
  void weightedFormulasDivideByTheReferencesTolerances() {
    Lab reference = new Lab(50, 40, 0);
    Lab duller = new Lab(50, 30, 0);
    Lab lighter = new Lab(54, 40, 0);
    assertThat(ColorDifference.CIE94.between(reference, duller)).isCloseTo(10 / 2.8, within(1e-12));
    assertThat(ColorDifference.CIE94_TEXTILES.between(reference, lighter)).isEqualTo(2);
    assertThat(ColorDifference.cmc(2, 1).between(reference, lighter))
        .isCloseTo(4 / (2 * 2.04875 / 1.8825), within(1e-12));
    assertThat(ColorDifference.ciede2000(2, 1, 1).between(reference, lighter))
        .isCloseTo(ColorDifference.CIEDE2000.between(reference, lighter) / 2, within(1e-12));
  }

  @Example
  void adamsNickersonWorksOnMunsellValues() {
    double expected = 40 * sqrt(pow(0.23 * 1, 2) + pow(3 - 1, 2) + pow(0.4 * (-2 - 1), 2));
    assertThat(ColorDifference.ADAMS_NICKERSON.between(ofValues(5, 5, 5), ofValues(8, 6, 3)))
        .isCloseTo(expected, within(1e-9));
  }

  private static Lab ofValues(double vx, double vy, double vz) {
    MunsellValue scale = MunsellValue.ASTM_D1535;
    return new Xyz(
            scale.luminance(vx) / 1.01998, scale.luminance(vy), scale.luminance(vz) / 0.84672)
        .toLab(Xyz.C);
  }

  private static double inAngles(Lab first, Lab second) {
    double g = 0.5 * (1 - vividness((first.chroma() + second.chroma()) / 2));
    Lab p = new Lab(first.l(), (1 + g) * first.a(), first.b());
    Lab q = new Lab(second.l(), (1 + g) * second.a(), second.b());
    double turn = Math.IEEEremainder(q.hue() - p.hue(), 360);
    double h = (p.hue() + turn / 2 + 360) % 360;
    double c = (p.chroma() + q.chroma()) / 2;
    double l = pow((p.l() + q.l()) / 2 - 50, 2);
    double t =
        1 - 0.17 * cos(h - 30) + 0.24 * cos(2 * h) + 0.32 * cos(3 * h + 6) - 0.2 * cos(4 * h - 63);
    double dl = (q.l() - p.l()) / (1 + 0.015 * l / sqrt(20 + l));
    double dc = (q.chroma() - p.chroma()) / (1 + 0.045 * c);
    double dh = 2 * sqrt(p.chroma() * q.chroma()) * cos(90 - turn / 2) / (1 + 0.015 * c * t);
    double rt = -2 * vividness(c) * cos(90 - 60 * Math.exp(-pow((h - 275) / 25, 2)));
    return sqrt(dl * dl + dc * dc + dh * dh + rt * dc * dh);
  }

  private static double vividness(double chroma) {
    return sqrt(pow(chroma, 7) / (pow(chroma, 7) + pow(25, 7)));
  }

  private static double cos(double degrees) {
    return Math.cos(Math.toRadians(degrees));
  }
}
