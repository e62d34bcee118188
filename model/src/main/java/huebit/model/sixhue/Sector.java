package huebit.model.sixhue;

import static huebit.model.sixhue.Hue.BLUE;
import static huebit.model.sixhue.Hue.CYAN;
import static huebit.model.sixhue.Hue.GREEN;
import static huebit.model.sixhue.Hue.MAGENTA;
import static huebit.model.sixhue.Hue.RED;
import static huebit.model.sixhue.Hue.YELLOW;

/** The sixth of the hue circle between a primary and a secondary, in the order of the codes S. */
public enum Sector {
  MAGENTA_RED(1, RED, MAGENTA),
  RED_YELLOW(2, RED, YELLOW),
  GREEN_CYAN(3, GREEN, CYAN),
  YELLOW_GREEN(4, GREEN, YELLOW),
  CYAN_BLUE(5, BLUE, CYAN),
  BLUE_MAGENTA(6, BLUE, MAGENTA);

  private final int code;
  private final Hue primary;
  private final Hue secondary;

  Sector(int code, Hue primary, Hue secondary) {
    this.code = code;
    this.primary = primary;
    this.secondary = secondary;
  }

  /** S, from 1 to 6. */
  public int code() {
    return code;
  }

  /** T1's hue; its channel is the largest of R, G and B. */
  public Hue primary() {
    return primary;
  }

  /** T2's hue; its channel is the smallest of R, G and B. */
  public Hue secondary() {
    return secondary;
  }

  /** The channels that P1 and P2 come from, among c, m and y. */
  int channelOfP(int which) {
    return (primary.channel() + which) % 3;
  }

  /** The channels that Q1 and Q2 come from, among r, g and b. */
  int channelOfQ(int which) {
    return (secondary.channel() + which) % 3;
  }
}
