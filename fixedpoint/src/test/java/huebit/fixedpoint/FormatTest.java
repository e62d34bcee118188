package huebit.fixedpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatTest {
  @ParameterizedTest
  @CsvSource({
    "u8,     u8 (8 bits),       0,     255,  255",
    "U8.2,   u8.2 (10 bits),    0,     1023, 4",
    "s1.10,  s1.10 (12 bits),   -2048, 2047, 1024",
    "s7.0,   s7.0 (8 bits),     -128,  127,  127",
    "s-2.10, s-2.10 (9 bits),   -256,  255,  1024",
    "u1,     u1 (1 bit),        0,     1,    1",
    "u63,    u63 (63 bits),     0,     9223372036854775807, 9223372036854775807"
  })
  void spellingsGiveTheirCodes(String text, String shown, long min, long max, long fullScale) {
    Format format = Format.parse(text);
    assertThat(format.withWidth()).isEqualTo(shown);
    assertThat(new long[] {format.minCode(), format.maxCode(), format.fullScale()})
        .containsExactly(min, max, fullScale);
    assertThat(format.holds(min) && format.holds(max)).isTrue();
    assertThat(format.holds(min - 1) || format.holds(max + 1)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "Q2.10, ambiguous; write s1.10 (12 bits) or s2.10 (13 bits)",
    "s12,   ambiguous; write s11.0 (12 bits) or s12.0 (13 bits)",
    "Q15,   ambiguous; write s0.15 (16 bits) or u0.15 (15 bits)",
    "UQ2.10, write u2.10 (12 bits)",
    "UQ8,   write u0.8 (8 bits)",
    "u0,    u0.0 has no bits",
    "s-3.2, s-3.2 has no bits",
    "8,     not a format",
    "u99999999999, not a format"
  })
  void otherSpellingsAreRefused(String text, String message) {
    assertThatThrownBy(() -> Format.parse(text)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "0,0,0,u1",
    "0,256,0,u9",
    "-128,127,0,s7.0",
    "-129,0,0,s8.0",
    "-1,128,4,s4.4",
    "-1,-1,10,s-10.10"
  })
  void theNarrowestFormatHasNoSpareBit(long min, long max, int fractionBits, String format) {
    assertThat(Format.holding(BigInteger.valueOf(min), BigInteger.valueOf(max), fractionBits))
        .hasToString(format);
  }

  @Test
  void codesPastALongAreRefusedNotWrapped() {
    assertThat(Format.parse("s63.0").minCode()).isEqualTo(Long.MIN_VALUE);
    assertThatThrownBy(() -> Format.parse("u64").maxCode()).isInstanceOf(ArithmeticException.class);
  }
}
