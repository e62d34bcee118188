package huebit.vectors.dump;

import java.util.List;

/** Consecutive pixels of the input and of the dump, indexed by channel, then by pixel. */
public final class Batch {
  static final int SIZE = 1 << 12;

  final int[][] input;
  final int[][] actual;
  long first;
  int count;

  Batch(int channels, int size) {
    input = new int[3][size];
    actual = new int[channels][size];
  }

  /** Any pixels, side by side. */
  public static Batch of(List<Observation> pixels) {
    Batch batch = new Batch(pixels.get(0).actual().length, pixels.size());
    for (Observation pixel : pixels) {
      for (int channel = 0; channel < batch.input.length; channel++) {
        batch.input[channel][batch.count] = (int) pixel.input()[channel];
      }
      for (int channel = 0; channel < batch.actual.length; channel++) {
        batch.actual[channel][batch.count] = (int) pixel.actual()[channel];
      }
      batch.count++;
    }
    return batch;
  }

  public int[][] input() {
    return input;
  }

  public int count() {
    return count;
  }

  /** Room for the outputs of a simulator. */
  public int[][] newOutputs() {
    return new int[actual.length][count];
  }

  boolean isUnknown(int pixel) {
    for (int[] channel : actual) {
      if (channel[pixel] == DumpReader.UNKNOWN) {
        return true;
      }
    }
    return false;
  }

  /** The first known pixel from {@code from} on that other outputs do not give, or -1. */
  public int firstDifference(int[][] outputs, int from) {
    for (int pixel = from; pixel < count; pixel++) {
      for (int channel = 0; channel < actual.length; channel++) {
        if (actual[channel][pixel] != outputs[channel][pixel] && !isUnknown(pixel)) {
          return pixel;
        }
      }
    }
    return -1;
  }

  public Observation observation(int pixel) {
    return new Observation(first + pixel, column(input, pixel), column(actual, pixel));
  }

  private static long[] column(int[][] channels, int pixel) {
    long[] codes = new long[channels.length];
    for (int channel = 0; channel < codes.length; channel++) {
      codes[channel] = channels[channel][pixel];
    }
    return codes;
  }
}
