package huebit.explore.sweep;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.sim.RangeMeter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** One thread of a sweep. */
final class Worker {
  private static final int SEARCH_ROUNDS = 24;
  private static final int NEIGHBOURS = 128;

  private final Bench bench;
  private final Block block;
  private final Format format;
  private final Optional<RangeMeter> meter;

  /** Pixels that took a signal outside its known range, until there are enough to measure. */
  private final int[][] unusual = new int[3][2 * Block.SIZE];

  private int unusualCount;

  /** With a meter, the bench's simulator must give {@link Alarms}. */
  Worker(Bench bench, Format format, Optional<RangeMeter> meter) {
    this.bench = bench;
    this.block = bench.block;
    this.format = format;
    this.meter = meter;
  }

  /** Counts the pixels of one chunk. */
  void count(Inputs inputs, long number, Chunk chunk) {
    int size = inputs.chunkSize();
    for (int done = 0; done < size; done += Block.SIZE) {
      inputs.fill(number * size + done, Math.min(Block.SIZE, size - done), block);
      bench.run();
      for (int measure = 0; measure < bench.measures(); measure++) {
        chunk.errors.get(measure).add(block, bench.model(measure), bench.reference(measure));
      }
      if (meter.isPresent()) {
        readAlarms(chunk);
      }
    }
    chunk.pixels += size;
    measureUnusual(chunk);
  }

  /** Looks for bad inputs on a lattice, since a random sample misses corners, edges and faces. */
  void searchLattice(Chunk chunk) {
    for (int first = 0; first < Inputs.latticeSize(); first += Block.SIZE) {
      Inputs.lattice(format, first, block);
      rank(chunk);
    }
  }

  /**
   * Climbs from each measure's worst inputs. Rounding makes the error rough, so each round tries
   * neighbours at every distance, from the next code to across the cube.
   */
  void climb(Chunk chunk, long seed) {
    long draw = seed;
    for (ChunkErrors measure : chunk.errors) {
      for (int round = 0; round < SEARCH_ROUNDS; round++) {
        List<Ranking.Entry> worst = measure.worst().entries();
        block.clear();
        for (int i = 0; i < NEIGHBOURS; i++) {
          long from = worst.get(i % 2 == 0 ? 0 : i / 2 % worst.size()).input();
          long random = Inputs.mix(draw++);
          int reach = (int) Long.remainderUnsigned(random >>> 54, format.width()) + 1;
          block.add(
              near(Block.code(from, 0), reach, random),
              near(Block.code(from, 1), reach, random >> 18),
              near(Block.code(from, 2), reach, random >> 36));
        }
        rank(chunk);
      }
    }
  }

  /** Moves a code by up to 2^(reach - 1), or one time in four not at all. */
  private int near(int code, int reach, long random) {
    int step = ((int) (random >> 2) & ~(-1 << reach)) - (1 << (reach - 1));
    int moved = (random & 3) == 0 ? code : code + step + (step >= 0 ? 1 : 0);
    return (int) Math.max(format.minCode(), Math.min(format.maxCode(), moved));
  }

  private void rank(Chunk chunk) {
    bench.run();
    for (int measure = 0; measure < bench.measures(); measure++) {
      chunk.errors.get(measure).rank(block, bench.model(measure), bench.reference(measure));
    }
    chunk.searched += block.count;
  }

  private void readAlarms(Chunk chunk) {
    int[] words = bench.alarms();
    int count = block.count;
    int first = 0;
    while (first < count) {
      // Comparing the words with themselves, one further on, finds the end of a run in vectors.
      int change = Arrays.mismatch(words, first, count - 1, words, first + 1, count);
      int length = change < 0 ? count - first : change + 1;
      if (words[first] != 0) {
        Alarms.count(words[first], length, chunk.overflows);
      }
      if (Alarms.leavesKnownRange(words[first])) {
        for (int channel = 0; channel < unusual.length; channel++) {
          System.arraycopy(block.codes[channel], first, unusual[channel], unusualCount, length);
        }
        unusualCount += length;
      }
      first += length;
    }
    if (unusualCount >= Block.SIZE) {
      measureUnusual(chunk);
    }
  }

  private void measureUnusual(Chunk chunk) {
    if (unusualCount > 0) {
      chunk.ranges = Tally.hull(chunk.ranges, meter.orElseThrow().measure(unusual, unusualCount));
      unusualCount = 0;
    }
  }
}
