package huebit.model.stage;

import huebit.fixedpoint.Fixed;
import huebit.fixedpoint.Format;
import huebit.fixedpoint.Rounding;
import huebit.fixedpoint.memory.Field;
import huebit.fixedpoint.memory.Meaning;
import huebit.fixedpoint.memory.Memory;
import huebit.io.text.Numbers;
import huebit.model.keys.Keys;
import java.math.BigInteger;
import java.util.List;

/** A real number from a design file, and the code that stands for it in the ROM. */
public record Coefficient(Meaning meaning, Format format, long code) {
  public static final Format DEFAULT_FORMAT = Format.signed(1, 10);

  /**
   * Rounds half-away, and refuses a number that does not fit.
   *
   * @param keys the table in which the number is given
   * @param formatKey the key that sets its format
   */
  public static Coefficient of(
      Keys keys, String key, Meaning meaning, Format format, String formatKey) {
    BigInteger code = Fixed.of(meaning.ideal(), format.fractionBits(), Rounding.HALF_AWAY).code();
    if (code.bitLength() < Long.SIZE && format.holds(code.longValue())) {
      return new Coefficient(meaning, format, code.longValue());
    }
    Format needed =
        Format.holding(
            code.min(BigInteger.valueOf(format.signed() ? -1 : 0)), code, format.fractionBits());
    throw keys.error(
        key,
        meaning.text()
            + ": "
            + Numbers.exact(meaning.ideal())
            + " does not fit "
            + formatKey
            + " = "
            + format.withWidth()
            + ", which holds "
            + Numbers.rounded(format.value(format.minCode()), 6)
            + " to "
            + Numbers.rounded(format.value(format.maxCode()), 6)
            + "; the narrowest format that holds it is "
            + needed.withWidth());
  }

  /** A memory with one of these a word; they all have one format. */
  public static Memory memory(String name, List<Coefficient> words) {
    return Memory.of(
        name,
        List.of(Field.of("value", words.get(0).format())),
        words.size(),
        (address, field) -> words.get(address).code(),
        (address, field) -> words.get(address).meaning());
  }

  public double ideal() {
    return meaning.ideal();
  }

  /** The value of the code. */
  public double stored() {
    return format.value(code);
  }
}
