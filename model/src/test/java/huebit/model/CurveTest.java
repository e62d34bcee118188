package huebit.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import huebit.fixedpoint.memory.Memory;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveTest {
  private static Design.Builder curve(String input, Object function, String output) {
    return Design.builder("tone", input)
        .stage("curve")
        .set("function", function)
        .set("output", output);
  }

  private static int at(Design design, int code) {
    return design.convert(code, code, code)[0];
  }

  @ParameterizedTest
  @CsvSource({
    "linear-toe,    -205, 0", "linear-toe,    -100, 4", "linear-toe,    0, 8",
    "linear-toe,    256,  128", "linear-toe,    4095, 255", "lightness-toe, -100, 6",
    "lightness-toe, 0,    12", "lightness-toe, 10,   23", "lightness-toe, 256, 114",
    "srgb-encode,   1024, 188", "srgb-encode,   4,    6", "srgb-decode,   1024, 55",
    "knee,          1024, 128", "knee,          2048, 213", "knee,          4095, 255",
    "s-curve,       512,  41", "s-curve,       1024, 128", "inverse-s-curve, 512, 83",
    "linear,        -5,   0", "linear,        1024, 128"
  })
  void curvesGiveTheirFormulasValues(String function, int code, int expected) {
    assertThat(at(curve("s1.11", function, "u8").build(), code)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "linear-toe, inverse-linear-toe, -204",
    "lightness-toe, inverse-lightness-toe, -204",
    "srgb-encode, srgb-decode, 0",
    "s-curve, inverse-s-curve, 0"
  })
  void anInverseUndoesItsCurve(String forward, String back, int lowest) {
    Design design =
        curve("s1.11", forward, "u14")
            .stage("curve")
            .set("function", back)
            .set("output", "s1.11")
            .build();
    for (int code = lowest; code <= 2048; code++) {
      assertThat(design.reference(code, code, code)[0]).isCloseTo(code, within(0.01));
    }
  }

  @Test
  void anInverseToeIsClampedToItsFormatAlone() {
    assertThat(at(curve("u8", "inverse-linear-toe", "s1.11").build(), 0)).isEqualTo(-205);
    assertThat(at(curve("u8", "inverse-linear-toe", "u1.11").build(), 0)).isZero();
  }

  @Test
  void listsGiveEachChannelItsOwnCurveAndMemory() {
    Design design =
        curve("u8", List.of("power", "linear", "power"), "u8")
            .set("exponent", List.of(2, 9, 0.5))
            .build();
    assertThat(design.convert(64, 64, 64)).containsExactly(16, 64, 128);
    assertThat(design.circuit().graph().memories())
        .extracting(Memory::name)
        .containsExactly("curve0", "curve1", "curve2");
  }

  @Test
  void negativeCodesComeLastInTheRom() {
    Memory rom = curve("s1.2", "linear", "u1.2").build().circuit().graph().memory("curve");
    assertThat(rom.meaning(15, 0).text()).isEqualTo("curve entry at code -1");
    assertThat(rom.meaning(3, 0).ideal()).isEqualTo(0.75);
  }

  @Test
  void knotsKeepBlackAndWhiteInASmallRom() {
    Design design = curve("u16", "srgb-decode", "u16").set("knots", 256).build();
    assertThat(design.circuit().graph().memory("curve").depth()).isEqualTo(256);
    assertThat(at(design, 0)).isZero();
    assertThat(at(design, 65535)).isEqualTo(65535);
    assertThat(design.errorBound()[0]).isBetween(0.5, 2.0);
  }

  @Test
  void aFileGivesPointsOrEveryCode() {
    Design points =
        curve("u8", "table", "u4.4").table("code;r;g;b\n0;0;1;0\n100;0,5;0;0\n255;1;1;2\n").build();
    assertThat(points.convert(50, 50, 255)).containsExactly(4, 8, 32);
    Design column = curve("u2", "table", "u8").table("9\n7\n300\n-1\n").build();
    assertThat(column.convert(0, 2, 3)).containsExactly(9, 255, 0);
  }

  @Test
  void theBoundSeesAPeakBetweenTwoCodes() {
    Design design =
        curve("u8", "linear", "u4")
            .stage("curve")
            .set("function", "table")
            .set("output", "u8")
            .table("0,0\n7,0\n7.2,200\n7.4,0\n9,90\n9.3,0\n9.6,90\n15,90\n")
            .build();
    assertThat(design.errorBound()[0]).isCloseTo(200, within(0.01));
  }

  @Test
  void badFilesAreLocated() {
    assertThatThrownBy(() -> curve("u8", "table", "u8").table("0,0\n9,1\n9,2\n").build())
        .hasMessageContaining("line 3: the input code 9 does not rise");
    assertThatThrownBy(() -> curve("u8", "table", "u8").table("0,0\n200,1\n").build())
        .hasMessageContaining("codes 0 to 200, but u8 (8 bits) has 0 to 255");
    assertThatThrownBy(() -> curve("u8", "table", "u8").table("1,0\n255,1\n").build())
        .hasMessageContaining("codes 1 to 255");
    assertThatThrownBy(() -> curve("u1", "table", "u8").table("1\n2\n3\n").build())
        .hasMessageContaining("its 3 rows");
    assertThatThrownBy(() -> curve("u8", "table", "u8").table("0,0\n").build())
        .hasMessageContaining("at least 2 rows");
    assertThatThrownBy(() -> curve("u8", "table", "u8").table("value,code\n0,0\n255,255\n").build())
        .hasMessageContaining("line 1: the header \"value, code\" has the input code in column 2");
    assertThatThrownBy(() -> curve("u8", "table", "u8").table("0,0\n9,1,2\n").build())
        .hasMessageContaining("line 2: 3 values where 2 are due");
  }
}
