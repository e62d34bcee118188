package huebit.model.sixhue;

import huebit.io.text.Words;

/** The six hues, in the order of their coefficients in the ROM. */
public enum Hue {
  RED,
  GREEN,
  BLUE,
  CYAN,
  MAGENTA,
  YELLOW;

  /** The design-file key of this hue's coefficients. */
  public String key() {
    return "hue." + Words.of(this);
  }

  /** The place among the hues' coefficients. */
  public int index() {
    return ordinal();
  }

  /** The channel of a primary, or of the primary that a secondary lacks. */
  public int channel() {
    return ordinal() % 3;
  }

  /** The hue opposite this one. */
  public Hue complement() {
    return values()[(ordinal() + 3) % 6];
  }
}
