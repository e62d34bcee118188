package huebit.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import huebit.fixedpoint.Rounding;
import huebit.model.lut.TableCsv;
import huebit.model.stage.Deviation;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bounds worked out on paper: a property shows that they hold, these that they are not loose. */
class ErrorBoundTest {
  private static final Map<String, Object> FLOOR_TO_TWO = Map.of("frac", 2, "rounding", "floor");

  private static void assertBound(Design.Builder design, double... expected) {
    assertThat(design.build().errorBound()).containsExactly(expected, within(1e-4));
  }

  /** Leaves up to 8/17 of a code of error on each channel for the next stage. */
  private static Design.Builder afterCoarseCurve() {
    return Design.builder("b", "u8").stage("curve").set("function", "linear").set("output", "u4");
  }

  @ParameterizedTest
  @EnumSource
  void aRoundingsDeviationIsExactlyWhatSomeCodeReaches(Rounding mode) {
    Deviation seen = Deviation.NONE;
    for (long code = -64; code < 64; code++) {
      seen = seen.or(Deviation.of((double) mode.apply(code, 3) / 4 - (double) code / 32));
    }
    assertThat(Deviation.ofRounding(5, 2, mode)).isEqualTo(seen);
    assertThat(Deviation.ofRounding(2, 2, mode)).isEqualTo(Deviation.NONE);
  }

  @Test
  void sixHueAddsCoefficientsProductsAndTheLastRounding() {
    Design.Builder hue = Design.builder("b", "u8").stage("six-hue").set("coefficient", "s1.4");
    assertBound(hue, 0.5, 0.5, 0.5);
    assertBound(hue.set("hue.blue", List.of(0.01, 0, -0.02)), 2.55 + 7 / 16.0, 0.5, 5.1 + 0.5);
    assertBound(hue.set("hue.blue", List.of(0, 0, 0)).set("product", FLOOR_TO_TWO), 1, 1, 1);
    assertBound(hue.set("form", "direct"), 1.375, 1.375, 1.375);
    assertBound(hue.set("sum", Map.of("frac", 0, "rounding", "floor")), 1.875, 1.875, 1.875);
  }

  @Test
  void aRegionsErrorIsLargestAtItsPeak() {
    Map<String, Object> region =
        Map.of("slot", 1, "sector", "cyan-blue", "aq", 1, "ap", 4, "gain", List.of(-0.01, 0, 0));
    assertBound(
        Design.builder("b", "u8")
            .stage("six-hue")
            .set("coefficient", "s1.4")
            .set("region", List.of(region)),
        0.5 + 2.04,
        0.5,
        0.5);
  }

  @Test
  void aRegionAddsAProductAndASlopeInItsOwnSector() {
    List<Map<String, Object>> regions =
        List.of(
            Map.of("slot", 1, "sector", "cyan-blue", "aq", 1, "ap", 4, "gain", List.of(0.25, 0, 0)),
            Map.of(
                "slot",
                4,
                "sector",
                "red-yellow",
                "aq",
                15,
                "ap",
                1,
                "gain",
                List.of(0, 0, 0.0625)));
    double oneMore = 1 + 3 / 16.0;
    assertBound(
        Design.builder("b", "u8")
            .stage("six-hue")
            .set("coefficient", "s1.4")
            .set("region", regions)
            .set("product", FLOOR_TO_TWO),
        oneMore,
        oneMore,
        oneMore);
    // At their steepest, red is R + (B - G) and blue is B + (R - G) / 16.
    double e = 8 / 17.0;
    assertBound(
        afterCoarseCurve().stage("six-hue").set("region", regions),
        0.5 + 3 * e,
        0.5 + e,
        0.5 + (1 + 2 / 16.0) * e);
  }

  @Test
  void anEarlierErrorIsCarriedByTheSteepestSlope() {
    double e = 8 / 17.0;
    assertBound(afterCoarseCurve(), e, e, e);
    assertBound(
        afterCoarseCurve().stage("six-hue").set("hue.red", List.of(0.5, 0, 0)),
        0.5 + 2 * e,
        0.5 + e,
        0.5 + e);
    assertBound(
        afterCoarseCurve()
            .stage("matrix")
            .set("matrix", new double[][] {{1, -0.5, 0}, {0, 1, 0}, {0, 0, 0}})
            .set("output", "u4.2"),
        0.5 + 6 * e,
        0.5 + 4 * e,
        0.5);
    String table =
        TableCsv.text(
            List.of("r", "g", "b", "k"),
            new double[][] {{0, 15}, {0, 15}, {0, 15}},
            x -> new double[] {3 * x[1]});
    assertBound(
        afterCoarseCurve().stage("lut3d").table(table).set("output", "u8").set("fraction_bits", 30),
        0.5 + 3 * e);
  }

  @Test
  void anEarlierErrorIsScaledByTheChangeOfBinaryPoint() {
    Design.Builder design =
        Design.builder("b", "u1.7")
            .stage("matrix")
            .set("output", "u1.3")
            .set("rounding", "half-even")
            .stage("matrix")
            .set("output", "u1.5");
    assertBound(design, 0.5 + 4 * 0.5, 0.5 + 4 * 0.5, 0.5 + 4 * 0.5);
  }

  @Test
  void noBoundPassesTheOutputsWholeRange() {
    double[][] steep = {{100, -100, 0}, {0, 0, 0}, {0, 0, 0}};
    assertBound(
        afterCoarseCurve().stage("matrix").set("coefficient", "s7.4").set("matrix", steep),
        15,
        0.5,
        0.5);
  }

  @Test
  void aMatrixCoefficientsErrorGrowsToTheEndOfTheInput() {
    assertBound(
        Design.builder("b", "s1.4")
            .stage("matrix")
            .set("coefficient", "s1.2")
            .set("matrix", new double[][] {{0.3, 0, 0}, {0, 1, 0}, {0, 0, 1}})
            .set("output", "s1.6")
            .set("product", Map.of("frac", 5, "rounding", "ceil")),
        0.05 * 2 * 64 + 3,
        3,
        3);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void theEntryAtEachCornerCounts(int corner) {
    String table =
        TableCsv.text(
            List.of("r", "g", "b", "k"),
            new double[][] {{0, 16}, {0, 16}, {0, 16}},
            x -> new double[] {4 * x[0] + 2 * x[1] + x[2] == 16 * corner ? 0.25 : 0});
    assertBound(
        Design.builder("b", "u4").stage("lut3d").table(table).set("rounding", "half-even"),
        0.25 + 0.5);
  }

  @Test
  void aTableAddsEntriesFractionsAndInnerSteps() {
    String table =
        TableCsv.text(
            List.of("r", "g", "b", "k"),
            new double[][] {{0, 16}, {0, 16}, {0, 16}},
            x -> new double[] {2 * x[2] + 0.25});
    Design.Builder lut =
        Design.builder("b", "u4")
            .stage("lut3d")
            .table(table)
            .set("output", "u8")
            .set("rounding", "half-even");
    assertBound(lut, 0.25 + 0.5);
    assertBound(lut.set("fraction_bits", 3), 0.25 + 2 + 0.5);
    assertBound(
        lut.set("fraction_bits", 4).set("interpolation", "prism").set("lerp", FLOOR_TO_TWO),
        0.75 + 3 / 16.0);
    assertBound(lut.set("interpolation", "trilinear"), 0.75 + 3 / 16.0 + 15 / 64.0);
  }
}
