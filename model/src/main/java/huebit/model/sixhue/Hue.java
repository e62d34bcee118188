package huebit.model.sixhue;

import huebit.io.text.Words;

/** The six hues, in the order of their coefficients in the ROM. */
public enum Hue {
  RED(0),
  GREEN(1),
  BLUE(2),
  CYAN(3),
  MAGENTA(4),
  YELLOW(5);

  private final int index;

  Hue(int index) {
    this.index = index;
  }

  /** The design-file key of this hue's coefficients. */
  public String key() {
    return "hue." + Words.of(this);
  }

  /** The place among the hues' coefficients. */
  public int index() {
    return index;
  }

  /** The channel of a primary, or of the primary that a secondary lacks. */
  public int channel() {
    return index % 3;
  }

  /** The hue opposite this one. */
  public Hue complement() {
    return values()[(index + 3) % 6];
  }
}
