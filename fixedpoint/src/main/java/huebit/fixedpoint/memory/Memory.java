package huebit.fixedpoint.memory;

import java.math.BigInteger;
import java.util.List;

/** An immutable ROM. A word is its fields side by side, the first in the top bits. */
public final class Memory {
  /** Gives the code of one field of one word. */
  @FunctionalInterface
  public interface Contents {
    long code(int address, int field);
  }

  private final String name;
  private final List<Field> fields;
  private final long[][] codes;
  private final Meaning.Source meanings;

  private Memory(String name, List<Field> fields, long[][] codes, Meaning.Source meanings) {
    this.name = name;
    this.fields = fields;
    this.codes = codes;
    this.meanings = meanings;
  }

  /**
   * Fills a memory.
   *
   * @throws IllegalArgumentException if a code is outside its field's range
   */
  public static Memory of(
      String name, List<Field> fields, int depth, Contents contents, Meaning.Source meanings) {
    long[][] codes = new long[fields.size()][depth];
    for (int field = 0; field < fields.size(); field++) {
      Range allowed = fields.get(field).range();
      for (int address = 0; address < depth; address++) {
        long code = contents.code(address, field);
        if (!allowed.contains(code)) {
          String place = meanings.of(address, field).text() + ", address " + address;
          throw new IllegalArgumentException(place + ": " + code + " is outside " + allowed);
        }
        codes[field][address] = code;
      }
    }
    return new Memory(name, List.copyOf(fields), codes, meanings);
  }

  public String name() {
    return name;
  }

  public List<Field> fields() {
    return fields;
  }

  public int depth() {
    return codes[0].length;
  }

  /** The bits in a word, which may be more than 64. */
  public int width() {
    return lowestBit(-1);
  }

  /** Where a field starts in the word. */
  public int lowestBit(int field) {
    int bits = 0;
    for (int below = field + 1; below < fields.size(); below++) {
      bits += fields.get(below).format().width();
    }
    return bits;
  }

  public long code(int address, int field) {
    return codes[field][address];
  }

  public Meaning meaning(int address, int field) {
    return meanings.of(address, field);
  }

  /** A whole word as an unsigned pattern. */
  public BigInteger word(int address) {
    BigInteger word = BigInteger.ZERO;
    for (int field = 0; field < fields.size(); field++) {
      int width = fields.get(field).format().width();
      word = word.shiftLeft(width).or(BigInteger.valueOf(code(address, field) & ~(-1L << width)));
    }
    return word;
  }

  /**
   * The same layout and meanings with other contents.
   *
   * @throws IllegalArgumentException if a code is outside its field's range
   */
  public Memory withContents(Contents contents) {
    return of(name, fields, depth(), contents, meanings);
  }

  /** The same memory with one code changed. */
  public Memory with(int address, int field, long code) {
    return withContents((a, f) -> a == address && f == field ? code : code(a, f));
  }

  public Memory renamed(String newName) {
    return new Memory(newName, fields, codes, meanings);
  }

  @Override
  public String toString() {
    return name + " (" + depth() + " x " + width() + ")";
  }
}
