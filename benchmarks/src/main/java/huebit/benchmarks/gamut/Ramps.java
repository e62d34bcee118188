package huebit.benchmarks.gamut;

import java.util.ArrayList;
import java.util.List;

/** The 28 straight lines between two corners of the RGB cube, one 8-bit code a step. */
final class Ramps {
  private Ramps() {}

  static List<List<double[]>> all() {
    List<List<double[]>> ramps = new ArrayList<>();
    for (int from = 0; from < 8; from++) {
      for (int to = from + 1; to < 8; to++) {
        List<double[]> ramp = new ArrayList<>();
        for (int code = 0; code <= 255; code++) {
          double[] rgb = new double[3];
          for (int i = 0; i < 3; i++) {
            rgb[i] = ((from >> i & 1) * (255 - code) + (to >> i & 1) * code) / 255.0;
          }
          ramp.add(rgb);
        }
        ramps.add(ramp);
      }
    }
    return ramps;
  }
}
