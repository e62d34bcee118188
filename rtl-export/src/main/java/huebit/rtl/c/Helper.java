package huebit.rtl.c;

import huebit.fixedpoint.Rounding;
import java.util.Locale;

/** The small C functions that stand for operations. A model defines only those that it calls. */
enum Helper {
  LEAST("int64_t a, int64_t b", "a < b ? a : b"),
  GREATEST("int64_t a, int64_t b", "a > b ? a : b"),
  SCALE("int64_t value, int bits", "value * (INT64_C(1) << bits)"),
  BITS_OF(
      "int64_t value, int lowest, int width",
      "(int64_t)(((uint64_t)value >> lowest) & ((UINT64_C(1) << width) - 1))"),
  SATURATE(
      "int64_t value, int64_t min, int64_t max", "value < min ? min : value > max ? max : value"),
  WRAP(
      "int64_t value, int64_t min, int64_t max",
      "(int64_t)(((uint64_t)value - (uint64_t)min) & (uint64_t)(max - min)) + min"),
  ROUND_FLOOR(
      "int64_t value, int bits", "value >= 0 ? value >> bits : -1 - ((-1 - value) >> bits)"),
  ROUND_CEIL("rest != 0"),
  ROUND_TOWARD_ZERO("rest != 0 && value < 0"),
  ROUND_HALF_UP("rest >= half"),
  ROUND_HALF_DOWN("rest > half"),
  ROUND_HALF_AWAY("rest > half || (rest == half && value >= 0)"),
  ROUND_HALF_TOWARD_ZERO("rest > half || (rest == half && value < 0)"),
  ROUND_HALF_EVEN("rest > half || (rest == half && below % 2 != 0)"),
  ROUND_HALF_ODD("rest > half || (rest == half && below % 2 == 0)");

  private final String parameters;
  private final String body;

  Helper(String parameters, String result) {
    this.parameters = parameters;
    this.body = "  return " + result + ";\n";
  }

  /** A rounding mode, by the condition on which it takes the integer above. */
  Helper(String goesUp) {
    this.parameters = "int64_t value, int bits";
    this.body =
        "  const int64_t below = round_floor(value, bits);\n"
            + "  const uint64_t rest = (uint64_t)value & ((UINT64_C(1) << bits) - 1);\n"
            + (goesUp.contains("half")
                ? "  const uint64_t half = UINT64_C(1) << (bits - 1);\n"
                : "")
            + ("  return below + (" + goesUp + ");\n");
  }

  static Helper of(Rounding mode) {
    return valueOf("ROUND_" + mode.name());
  }

  boolean isRounding() {
    return name().startsWith("ROUND_");
  }

  String function() {
    return name().toLowerCase(Locale.ROOT);
  }

  String definition() {
    return "static int64_t " + function() + "(" + parameters + ") {\n" + body + "}";
  }
}
