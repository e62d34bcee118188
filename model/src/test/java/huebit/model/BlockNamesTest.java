package huebit.model;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.fixedpoint.graph.Block;
import huebit.model.lut.TableCsv;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Blocks become RTL modules and folders of vectors, so their names are a contract. */
class BlockNamesTest {
  private static Design.Builder stage(String kind) {
    return Design.builder("b", "u8").stage(kind);
  }

  private static String blocks(Design.Builder design) {
    List<String> names =
        design.build().circuit().graph().blocks().stream().map(Block::name).toList();
    return String.join(" ", names);
  }

  @Test
  void sixHueHasTheBlocksOfItsForm() {
    String middle =
        "alpha_beta_calculator hue_data_calculator zero_remover min_selectors"
            + " coefficient_selector matrix_multiplier";
    assertThat(blocks(stage("six-hue"))).isEqualTo(middle + " synthesizer");
    assertThat(blocks(stage("six-hue").set("form", "direct").set("complement_input", true)))
        .isEqualTo("input_complement " + middle + " resizer");
  }

  @Test
  void aSlotsSignalsCarryItsNumber() {
    Map<String, Object> region =
        Map.of("slot", 8, "sector", "cyan-blue", "aq", 1, "ap", 4, "gain", List.of(0.5, 0, 0));
    Design design = stage("six-hue").set("region", List.of(region)).build();
    assertThat(design.circuit().interpreter().trace(0, 0, 0).code("slot8_gain_0")).isEqualTo(512);
    assertThat(design.circuit().interpreter().trace(0, 0, 0).code("slot8_ap")).isEqualTo(4);
  }

  @Test
  void aChainNumbersItsStages() {
    assertThat(blocks(stage("matrix").stage("curve").set("function", "linear")))
        .isEqualTo("s1_matrix s2_curve");
  }

  @ParameterizedTest
  @CsvSource({
    "tetrahedral, cell_locator path_selector corner_fetch interpolator",
    "prism, cell_locator path_selector corner_fetch interpolator",
    "trilinear, cell_locator corner_fetch interpolator"
  })
  void aTableHasTheBlocksOfItsInterpolation(String interpolation, String names) {
    double[] axis = {0, 255};
    String table =
        TableCsv.text(
            List.of("r", "g", "b", "x", "y", "z"), new double[][] {axis, axis, axis}, x -> x);
    assertThat(blocks(stage("lut3d").table(table).set("interpolation", interpolation)))
        .isEqualTo(names);
  }
}
