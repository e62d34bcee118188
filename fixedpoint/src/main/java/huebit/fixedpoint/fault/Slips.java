package huebit.fixedpoint.fault;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.memory.Memory;

/**
 * The wrong codes that one field of a memory's words can hold. Slip 0 is one LSB less, slip 1 is
 * one more, and slip 2 + b has bit b flipped; a set of slips is a mask.
 */
public record Slips(Memory memory, int field) {
  /** The two slips of one LSB. */
  static final long STEPS = 0b11;

  private static final int FIRST_FLIP = 2;

  static boolean isStep(int slip) {
    return slip < FIRST_FLIP;
  }

  /** All the slips of a word. A step past the end of the format is none. */
  public long of(int address) {
    Format format = format();
    long code = memory.code(address, field);
    return (~(-1L << format.width()) << FIRST_FLIP)
        | (code > format.minCode() ? 1 : 0)
        | (code < format.maxCode() ? 2 : 0);
  }

  public long code(int address, int slip) {
    long code = memory.code(address, field);
    return isStep(slip)
        ? code + 2L * slip - 1
        : Overflow.WRAP.apply(code ^ (1L << (slip - FIRST_FLIP)), format());
  }

  public String name(int address, int slip) {
    return memory.meaning(address, field).text()
        + (isStep(slip)
            ? ": one LSB " + (slip == 0 ? "less" : "more")
            : ": bit " + (slip - FIRST_FLIP) + " flipped");
  }

  private Format format() {
    return memory.fields().get(field).format();
  }
}
