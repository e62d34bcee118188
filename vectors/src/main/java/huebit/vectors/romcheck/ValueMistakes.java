package huebit.vectors.romcheck;

import huebit.fixedpoint.Fixed;
import huebit.fixedpoint.Format;
import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.Rounding;
import huebit.fixedpoint.memory.Memory;
import huebit.io.text.Words;
import huebit.vectors.layout.RomMap;
import huebit.vectors.romfile.Patterns;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Mistakes in how numbers are turned into bits, with every word in its right place. */
public final class ValueMistakes {
  private static final int MAX_POINT_SHIFT = 16;

  private ValueMistakes() {}

  static List<Reading> of(RomMap map) {
    List<Reading> readings = new ArrayList<>(List.of(byteOrder(map)));
    Memory memory = map.memory();
    for (Rounding mode : Rounding.values()) {
      boolean truncates = mode == Rounding.FLOOR || mode == Rounding.TOWARD_ZERO;
      String text =
          truncates
              ? "the values are truncated (" + mode + ") instead of rounded"
              : "the values are rounded " + mode + " instead of to the design's codes";
      readings.add(
          Reading.of(truncates ? "truncated" : "rounding", text, map)
              .holding(rounded(memory, 0, mode, Overflow.SATURATE)));
    }
    readings.sort(Comparator.comparing(reading -> reading.kind().equals("rounding")));
    readings.addAll(negatives(map));
    for (int distance = 1; distance <= MAX_POINT_SHIFT; distance++) {
      readings.addAll(binaryPoints(map, distance));
      readings.addAll(binaryPoints(map, -distance));
    }
    readings.add(
        Reading.of("bit-order", "the bits of each word are in reverse order", map)
            .undoneBy(word -> mirrored(word, map.width())));
    return readings;
  }

  static Reading byteOrder(RomMap map) {
    int size = Patterns.bytes(map.width());
    return Reading.of("byte-order", "the byte order is reversed in each word", map)
        .undoneBy(
            word ->
                Patterns.fromBytes(
                    Patterns.toBytes(word, size, ByteOrder.BIG_ENDIAN), ByteOrder.LITTLE_ENDIAN));
  }

  /** A memory's real values rounded afresh, to {@code more} fraction bits than they should have. */
  public static Memory.Contents rounded(Memory memory, int more, Rounding mode, Overflow overflow) {
    return (address, field) -> {
      Format format = memory.fields().get(field).format();
      double ideal = memory.meaning(address, field).ideal();
      BigInteger code = Fixed.of(ideal, format.fractionBits() + more, mode).code();
      return overflow.apply(code, format).longValue();
    };
  }

  private static List<Reading> negatives(RomMap map) {
    Memory memory = map.memory();
    if (map.placement().rules().lanes().signMagnitude()) {
      String text = "negative values are in two's complement, not the layout's sign-magnitude";
      return List.of(Reading.of("twos-complement", text, map).holding(signMagnitude(memory)));
    }
    String instead = " instead of two's complement";
    return List.of(
        Reading.of("sign-magnitude", "negative values are in sign-magnitude" + instead, map)
            .holding(signMagnitude(memory)),
        Reading.of("ones-complement", "negative values are in ones' complement" + instead, map)
            .holding((at, field) -> memory.code(at, field) + (memory.code(at, field) >> 63)),
        Reading.of("offset-binary", "the values are in offset binary" + instead, map)
            .holding((at, field) -> memory.code(at, field) ^ lowest(memory, field)));
  }

  /**
   * Trades the two forms: each code becomes the one whose bits in either are its own in the other.
   */
  private static Memory.Contents signMagnitude(Memory memory) {
    return (address, field) -> {
      long code = memory.code(address, field);
      return code < 0 ? lowest(memory, field) - code : code;
    };
  }

  private static long lowest(Memory memory, int field) {
    return memory.fields().get(field).format().minCode();
  }

  /** Scripts either round the real value to the wrong format, or shift the finished code. */
  private static List<Reading> binaryPoints(RomMap map, int more) {
    Memory memory = map.memory();
    Format right = memory.fields().get(0).format();
    if (Math.abs(more) >= right.width()) {
      return List.of();
    }
    String text =
        "wrong binary point: the values are %s times too %s, as with %s %s"
            .formatted(
                1 << Math.abs(more),
                more > 0 ? "large" : "small",
                Words.count(Math.abs(more), "fraction bit"),
                more > 0 ? "too many" : "too few");
    Reading reading = Reading.of("binary-point", text, map);
    List<Reading> readings = new ArrayList<>();
    for (Overflow overflow : Overflow.values()) {
      for (Rounding mode :
          List.of(Rounding.HALF_AWAY, Rounding.HALF_EVEN, Rounding.FLOOR, Rounding.TOWARD_ZERO)) {
        readings.add(reading.holding(rounded(memory, more, mode, overflow)));
        readings.add(
            reading.holding(
                (address, field) -> {
                  BigInteger code = BigInteger.valueOf(memory.code(address, field));
                  BigInteger moved = more > 0 ? code.shiftLeft(more) : mode.apply(code, -more);
                  return overflow.apply(moved, memory.fields().get(field).format()).longValue();
                }));
      }
    }
    return readings;
  }

  private static BigInteger mirrored(BigInteger word, int width) {
    return new BigInteger(new StringBuilder(Patterns.binary(word, width)).reverse().toString(), 2);
  }
}
