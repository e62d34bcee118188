package huebit.colorimetry;

import static huebit.colorimetry.Colorimeter.Illuminant.D50;
import static huebit.colorimetry.Colorimeter.Illuminant.D65;
import static huebit.colorimetry.Colorimeter.Observer.TEN_DEGREE;
import static huebit.colorimetry.Colorimeter.Observer.TWO_DEGREE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ColorimeterTest {
  @Test
  void whitesAreThoseOfAstmE308() {
    double[] nm = every(10, 380, 730);
    assertWhite(Colorimeter.of(D50, TWO_DEGREE, nm), 0.96422, 0.82521);
    assertWhite(Colorimeter.of(D65, TWO_DEGREE, nm), 0.95047, 1.08883);
    assertWhite(Colorimeter.of(D50, TEN_DEGREE, nm), 0.96720, 0.81427);
    assertWhite(Colorimeter.of(D65, TEN_DEGREE, nm), 0.94811, 1.07304);
  }

  @Test
  void aSmoothSpectrumGivesOneColourAtEverySpacing() {
    Lab fine = green(every(1, 360, 830));
    assertThat(fine.a()).isLessThan(-40);
    assertThat(green(every(10 / 3.0, 380, 730)).distance(fine)).isLessThan(0.001);
    assertThat(green(every(10, 400, 700)).distance(fine)).isLessThan(0.02);
    assertThat(green(every(20, 400, 700)).distance(fine)).isLessThan(0.2);
  }

  @Test
  void refusesSpectraThatAreShortSparseOrUnordered() {
    assertThatThrownBy(() -> Colorimeter.of(D50, TWO_DEGREE, every(10, 450, 700)))
        .hasMessageContaining("400 to 700");
    assertThatThrownBy(() -> Colorimeter.of(D50, TWO_DEGREE, every(50, 400, 700)))
        .hasMessageContaining("450 follows 400");
    assertThatThrownBy(() -> Colorimeter.of(D50, TWO_DEGREE, 400, 390, 700))
        .hasMessageContaining("390 follows 400");
  }

  private static Lab green(double[] nm) {
    Colorimeter meter = Colorimeter.of(D50, TWO_DEGREE, nm);
    double[] spectrum =
        Arrays.stream(nm).map(w -> 0.05 + 0.7 * Math.exp(-Math.pow((w - 520) / 45, 2))).toArray();
    return meter.toXyz(spectrum).toLab(meter.white());
  }

  private static void assertWhite(Colorimeter meter, double x, double z) {
    assertThat(meter.white().toArray()).containsExactly(new double[] {x, 1, z}, within(1.5e-4));
  }

  private static double[] every(double step, int first, int last) {
    return DoubleStream.iterate(first, nm -> nm < last + 0.01, nm -> nm + step).toArray();
  }
}
