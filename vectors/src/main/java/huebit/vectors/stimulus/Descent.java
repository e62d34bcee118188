package huebit.vectors.stimulus;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.fault.Columns;
import huebit.fixedpoint.fault.Dice;
import huebit.fixedpoint.fault.Pixels;
import huebit.fixedpoint.fault.Work;
import huebit.fixedpoint.graph.Graph;
import huebit.model.matrix.Matrix;
import huebit.model.stage.Stage;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * Inverts any stage by a pattern search: it steps toward each target, halving a step that fails.
 */
final class Descent {
  private static final int MOST_ROUNDS = 40;
  private static final int RANDOM_STARTS = 24;
  private static final int NEIGHBOURS = 27;

  private final Graph graph;
  private final Format input;
  private final Dice dice;
  private final Work work;
  private final Columns columns;

  /** Of a matrix stage, from output codes to input codes. */
  private final Optional<double[][]> inverse;

  private final int[][] best = new int[Pixels.CHANNELS][Columns.BLOCK];
  private final int[][] trial = new int[Pixels.CHANNELS][Columns.BLOCK];
  private final long[] distance = new long[Columns.BLOCK];
  private final int[] step = new int[Columns.BLOCK];

  Descent(Stage stage, Graph alone, Dice dice, Work work) {
    this.graph = alone;
    this.input = stage.input();
    this.dice = dice;
    this.work = work;
    columns = new Columns(alone);
    inverse = stage instanceof Matrix matrix ? inverse(matrix) : Optional.empty();
  }

  Pixels of(Pixels targets) {
    Pixels pixels = new Pixels();
    for (int first = 0; first < targets.size(); first += Columns.BLOCK) {
      int end = Math.min(targets.size(), first + Columns.BLOCK);
      Pixels block = targets.select(IntStream.range(first, end));
      start(block);
      for (int round = 0; round < MOST_ROUNDS && improve(block); round++) {
        work.add(block.size());
      }
      for (int i = 0; i < block.size(); i++) {
        pixels.add(best[0][i], best[1][i], best[2][i]);
      }
    }
    return pixels;
  }

  private void start(Pixels targets) {
    int[] all = IntStream.range(0, targets.size()).toArray();
    Arrays.fill(distance, Long.MAX_VALUE);
    Arrays.fill(step, Math.max(1, (1 << input.width()) / 8));
    boolean whole = Arrays.stream(targets.get(0)).noneMatch(code -> code == Preimage.FREE);
    if (inverse.isPresent() && whole) {
      for (int channel = 0; channel < Pixels.CHANNELS; channel++) {
        double[] row = inverse.get()[channel];
        for (int i : all) {
          double code =
              row[0] * targets.code(i, 0)
                  + row[1] * targets.code(i, 1)
                  + row[2] * targets.code(i, 2);
          trial[channel][i] = clamp(Math.round(code));
        }
      }
      keepBetter(targets, all);
      Arrays.setAll(step, i -> (int) Math.min(step[i], 1 + (long) Math.sqrt((double) distance[i])));
      return;
    }
    for (int attempt = 0; attempt < RANDOM_STARTS; attempt++) {
      for (int[] channel : trial) {
        Arrays.setAll(channel, i -> dice.within(input));
      }
      keepBetter(targets, all);
    }
  }

  /** One round for the targets not yet settled; false if there are none. */
  private boolean improve(Pixels targets) {
    int[] moving =
        IntStream.range(0, targets.size()).filter(i -> step[i] > 0 && distance[i] > 0).toArray();
    long[] before = distance.clone();
    for (int move = 0; move < NEIGHBOURS; move++) {
      int[] direction = {move % 3 - 1, move / 3 % 3 - 1, move / 9 - 1};
      int axes = Math.abs(direction[0]) + Math.abs(direction[1]) + Math.abs(direction[2]);
      // Along an axis, or along the greys, where the stages' slopes lie.
      if (axes == 1 || Math.abs(direction[0] + direction[1] + direction[2]) == 3) {
        for (int channel = 0; channel < Pixels.CHANNELS; channel++) {
          for (int k = 0; k < moving.length; k++) {
            trial[channel][k] =
                clamp(best[channel][moving[k]] + (long) direction[channel] * step[moving[k]]);
          }
        }
        keepBetter(targets, moving);
      }
    }
    for (int i : moving) {
      step[i] = distance[i] < before[i] ? step[i] : step[i] / 2;
    }
    return moving.length > 0;
  }

  /** Trial k is for the target {@code members[k]}. */
  private void keepBetter(Pixels targets, int[] members) {
    work.add(columns.load(trial, 0, members.length) + 16L * members.length);
    long[][] outputs = graph.outputs().stream().map(columns::of).toArray(long[][]::new);
    for (int k = 0; k < members.length; k++) {
      int i = members[k];
      long squares = 0;
      for (int channel = 0; channel < Pixels.CHANNELS; channel++) {
        int target = targets.code(i, channel);
        long miss = target == Preimage.FREE ? 0 : outputs[channel][k] - target;
        squares += miss * miss;
      }
      if (squares < distance[i]) {
        distance[i] = squares;
        for (int channel = 0; channel < Pixels.CHANNELS; channel++) {
          best[channel][i] = trial[channel][k];
        }
      }
    }
  }

  private int clamp(long code) {
    return (int) Math.max(input.minCode(), Math.min(input.maxCode(), code));
  }

  private static Optional<double[][]> inverse(Matrix stage) {
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(Parallelepiped.rows(stage))).getSolver();
    return solver.isNonSingular() ? Optional.of(solver.getInverse().getData()) : Optional.empty();
  }
}
