package huebit.rtl.hdl;

import static huebit.rtl.RtlOptions.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.io.BadInputException;
import huebit.model.Design;
import huebit.rtl.RtlOptions;
import huebit.rtl.RtlOptions.Padding;
import huebit.rtl.hdl.Player.Cycle;
import java.math.BigInteger;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
  /** The design copies its input, so these words pin the layout without the help of Tdata. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          u4  | 1 | NONE    |          |          | 12 | 123          | 123
          u4  | 1 | NONE    | 1,2,0    |          | 12 | 123          | 312
          u4  | 1 | NONE    |          | 120      | 12 | 123          | 231
          u4  | 1 | WORD    | reversed |          | 16 | f123         | 0321
          u4  | 2 | WORD    |          | reversed | 24 | 456123       | 654321
          u4  | 2 | CHANNEL |          | 0,2,1    | 48 | f4f5f6f1f2f3 | 040605010302
          u4  | 4 | NONE    | 2,1,0    | 2,0,1    | 48 | abc789456123 | acb798465132
          u10 | 1 | CHANNEL |          | reversed | 48 | fd11fe22ff33 | 033302220111
          """)
  void tdataIsLaidOutAsDocumented(
      String format,
      int pixels,
      Padding padding,
      String in,
      String out,
      int width,
      String sent,
      String due) {
    RtlOptions options =
        DEFAULT
            .withPixelsPerClock(pixels)
            .withPadding(padding)
            .withInputOrder(in == null ? "" : in)
            .withOutputOrder(out == null ? "" : out);
    Rtl rtl = Rtl.of(Samples.matrix(format), options);
    assertThat(List.of(rtl.input().width(), rtl.output().width())).containsOnly(width);
    Player player = new Traffic(rtl, 1).send(new BigInteger(sent, 16)).drained();
    player.lint();
    for (List<Cycle> log : List.of(player.icarus(), player.ghdl())) {
      assertThat(Player.transfers(log, "m_axis_t", "m_axis_tdata"))
          .containsExactly(Long.parseLong(due, 16));
    }
  }

  @Test
  void allOptionsWorkTogether() {
    RtlOptions options =
        DEFAULT
            .withPixelsPerClock(4)
            .withPadding(Padding.CHANNEL)
            .withInputOrder("zxy")
            .withOutputOrder("K,C,M,Y")
            .withAxiLite(true)
            .withPipelineDepth(9);
    Rtl rtl = Rtl.of(Samples.xyzToCmyk(), options);
    assertThat(Monitor.checkAll(rtl, Traffic.mixed(rtl, 2, 300)).switches).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"rbg", "R, B, G", "red,blue,green", "0,2,1", "021", "r,blue,1"})
  void anOrderHasSeveralSpellings(String order) {
    Rtl rtl = Rtl.of(Samples.warmYellow(), DEFAULT.withInputOrder(order));
    assertThat(rtl.input().order()).containsExactly(0, 2, 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rg", "rgg", "rgbb", "0,1,3", "r,g,b,", "cmy"})
  void anOrderNamesEachChannelOnce(String order) {
    assertRefused(
        () -> Rtl.of(Samples.warmYellow(), DEFAULT.withOutputOrder(order)),
        "list each output channel once, from the top bits down, by name (red,green,blue)");
  }

  @Test
  void theLatencyIsTheDepthThatWasAskedFor() {
    Design design = Samples.warmYellow();
    for (int depth = 1; depth <= 40; depth++) {
      assertThat(Rtl.of(design, DEFAULT.withPipelineDepth(depth)).latency()).isEqualTo(depth);
    }
  }

  @Test
  void aTableReadTakesACycle() {
    Design design = Samples.xyzToCmyk();
    assertRefused(() -> Rtl.of(design, DEFAULT.withPipelineDepth(3)), "needs at least 4");
    Rtl rtl = Rtl.of(design, DEFAULT.withPipelineDepth(4));
    Monitor.checkAll(rtl, Traffic.mixed(rtl, 1, 40));
  }

  @Test
  void valuesOutOfRangeAreRefused() {
    assertRefused(() -> DEFAULT.withPipelineDepth(0), "from 1 to 1000");
    assertRefused(() -> DEFAULT.withPipelineDepth(1001), "from 1 to 1000");
    assertRefused(() -> DEFAULT.withPixelsPerClock(3), "1, 2 or 4");
    Design curve = Samples.of("tone", "u8", "kind = 'curve'\nfunction = 'srgb-encode'");
    assertRefused(() -> Rtl.of(curve, DEFAULT.withAxiLite(true)), "no coefficients to write");
    Design wide = Samples.matrix("u8").with(0, "coefficient", "s1.31");
    assertRefused(() -> Rtl.of(wide, DEFAULT.withAxiLite(true)), "limit of 32 bits");
  }

  private static void assertRefused(ThrowingCallable call, String message) {
    assertThatThrownBy(call).isInstanceOf(BadInputException.class).hasMessageContaining(message);
  }
}
