package huebit.explore;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.model.Design;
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
    Cost cost = Cost.of(MATRIX);
    assertThat(cost.multipliers()).as("zeros and powers of two need none").isEqualTo(1);
    assertThat(cost.multiplierBits()).as("two more rows of eight").isEqualTo(16);
    assertThat(cost.memoryBits()).isEqualTo(9 * 4);
    assertThat(Cost.of(MATRIX.with(0, "rounding", "half-up")).adderBits())
        .isGreaterThan(cost.adderBits());
    assertThat(Cost.of(MATRIX.with(0, "overflow", "saturate")).logicBits())
        .isGreaterThan(cost.logicBits());
  }

  @Test
  void theMultiplexersBehindTinyBanksFoldAway() {
    Design cmyk = Design.read(Project.file("examples/xyz_to_cmyk.toml"));
    long tiny = Cost.of(cmyk.with(2, "nodes", 4)).logicBits();
    long inRam = Cost.of(cmyk.with(2, "nodes", 6)).logicBits();
    assertThat(tiny).isLessThan(inRam - 100);
  }

  @Test
  void finerFormatsAndRicherInterpolationCostMore() {
    Design hue = Design.read(Project.file("examples/warm_yellow.toml"));
    assertThat(Cost.of(hue.with(0, "coefficient", "s1.14")).area())
        .isGreaterThan(Cost.of(hue).area());
    assertThat(Cost.of(hue.with(0, "product", Map.of("frac", 2, "rounding", "floor"))).area())
        .isLessThan(Cost.of(hue).area());
    Design cmyk = Design.read(Project.file("examples/xyz_to_cmyk.toml"));
    assertThat(
            Cost.of(cmyk.with(2, "interpolation", "trilinear")).multipliers()
                - Cost.of(cmyk).multipliers())
        .isEqualTo(4 * (7 - 3));
  }
}
