package huebit.vectors.romcheck;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.fault.Pixels;
import huebit.model.circuit.Circuit;
import huebit.model.lut.Lut3d;
import huebit.vectors.RomVerdict.Effect;
import huebit.vectors.stimulus.ChangedWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Finds the input on which two circuits differ most. Inputs of up to 8 bits are all tried. Wider
 * ones are searched: a lattice that holds every table node, random pixels, pixels aimed at the
 * changed words, then a climb.
 */
final class WorstCase {
  private static final int MAX_EXHAUSTIVE_BITS = 8;
  private static final int BATCH = 1 << 12;
  private static final int RANDOM_BATCHES = 1 << 9;
  private static final int LATTICE_NODES = 33;
  private static final int CLIMBS = 16;

  /** Aimed pixels go in small batches, since only the worst of a batch starts a climb. */
  private static final int AIMED = 4;

  /** The worst pixel of some that were tried. */
  private record Finding(int error, List<Integer> pixel, long pixels, long changed) {
    /** On a tie the earlier stands, so the result does not depend on threads. */
    Finding and(Finding later) {
      Finding worse = later.error > error ? later : this;
      return new Finding(worse.error, worse.pixel, pixels + later.pixels, changed + later.changed);
    }
  }

  private final Circuit right;
  private final Circuit theirs;
  private final Format input;
  private final int min;
  private final int max;

  WorstCase(Circuit right, Circuit theirs) {
    this.right = right;
    this.theirs = theirs;
    this.input = right.chain().input();
    this.min = (int) input.minCode();
    this.max = (int) input.maxCode();
  }

  Effect find() {
    boolean exhaustive = input.width() <= MAX_EXHAUSTIVE_BITS;
    int[] every = exhaustive ? IntStream.rangeClosed(min, max).toArray() : new int[0];
    List<Finding> findings =
        exhaustive ? lattice(every, every, every) : lattice(nodes(0), nodes(1), nodes(2));
    if (!exhaustive) {
      findings.addAll(batches(RANDOM_BATCHES, this::randomPixels));
      Pixels aimed = ChangedWords.readers(right, theirs);
      findings.addAll(batches((aimed.size() + AIMED - 1) / AIMED, batch -> part(aimed, batch)));
      findings.addAll(
          findings.stream()
              .filter(finding -> finding.error() > 0)
              .sorted(Comparator.comparingInt(Finding::error).reversed())
              .limit(CLIMBS)
              .map(this::climb)
              .toList());
    }
    Finding worst = findings.stream().reduce(Finding::and).orElseThrow();
    return new Effect(
        worst.error(),
        worst.pixel(),
        output(right, worst.pixel()),
        output(theirs, worst.pixel()),
        exhaustive,
        worst.pixels(),
        worst.changed());
  }

  private int[] nodes(int axis) {
    IntStream even =
        IntStream.range(0, LATTICE_NODES).map(i -> min + (max - min) * i / (LATTICE_NODES - 1));
    IntStream own =
        right.chain().links().get(0).stage() instanceof Lut3d table
            ? Arrays.stream(table.axes().get(axis).codes()).mapToInt(code -> (int) Math.round(code))
            : IntStream.empty();
    return IntStream.concat(even, own).map(this::clamped).distinct().sorted().toArray();
  }

  private List<Finding> lattice(int[] first, int[] second, int[] third) {
    int total = first.length * second.length * third.length;
    return batches(
        (total + BATCH - 1) / BATCH,
        batch -> {
          int[][] pixels = new int[3][Math.min(BATCH, total - batch * BATCH)];
          for (int i = 0; i < pixels[0].length; i++) {
            int index = batch * BATCH + i;
            pixels[0][i] = first[index / third.length / second.length];
            pixels[1][i] = second[index / third.length % second.length];
            pixels[2][i] = third[index % third.length];
          }
          return pixels;
        });
  }

  private static int[][] part(Pixels pixels, int batch) {
    int end = Math.min(pixels.size(), (batch + 1) * AIMED);
    return Arrays.stream(pixels.channels())
        .map(codes -> Arrays.copyOfRange(codes, batch * AIMED, end))
        .toArray(int[][]::new);
  }

  private int[][] randomPixels(int batch) {
    Random random = new Random(batch * 0x9E3779B97F4A7C15L);
    int[][] pixels = new int[3][BATCH];
    for (int[] channel : pixels) {
      Arrays.setAll(channel, i -> min + random.nextInt(max - min + 1));
    }
    return pixels;
  }

  /** Moves to the worst pixel of a lattice around the last, which shrinks when none is worse. */
  private Finding climb(Finding start) {
    Finding best = new Finding(start.error(), start.pixel(), 0, 0);
    for (int step = (max - min) / 16; step > 0; ) {
      int[][] around = new int[3][];
      for (int axis = 0; axis < 3; axis++) {
        int centre = best.pixel().get(axis);
        int size = step;
        around[axis] = IntStream.rangeClosed(-3, 3).map(i -> clamped(centre + i * size)).toArray();
      }
      Finding next = best.and(lattice(around[0], around[1], around[2]).get(0));
      step = next.error() > best.error() ? step : step / 2;
      best = next;
    }
    return best;
  }

  private List<Finding> batches(int count, IntFunction<int[][]> pixels) {
    return new ArrayList<>(
        IntStream.range(0, count)
            .parallel()
            .mapToObj(batch -> worstOf(pixels.apply(batch)))
            .toList());
  }

  private Finding worstOf(int[][] pixels) {
    int count = pixels[0].length;
    int[][] expected = new int[right.flatGraph().outputs().size()][count];
    int[][] actual = new int[expected.length][count];
    right.simulator().run(pixels, expected, count);
    theirs.simulator().run(pixels, actual, count);
    int worst = 0;
    int at = 0;
    long changed = 0;
    for (int i = 0; i < count; i++) {
      int error = 0;
      for (int channel = 0; channel < expected.length; channel++) {
        error = Math.max(error, Math.abs(actual[channel][i] - expected[channel][i]));
      }
      changed += Integer.signum(error);
      if (error > worst) {
        worst = error;
        at = i;
      }
    }
    return new Finding(worst, List.of(pixels[0][at], pixels[1][at], pixels[2][at]), count, changed);
  }

  private int clamped(int code) {
    return Math.max(min, Math.min(max, code));
  }

  private static List<Integer> output(Circuit circuit, List<Integer> pixel) {
    long[] codes = circuit.interpreter().run(pixel.get(0), pixel.get(1), pixel.get(2));
    return Arrays.stream(codes).mapToObj(code -> (int) code).toList();
  }
}
