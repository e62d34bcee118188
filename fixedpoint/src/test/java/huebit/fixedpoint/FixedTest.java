package huebit.fixedpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.testkit.Project;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixedTest {
  private static final long[] QUARTERS = {-10, -7, -6, -5, -4, -2, 0, 2, 4, 5, 6, 7, 10};

  @ParameterizedTest
  @CsvSource({
    "floor,            -3 -2 -2 -2 -1 -1 0 0 1 1 1 1 2",
    "ceil,             -2 -1 -1 -1 -1 0 0 1 1 2 2 2 3",
    "toward-zero,      -2 -1 -1 -1 -1 0 0 0 1 1 1 1 2",
    "half-up,          -2 -2 -1 -1 -1 0 0 1 1 1 2 2 3",
    "half-down,        -3 -2 -2 -1 -1 -1 0 0 1 1 1 2 2",
    "half-away,        -3 -2 -2 -1 -1 -1 0 1 1 1 2 2 3",
    "half-toward-zero, -2 -2 -1 -1 -1 0 0 0 1 1 1 2 2",
    "half-even,        -2 -2 -2 -1 -1 0 0 0 1 1 2 2 2",
    "half-odd,         -3 -2 -1 -1 -1 -1 0 1 1 1 1 2 3"
  })
  void eachModeRoundsQuartersAsNamed(String name, String expected) {
    Rounding mode =
        Arrays.stream(Rounding.values())
            .filter(m -> m.toString().equals(name))
            .findFirst()
            .orElseThrow();
    assertThat(Arrays.stream(QUARTERS).mapToObj(code -> Long.toString(mode.apply(code, 2))))
        .containsExactly(expected.split(" ", -1));
  }

  @Property(seed = "1", tries = 3000)
  void longsRoundAndOverflowLikeExactIntegers(
      @ForAll long code,
      @ForAll @IntRange(max = 70) int dropped,
      @ForAll Rounding mode,
      @ForAll Overflow overflow,
      @ForAll boolean signed) {
    BigInteger exact = BigInteger.valueOf(code);
    assertThat(mode.apply(code, dropped)).isEqualTo(mode.apply(exact, dropped).longValueExact());
    Format format = new Format(signed, 1 + dropped % 63, 0);
    assertThat(overflow.apply(code, format))
        .isEqualTo(overflow.apply(exact, format).longValueExact());
  }

  @Property(seed = "2", tries = 500)
  void arithmeticIsExactAtAnyWidth(@ForAll long seed) {
    Random random = new Random(seed);
    Fixed a = any(random);
    Fixed b = any(random);
    assertThat(a.plus(b).value()).isEqualByComparingTo(a.value().add(b.value()));
    assertThat(a.minus(b).value()).isEqualByComparingTo(a.value().subtract(b.value()));
    assertThat(a.times(b).value()).isEqualByComparingTo(a.value().multiply(b.value()));
  }

  @Property(seed = "3", tries = 500)
  void aDoubleIsRoundedFromItsExactValue(
      @ForAll double value, @ForAll @IntRange(max = 60) int bits) {
    BigDecimal scaled = new BigDecimal(value).multiply(BigDecimal.valueOf(2).pow(bits));
    assertThat(Fixed.of(value, bits, Rounding.HALF_AWAY).code())
        .isEqualTo(scaled.setScale(0, RoundingMode.HALF_UP).toBigInteger());
  }

  @Test
  void resultFormatsHaveNoSpareBit() {
    Fixed u8 = Fixed.ofCode(1, Format.parse("u8"));
    Fixed s = Fixed.ofCode(-3, Format.parse("s1.2"));
    assertThat(u8.plus(u8)).hasToString("2 (u9)");
    assertThat(u8.minus(u8)).hasToString("0 (s8.0)");
    assertThat(u8.times(s)).hasToString("-0.75 (s9.2)");
    assertThat(s.times(s)).hasToString("0.5625 (s3.4)");
  }

  @Test
  void roundingComesBeforeOverflow() {
    Fixed almost = Fixed.ofCode(1023, Format.parse("u8.2"));
    assertThat(almost.resize(Format.parse("u8"), Rounding.HALF_UP, Overflow.SATURATE).code())
        .isEqualTo(255);
    assertThat(almost.resize(Format.parse("u8"), Rounding.HALF_UP, Overflow.WRAP).code())
        .isEqualTo(0);
  }

  @Test
  void aRoundingConstantPast32BitsAndATinyNegativeValueAreRight() {
    assertThat(Rounding.HALF_UP.apply(3L << 39, 40)).isEqualTo(2);
    assertThat(Rounding.HALF_UP.apply(Long.MAX_VALUE, 62)).isEqualTo(2);
    assertThat(Fixed.of(-1e-9, 10, Rounding.HALF_AWAY).code()).isZero();
    assertThat(Fixed.of(-1.0 / 1024, 10, Rounding.HALF_AWAY).format().width()).isEqualTo(1);
  }

  @Test
  void impossibleValuesAreRefused() {
    assertThatThrownBy(() -> Fixed.ofCode(256, Format.parse("u8")))
        .hasMessage("code 256 does not fit u8 (8 bits)");
    assertThatThrownBy(() -> Fixed.ofCode(-1, Format.parse("u8")))
        .hasMessageContaining("does not fit");
    assertThatThrownBy(() -> Fixed.of(Double.NaN, 4, Rounding.FLOOR))
        .hasMessageContaining("not a finite");
    assertThatThrownBy(() -> Rounding.FLOOR.apply(1, -1)).hasMessage("cannot drop -1 bits");
  }

  @Test
  void everyReferenceResizeMatches() throws IOException {
    Map<String, Rounding> modes =
        Map.of(
            "Trunc_s",
            Rounding.FLOOR,
            "NonSymPos_s",
            Rounding.HALF_UP,
            "NonSymNeg_s",
            Rounding.HALF_DOWN,
            "SymInf_s",
            Rounding.HALF_AWAY,
            "SymZero_s",
            Rounding.HALF_TOWARD_ZERO,
            "ConvEven_s",
            Rounding.HALF_EVEN,
            "ConvOdd_s",
            Rounding.HALF_ODD);
    List<String> rows = Files.readAllLines(Project.shared("data/reference/resize.csv"));
    assertThat(rows).hasSizeGreaterThan(4000);
    for (String row : rows.subList(1, rows.size())) {
      String[] cell = row.split(",", -1);
      Overflow overflow = cell[8].equals("Sat_s") ? Overflow.SATURATE : Overflow.WRAP;
      Fixed result =
          new Fixed(new BigInteger(cell[3]), format(cell, 0))
              .resize(format(cell, 4), modes.get(cell[7]), overflow);
      assertThat(result.code()).as(row).isEqualTo(new BigInteger(cell[9]));
    }
  }

  private static Format format(String[] cell, int at) {
    return new Format(
        cell[at].equals("1"), Integer.parseInt(cell[at + 1]), Integer.parseInt(cell[at + 2]));
  }

  private static Fixed any(Random random) {
    int fractionBits = random.nextInt(-20, 60);
    Format format =
        new Format(random.nextBoolean(), random.nextInt(1, 150) - fractionBits, fractionBits);
    return switch (random.nextInt(3)) {
      case 0 -> Fixed.min(format);
      case 1 -> Fixed.max(format);
      default -> new Fixed(Overflow.WRAP.apply(new BigInteger(200, random), format), format);
    };
  }
}
