package huebit.colorimetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import huebit.colorimetry.RgbSpace.Transfer;
import huebit.io.BadInputException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ColorSpaceTest {
  @Provide
  Arbitrary<Xyz> colors() {
    return Arbitraries.doubles()
        .between(1e-4, 1.2)
        .ofScale(6)
        .array(double[].class)
        .ofSize(3)
        .map(Xyz::of);
  }

  @Provide
  Arbitrary<Xyz> whites() {
    return Arbitraries.of(Xyz.D50, Xyz.D65, Xyz.A, Xyz.C, Xyz.E);
  }

  private static List<ColorSpace> spaces(Xyz white) {
    return List.of(
        ColorSpace.xyz(white).scaled(100),
        ColorSpace.xyy(white),
        ColorSpace.lab(white),
        ColorSpace.lch(white),
        ColorSpace.luv(white),
        ColorSpace.lchuv(white),
        ColorSpace.uv1976(white),
        ColorSpace.uv1960(white),
        ColorSpace.uvw(white),
        ColorSpace.hunter(white),
        ColorSpace.rgb(RgbSpace.SRGB).scaled(255),
        ColorSpace.rgb(RgbSpace.rec709(white).withTransfer(Transfer.gamma(2.2))));
  }

  @Property(seed = "1", tries = 300)
  void everySpaceRoundTripsAcrossWhites(
      @ForAll("colors") Xyz color, @ForAll("whites") Xyz from, @ForAll("whites") Xyz to) {
    ColorSpace start = ColorSpace.xyz(from);
    for (ColorSpace space : spaces(to)) {
      assertThat(space.convert(start, start.convert(space, color.toArray())))
          .as("%s", space.channels())
          .containsExactly(color.toArray(), within(1e-8));
    }
  }

  @Property(seed = "1")
  void blackRoundTrips(@ForAll("whites") Xyz white) {
    for (ColorSpace space : spaces(white)) {
      assertThat(space.toXyz(space.fromXyz(new Xyz(0, 0, 0))).toArray())
          .containsExactly(new double[3], within(1e-12));
    }
  }

  @Property(seed = "1", tries = 300)
  void munsellValuesRoundTripAndAgree(@ForAll("colors") Xyz color) {
    double y = Math.min(1, color.y());
    for (MunsellValue formula : MunsellValue.values()) {
      assertThat(formula.luminance(formula.of(y))).isCloseTo(y, within(1e-10));
    }
    assertThat(MunsellValue.MCCAMY_1987.of(y))
        .isCloseTo(MunsellValue.ASTM_D1535.of(y), within(0.004));
  }

  @Property(seed = "1")
  void bradfordTakesWhiteToWhite(@ForAll("whites") Xyz from, @ForAll("whites") Xyz to) {
    assertThat(from.adapt(from, to).toArray()).containsExactly(to.toArray(), within(1e-12));
  }

  @Example
  void srgbRedUnderD50IsThatOfTheIccProfile() {
    assertThat(ColorSpace.rgb(RgbSpace.SRGB).convert(ColorSpace.xyz(Xyz.D50), 1, 0, 0))
        .containsExactly(new double[] {0.43607, 0.22249, 0.01392}, within(5e-5));
  }

  @Example
  void olderSpacesFollowTheirEquations() {
    Xyz color = new Xyz(0.3, 0.27, 0.1);
    double root = Math.sqrt(27);
    assertThat(ColorSpace.hunter(Xyz.C).fromXyz(color))
        .containsExactly(
            new double[] {10 * root, 17.5 * (1.02 * 30 - 27) / root, 7 * (27 - 8.47) / root},
            within(1e-10));
    double u = 120.0 / 465;
    double v = 162.0 / 465;
    assertThat(ColorSpace.uv1976(Xyz.E).fromXyz(color))
        .containsExactly(new double[] {u, 1.5 * v, 0.27}, within(1e-12));
    assertThat(ColorSpace.uvw(Xyz.E).fromXyz(color))
        .containsExactly(
            new double[] {13 * 58 * (u - 4.0 / 19), 13 * 58 * (v - 6.0 / 19), 58}, within(1e-10));
  }

  @Example
  void refusesWhatHasNoValue() {
    assertThatThrownBy(() -> ColorSpace.uv1976(Xyz.C).toXyz(0.2, 0, 0.5))
        .isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> RgbSpace.ofChromaticities(Xyz.D65, 0.1, 0.1, 0.2, 0.2, 0.3, 0.3))
        .hasMessageContaining("triangle");
  }
}
