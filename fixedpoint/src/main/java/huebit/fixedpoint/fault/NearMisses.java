package huebit.fixedpoint.fault;

import java.util.Arrays;

/** For each fault, a few of the pixels on which it came nearest to the outputs. */
final class NearMisses {
  private static final int KEPT = 16;

  /** A place holds a pixel's three codes and then its reach. */
  private static final int STRIDE = Pixels.CHANNELS + 1;

  private final int[][] places;
  private final long[] offered;

  NearMisses(int faults) {
    places = new int[faults][];
    Arrays.fill(places, new int[0]);
    offered = new long[faults];
  }

  /** Each pixel challenges one of the kept ones, in turn. */
  void offer(int fault, Pixels pixels, int pixel, int reach) {
    if (offered[fault] == 0) {
      places[fault] = new int[KEPT * STRIDE];
    }
    int[] kept = places[fault];
    int at = (int) (offered[fault]++ & (KEPT - 1)) * STRIDE;
    if (reach >= kept[at + Pixels.CHANNELS]) {
      for (int channel = 0; channel < Pixels.CHANNELS; channel++) {
        kept[at + channel] = pixels.code(pixel, channel);
      }
      kept[at + Pixels.CHANNELS] = reach;
    }
  }

  Pixels of(int fault) {
    Pixels pixels = new Pixels();
    int[] kept = places[fault];
    for (int at = 0; at < Math.min(KEPT, offered[fault]) * STRIDE; at += STRIDE) {
      pixels.add(kept[at], kept[at + 1], kept[at + 2]);
    }
    return pixels;
  }
}
