package huebit.calibration.fit;

import java.util.Arrays;

/** Input codes with the outputs wanted for them, in codes that need not be whole. */
public final class Samples {
  private static final int COLUMNS = 7;

  private final int fullScale;
  private double[] rows = new double[COLUMNS * 256];
  private int size;

  Samples(int fullScale) {
    this.fullScale = fullScale;
  }

  /** Inputs are rounded, and both sides are clipped to what the circuit can take and give. */
  void add(double[] input, double[] wanted, double weight) {
    if (COLUMNS * size == rows.length) {
      rows = Arrays.copyOf(rows, 2 * rows.length);
    }
    for (int channel = 0; channel < 3; channel++) {
      rows[COLUMNS * size + channel] = clip(Math.floor(input[channel] + 0.5));
      rows[COLUMNS * size + 3 + channel] = clip(wanted[channel]);
    }
    rows[COLUMNS * size++ + 6] = weight;
  }

  public int size() {
    return size;
  }

  int fullScale() {
    return fullScale;
  }

  double input(int sample, int channel) {
    return rows[COLUMNS * sample + channel];
  }

  double wanted(int sample, int channel) {
    return rows[COLUMNS * sample + 3 + channel];
  }

  double weight(int sample) {
    return rows[COLUMNS * sample + 6];
  }

  /** The input as values from 0 to 1. */
  double[] colour(int sample) {
    return new double[] {
      input(sample, 0) / fullScale, input(sample, 1) / fullScale, input(sample, 2) / fullScale
    };
  }

  double clip(double code) {
    return Math.max(0, Math.min(fullScale, code));
  }
}
