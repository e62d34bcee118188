package huebit.model.lut;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.fixedpoint.Rounding;
import huebit.model.Design;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellsTest {
  private static final int TOP = 65_535;

  private static Lut3d table(int fractionBits) {
    double[] axis = {0, TOP};
    String csv =
        TableCsv.text(
            List.of("r", "g", "b", "k"),
            new double[][] {axis, axis, axis},
            x -> new double[] {(1 + x[0] / TOP + 2 * x[1] / TOP) * x[2] / TOP});
    Design design =
        Design.builder("one_cell", "u16")
            .stage("lut3d")
            .table(csv)
            .set("output", "u3")
            .set("fraction_bits", fractionBits)
            .build();
    return (Lut3d) design.circuit().chain().links().get(0).stage();
  }

  @Test
  void allFourEdgesAlongAnAxisCount() {
    assertThat(table(8).edges(0, 2, 0)).isEqualTo(new Lut3d.Edges(1, 4));
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 44, 46})
  void aFractionIsExactHoweverFine(int bits) {
    Lut3d table = table(bits);
    for (Rounding mode : Rounding.values()) {
      for (long code : new long[] {0, 1, 40_000, TOP - 1, TOP}) {
        assertThat(table.fraction(0, code, mode))
            .isEqualTo(
                mode.divide(BigInteger.valueOf(code).shiftLeft(bits), BigInteger.valueOf(TOP))
                    .longValueExact());
      }
    }
  }
}
