package huebit.fixedpoint.sim.fused;

import huebit.fixedpoint.sim.lanes.Instruction;
import huebit.fixedpoint.sim.lanes.Kind;
import huebit.fixedpoint.sim.lanes.Program;
import huebit.fixedpoint.sim.loops.Slots;
import java.lang.invoke.MethodHandles;
import java.util.List;

/**
 * Runs a program as generated loops, which are very slow until the JIT compiler has seen them.
 * Values pass from loop to loop in the rows of one array. Safe to share between threads.
 */
public final class FusedRunner {
  private static final int BLOCK = 512;

  /** A cache line more, so that the rows do not compete for the same cache sets. */
  private static final int ROW = BLOCK + 16;

  /** One thread's scratch rows, which all runners share. */
  private static final class Rows {
    private int[] ints = new int[0];
    private long[] longs = new long[0];
  }

  private static final ThreadLocal<Rows> ROWS = ThreadLocal.withInitial(Rows::new);

  private final int lanes = VectorModule.lanes();
  private final Loop[] loops;
  private final int[] row;
  private final Slots narrowRows = new Slots();
  private final Slots wideRows = new Slots();

  /** Needs {@link #isAvailable}. */
  public FusedRunner(Program program) {
    List<Group> groups = Grouper.of(program, lanes);
    loops = new Loop[groups.size()];
    row = new int[program.steps().size()];
    int[] lastUse = new int[row.length];
    for (int i = 0; i < loops.length; i++) {
      for (Instruction load : groups.get(i).loads()) {
        lastUse[load.id()] = i;
      }
    }
    for (int i = 0; i < loops.length; i++) {
      Group group = groups.get(i);
      for (Instruction load : group.loads()) {
        if (lastUse[load.id()] == i && load.kind() != Kind.INPUT) {
          rowsOf(load).release(row[load.id()]);
        }
      }
      group.stores().forEach(store -> row[store.id()] = rowsOf(store).take());
      loops[i] = load(new LoopWriter(group, lanes, value -> row[value.id()] * ROW));
    }
  }

  /** Whether this Java lets huebit use its vector module; asking loads it. */
  public static boolean isAvailable() {
    return VectorModule.isPresent();
  }

  /** How many pixels fill a vector. */
  public int lanes() {
    return lanes;
  }

  /** Converts as many of the first {@code count} pixels as fill whole vectors; tells how many. */
  public int run(int[][] inputs, int[][] outputs, int count) {
    Rows rows = ROWS.get();
    if (rows.ints.length < narrowRows.count() * ROW) {
      rows.ints = new int[narrowRows.count() * ROW];
    }
    if (rows.longs.length < wideRows.count() * ROW) {
      rows.longs = new long[wideRows.count() * ROW];
    }
    int whole = count - count % lanes;
    int first = 0;
    do {
      for (Loop loop : loops) {
        loop.run(inputs, outputs, first, Math.min(BLOCK, whole - first), rows.ints, rows.longs);
      }
      first += BLOCK;
    } while (first < whole);
    return whole;
  }

  private Slots rowsOf(Instruction step) {
    return step.wide() ? wideRows : narrowRows;
  }

  /**
   * A hidden class has no name by which anything could keep it, so it is unloaded with its loop.
   */
  private static Loop load(LoopWriter writer) {
    try {
      Class<?> type = MethodHandles.lookup().defineHiddenClass(writer.bytes(), true).lookupClass();
      return (Loop)
          type.getDeclaredConstructor(Object[].class).newInstance((Object) writer.tables());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("a generated loop cannot be loaded", e);
    }
  }
}
