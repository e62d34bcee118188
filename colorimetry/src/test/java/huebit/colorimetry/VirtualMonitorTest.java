package huebit.colorimetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import huebit.io.BadInputException;
import org.junit.jupiter.api.Test;

class VirtualMonitorTest {
  @Test
  void unscaledMatrixIsThePublishedOne() {
    assertPublished(
        VirtualMonitor.of(1).rgbToXyz(),
        1e-6,
        new double[][] {
          {0.484646, 0.349004, 0.130240},
          {0.249896, 0.698008, 0.052096},
          {0.022718, 0.116335, 0.685932}
        });
  }

  @Test
  void scaledMatricesAreThePublishedOnes() {
    VirtualMonitor monitor = VirtualMonitor.of(1.05);
    assertPublished(
        monitor.rgbToXyz(),
        2e-4,
        new double[][] {{0.498991, 0.338202}, {0.249434, 0.701848}, {0.019183, 0.105039}});
    assertPublished(
        monitor.xyzToRgb(),
        1e-3,
        new double[][] {
          {2.621245, -1.204678}, {-0.936339, 1.870108, 0.039423}, {0.068558, -0.247197, 1.430979}
        });
  }

  @Test
  void columnsSumToTheWhiteAtEveryScale() {
    for (double scale = 0.5; scale <= 2; scale += 0.25) {
      assertThat(VirtualMonitor.of(scale).space().toXyz(1, 1, 1).toArray())
          .containsExactly(VirtualMonitor.WHITE.toArray(), within(1e-12));
    }
    assertThatThrownBy(() -> VirtualMonitor.of(Double.NaN)).isInstanceOf(BadInputException.class);
  }

  private static void assertPublished(double[][] actual, double tolerance, double[][] published) {
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < published[i].length; j++) {
        assertThat(actual[i][j]).isCloseTo(published[i][j], within(tolerance));
      }
    }
  }
}
