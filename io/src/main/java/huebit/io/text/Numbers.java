package huebit.io.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Numbers as text, the same under every locale and Java version. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");

  private Numbers() {}

  /** A finite decimal number; Java's own extras ({@code NaN}, {@code 1f}, hex) are not numbers. */
  public static OptionalDouble parse(String text) {
    String plain = text.replace('\u2212', '-');
    if (!DECIMAL.matcher(plain).matches()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(plain);
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Exactly {@code decimals} decimals, and never a negative zero. */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }

  /** A pixel's codes as {@code eval} prints and takes them. */
  public static String spaced(List<? extends Number> codes) {
    return codes.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }

  /** At most {@code decimals} decimals, without trailing zeros. */
  public static String rounded(double value, int decimals) {
    String text = fixed(value, decimals);
    return text.contains(".") ? text.replaceFirst("\\.?0*$", "") : text;
  }

  /**
   * A short decimal that reads back as the same double. {@link Double#toString} would do, but its
   * digits changed in Java 19.
   */
  public static String exact(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal whole = new BigDecimal(value);
    for (int digits = 15; ; digits++) {
      BigDecimal shorter =
          whole.setScale(whole.scale() - whole.precision() + digits, RoundingMode.HALF_EVEN);
      if (Double.parseDouble(shorter.toString()) == value) {
        BigDecimal bare = shorter.stripTrailingZeros();
        return Math.abs(bare.scale()) > 30 ? bare.toString() : bare.toPlainString();
      }
    }
  }
}
