package huebit.explore;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.model.Design;
import huebit.rtl.Synthesis.Family;
import huebit.testkit.Project;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CostTest {
  private static final Design MATRIX =
      Design.builder("m", "u8")
          .stage("matrix")
          .set("coefficient", "u0.4")
          .set("rounding", "floor")
          .set("overflow", "wrap")
          .set("matrix", new double[][] {{7 / 16.0, 0, 0}, {0, 0.5, 0}, {0, 0.25, 0.25}})
          .build();

  @Test
  void aSmallCircuitIsCountedAsOnPaper() {
    Cost cost = onIce40(MATRIX);
    assertThat(cost.multipliers()).as("zeros and powers of two need none").isEqualTo(1);
    assertThat(cost.multiplierBits()).as("two more rows of eight").isEqualTo(16);
    assertThat(cost.memoryBits()).isEqualTo(9 * 4);
    assertThat(onIce40(MATRIX.with(0, "rounding", "half-up")).adderBits())
        .isGreaterThan(cost.adderBits());
    assertThat(onIce40(MATRIX.with(0, "overflow", "saturate")).logicBits())
        .isGreaterThan(cost.logicBits());
  }

  @Test
  void theMultiplexersBehindTinyBanksFoldAway() {
    Design cmyk = Design.read(Project.file("examples/xyz_to_cmyk.toml"));
    long tiny = onIce40(cmyk.with(2, "nodes", 4)).logicBits();
    long inRam = onIce40(cmyk.with(2, "nodes", 6)).logicBits();
    assertThat(tiny).isLessThan(inRam - 100);
  }

  @Test
  void finerFormatsAndRicherInterpolationCostMore() {
    Design hue = Design.read(Project.file("examples/warm_yellow.toml"));
    assertThat(onIce40(hue.with(0, "coefficient", "s1.14")).area())
        .isGreaterThan(onIce40(hue).area());
    assertThat(onIce40(hue.with(0, "product", Map.of("frac", 2, "rounding", "floor"))).area())
        .isLessThan(onIce40(hue).area());
    Design cmyk = Design.read(Project.file("examples/xyz_to_cmyk.toml"));
    assertThat(
            onIce40(cmyk.with(2, "interpolation", "trilinear")).multipliers()
                - onIce40(cmyk).multipliers())
        .isEqualTo(4 * (7 - 3));
  }

  @Test
  void onXilinxEveryWideProductTakesADspAsInYosys() {
    Design hue = Design.read(Project.file("examples/warm_yellow.toml"));
    Design cmyk = Design.read(Project.file("examples/xyz_to_cmyk.toml"));

    // Yosys 0.23's counts. Most of the first design's coefficients are zero.
    assertThat(Cost.of(hue, Family.XILINX7).dsps()).isEqualTo(22);
    assertThat(Cost.of(cmyk, Family.XILINX7).dsps()).isEqualTo(23);
    assertThat(onIce40(hue).dsps()).isZero();
    assertThat(Cost.of(MATRIX, Family.XILINX7).multiplierBits()).isZero();
    assertThat(Cost.of(MATRIX.with(0, "coefficient", "u0.24"), Family.XILINX7).dsps()).isEqualTo(9);
    assertThat(Cost.of(MATRIX.with(0, "coefficient", "u0.25"), Family.XILINX7).dsps())
        .isEqualTo(18);
  }

  private static Cost onIce40(Design design) {
    return Cost.of(design, Family.ICE40);
  }
}
