package huebit.calibration.fit;

import huebit.model.view.Hexagon;

/** One change to one hue. {@code amount} is in degrees for a turn, and otherwise a share. */
record Wish(String text, Kind kind, int hue, double amount) {
  enum Kind {
    TURN,
    SATURATION,
    LUMINANCE,
    HOLD
  }

  /** How much of it holds at a hue, from 0 to 1. */
  double strength(double at) {
    return Math.max(0, 1 - Math.abs(Hexagon.turn(hue, at)) / (hue % 60 == 0 ? 60 : 30));
  }
}
