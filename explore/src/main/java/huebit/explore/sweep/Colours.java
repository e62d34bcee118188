package huebit.explore.sweep;

import huebit.colorimetry.Lab;
import huebit.colorimetry.RgbSpace;
import huebit.model.image.Appearance;

/** The colour of output codes that need not be whole. */
record Colours(Appearance appearance) {
  Lab lab(double[] codes) {
    int[] whole = new int[codes.length];
    java.util.Arrays.setAll(whole, i -> (int) Math.floor(codes[i]));
    double[] low = appearance.srgb(whole);
    double[] rgb = low.clone();
    for (int i = 0; i < codes.length; i++) {
      whole[i]++;
      double[] high = appearance.srgb(whole);
      whole[i]--;
      for (int k = 0; k < 3; k++) {
        rgb[k] += (codes[i] - whole[i]) * (high[k] - low[k]);
      }
    }
    return RgbSpace.SRGB.toLab(rgb[0], rgb[1], rgb[2]);
  }
}
