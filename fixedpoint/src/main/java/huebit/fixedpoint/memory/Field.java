package huebit.fixedpoint.memory;

import huebit.fixedpoint.Format;

/**
 * A part of every word of a memory.
 *
 * @param name a lower-case identifier
 * @param range the codes it may hold: all of its format's, unless it is an index or a fraction
 */
public record Field(String name, Format format, Range range) {
  public Field {
    if (!Range.of(format).contains(range)) {
      throw new IllegalArgumentException(name + ": " + format + " does not hold " + range);
    }
  }

  public static Field of(String name, Format format) {
    return new Field(name, format, Range.of(format));
  }
}
