package huebit.fixedpoint.memory;

/**
 * What one field of one word stands for.
 *
 * @param key the design-file key that it comes from, such as {@code hue.yellow}
 * @param text for messages, such as {@code hue.yellow, green channel}
 * @param ideal the real value before it was rounded to the field's format
 */
public record Meaning(String key, String text, double ideal) {
  /** Gives the meaning of any field of a memory, on demand: tables have millions. */
  @FunctionalInterface
  public interface Source {
    Meaning of(int address, int field);
  }
}
