package huebit.rtl.testbench;

import huebit.rtl.hdl.Tdata;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Bits that lie side by side both in {@code tdata} and in a pixel's word of the vector files.
 *
 * @param tdata the lowest of them in {@code tdata}
 * @param word the lowest of them in the beat's words, laid end to end with the earliest lowest
 */
public record Run(int pixel, int tdata, int word, int width) {
  static List<Run> of(Tdata layout) {
    List<Run> runs = new ArrayList<>();
    int width = layout.channelWidth();
    int word = 0;
    for (int pixel = 0; pixel < layout.pixels(); pixel++) {
      for (int channel = layout.channels() - 1; channel >= 0; channel--, word += width) {
        Run run = new Run(pixel, layout.lowestBit(pixel, channel), word, width);
        int last = runs.size() - 1;
        if (last >= 0 && runs.get(last).leadsTo(run)) {
          Run before = runs.remove(last);
          run = new Run(pixel, before.tdata, before.word, before.width + width);
        }
        runs.add(run);
      }
    }
    return runs;
  }

  /** The bits of {@code tdata} that carry no channel. */
  static BigInteger padding(Tdata layout) {
    BigInteger mask = ones(layout.width());
    for (Run run : of(layout)) {
      mask = mask.andNot(ones(run.width).shiftLeft(run.tdata));
    }
    return mask;
  }

  private boolean leadsTo(Run next) {
    return pixel == next.pixel && tdata + width == next.tdata;
  }

  private static BigInteger ones(int count) {
    return BigInteger.ONE.shiftLeft(count).subtract(BigInteger.ONE);
  }
}
