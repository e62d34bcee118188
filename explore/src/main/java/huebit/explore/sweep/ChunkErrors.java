package huebit.explore.sweep;

import java.util.List;

/** The errors of one channel over one chunk. Its loops run once for every pixel of a sweep. */
final class ChunkErrors {
  private final int[] histogram;
  private final Ranking worst;
  private double sum;
  private double squares;

  /** The worst inputs known so far spare the work of ranking lesser ones. */
  ChunkErrors(boolean lean, List<Ranking.Entry> known) {
    this.histogram = new int[lean ? 0 : Histogram.CLASSES];
    this.worst = new Ranking(known);
  }

  double sum() {
    return sum;
  }

  double squares() {
    return squares;
  }

  int[] histogram() {
    return histogram;
  }

  Ranking worst() {
    return worst;
  }

  /** Counts a block's pixels. */
  void add(Block block, int[] model, double[] reference) {
    double entrance = entrance(block, 0);
    boolean lean = histogram.length == 0;
    int count = block.count;
    boolean ranks = false;
    double blockSum = 0;
    double blockSquares = 0;
    for (int i = 0; i < count; i++) {
      double error = model[i] - reference[i];
      blockSum += error;
      blockSquares += error * error;
      if (Math.abs(error) >= entrance) {
        ranks = true;
      }
      if (!lean) {
        histogram[Histogram.classOf(error) & (Histogram.CLASSES - 1)]++;
      }
    }
    sum += blockSum;
    squares += blockSquares;
    if (ranks) {
      rank(block, model, reference);
    }
  }

  /** Looks among a block's pixels for the worst inputs, without counting them. */
  void rank(Block block, int[] model, double[] reference) {
    double entrance = entrance(block, 0);
    for (int i = 0; i < block.count; i++) {
      if (Math.abs(model[i] - reference[i]) >= entrance) {
        worst.offer(new Ranking.Entry(block.key(i), model[i], reference[i]));
        entrance = entrance(block, i);
      }
    }
  }

  private double entrance(Block block, int pixel) {
    return worst.entrance(block.ordered ? block.key(pixel) + (pixel == 0 ? 0 : 1) : 0);
  }
}
