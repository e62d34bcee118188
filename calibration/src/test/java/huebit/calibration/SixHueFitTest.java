package huebit.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.calibration.SixHueFit.Options;
import huebit.fixedpoint.Format;
import huebit.io.Progress;
import huebit.io.output.WholeFile;
import huebit.model.Design;
import huebit.testkit.RandomDesigns;
import huebit.testkit.Scratch;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SixHueFitTest {
  private static final int PAIRS = 5000;

  /** Its green hue term is past s1.10 unless the matrix takes a part. */
  private static final Design STRONG =
      Design.builder("bold", "u8")
          .stage("six-hue")
          .set("matrix", new double[][] {{1, 1.5, 0}, {0, 1, 0}, {0, 0, 1}})
          .set("hue.green", new double[] {1.25, 0, 0})
          .build();

  @Property(seed = "1", tries = 4, shrinking = ShrinkingMode.OFF)
  void recoversARandomDesignWithinOneCode(@ForAll long seed) {
    Design original = random(seed, 8);
    assertThat(largestDifference(original, fit(original, Options.DEFAULT).design()))
        .isLessThanOrEqualTo(1);
  }

  @Test
  void withoutItsSlotsADesignIsNotRecovered() {
    Design original = random(2, 8);
    SixHueFit fit = fit(original, Options.DEFAULT.withSlots(1));
    assertThat(fit.summary().slots()).isEqualTo(1);
    assertThat(largestDifference(original, fit.design())).isGreaterThan(1);
    assertThat(fit.summary().sixHue().rmsError()).isLessThan(fit.summary().matrix().rmsError());
  }

  @Test
  void recoversASixteenBitDesign() {
    Design original = random(5, 16);
    Design fitted = fit(original, Options.DEFAULT.withInput(original.input())).design();
    assertThat(largestDifference(original, fitted)).isLessThanOrEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource
  void theMatrixTakesWhatTheHueTermsCannotHold(SixHueFit.Form form) {
    assertThat(largestDifference(STRONG, fit(STRONG, Options.DEFAULT.withForm(form)).design()))
        .isLessThanOrEqualTo(1);
  }

  @Test
  void aNarrowFormatIsKeptAndBlamed() {
    SixHueFit fit = fit(STRONG, Options.DEFAULT.withCoefficient(Format.signed(0, 4)));
    assertThat(fit.summary().coefficient()).isEqualTo("s0.4");
    assertThat(fit.summary().warnings()).singleElement().asString().contains("limits the fit");
  }

  @Test
  void theBaselineRecoversAPlainMatrixThatClips() {
    double[][] saturating = {{1.5, -0.375, -0.125}, {-0.25, 1.25, 0}, {0, -0.5, 1.375}};
    Design original =
        Design.builder("plain", "u8").stage("matrix").set("matrix", saturating).build();
    SixHueFit.Summary summary = fit(original, Options.DEFAULT).summary();
    assertThat(summary.matrix().maxError()).isLessThanOrEqualTo(1);
    assertThat(summary.unchanged().maxError()).isGreaterThan(50);
    assertThat(summary.slots()).isZero();
  }

  private static Design random(long seed, int bits) {
    return Design.read(RandomDesigns.sixHue(seed, bits, Scratch.folder()))
        .without(0, "product")
        .without(0, "sum")
        .with(0, "overflow", "saturate");
  }

  private static SixHueFit fit(Design original, Options options) {
    int[][] in = pixels(original, 1, PAIRS);
    int[][] out = original.convert(in);
    Path file = Scratch.folder().resolve("pairs.csv");
    WholeFile.writeText(
        file,
        text -> {
          for (int i = 0; i < PAIRS; i++) {
            text.write(in[0][i] + "," + in[1][i] + "," + in[2][i] + ",");
            text.write(out[0][i] + "," + out[1][i] + "," + out[2][i] + "\n");
          }
        });
    return SixHueFit.toFile(file, options, Progress.NONE);
  }

  /** On pixels that the fit has not seen; the benchmark checks every input. */
  private static int largestDifference(Design original, Design fitted) {
    int[][] in = pixels(original, 2, 50_000);
    int[][] expected = original.convert(in);
    int[][] actual = fitted.convert(in);
    int largest = 0;
    for (int channel = 0; channel < 3; channel++) {
      for (int i = 0; i < in[0].length; i++) {
        largest = Math.max(largest, Math.abs(expected[channel][i] - actual[channel][i]));
      }
    }
    return largest;
  }

  private static int[][] pixels(Design design, long seed, int count) {
    Random random = new Random(seed);
    int codes = 1 << design.input().width();
    return new int[][] {
      random.ints(count, 0, codes).toArray(),
      random.ints(count, 0, codes).toArray(),
      random.ints(count, 0, codes).toArray()
    };
  }
}
