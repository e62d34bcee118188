package huebit.fixedpoint.sim.loops;

import huebit.fixedpoint.sim.lanes.Instruction;
import huebit.fixedpoint.sim.lanes.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Runs a program step by step over a block of pixels. Safe to share between threads. */
public final class StepRunner {
  private static final int BLOCK = 1024;

  /** One thread's scratch rows, which all runners share. */
  private static final class Rows {
    private int[][] ints = new int[0][];
    private long[][] longs = new long[0][];
    private final long[] constant = new long[BLOCK];

    void reserve(int narrow, int wide) {
      for (int row = ints.length; row < narrow; row++) {
        ints = Arrays.copyOf(ints, row + 1);
        ints[row] = new int[BLOCK];
      }
      for (int row = longs.length; row < wide; row++) {
        longs = Arrays.copyOf(longs, row + 1);
        longs[row] = new long[BLOCK];
      }
    }
  }

  private static final ThreadLocal<Rows> ROWS = ThreadLocal.withInitial(Rows::new);

  private final Program program;
  private final List<Instruction> steps = new ArrayList<>();
  private final List<Instruction> results;
  private final int[] row;
  private final Slots narrowRows = new Slots();
  private final Slots wideRows = new Slots();

  public StepRunner(Program program) {
    this.program = program;
    results = program.results();
    row = new int[program.steps().size()];
    int[] lastUse = new int[row.length];
    for (Instruction step : program.steps()) {
      step.operands().forEach(operand -> lastUse[operand.id()] = step.id());
    }
    results.forEach(result -> lastUse[result.id()] = -1);
    for (Instruction step : program.steps()) {
      if (!step.isConstant()) {
        for (Instruction operand : step.operands()) {
          if (!operand.isConstant() && lastUse[operand.id()] == step.id()) {
            lastUse[operand.id()] = -1;
            rowsOf(operand).release(row[operand.id()]);
          }
        }
        row[step.id()] = rowsOf(step).take();
        steps.add(step);
      }
    }
  }

  public Program program() {
    return program;
  }

  /** Converts the pixels from {@code start} up to {@code end}. */
  public void run(int[][] inputs, int[][] outputs, int start, int end) {
    Rows rows = ROWS.get();
    rows.reserve(narrowRows.count(), wideRows.count());
    for (int first = start; first < end; first += BLOCK) {
      int n = Math.min(BLOCK, end - first);
      for (Instruction step : steps) {
        if (step.wide()) {
          runWide(step, rows, n);
        } else if (step.operands().isEmpty()) {
          System.arraycopy(inputs[(int) step.value()], first, ints(step, rows), 0, n);
        } else if (step.operands().size() == 2 && step.b().isConstant()) {
          runWithConstant(step, ints(step.a(), rows), ints(step, rows), n);
        } else {
          runNarrow(step, rows, n);
        }
      }
      for (int channel = 0; channel < results.size(); channel++) {
        Instruction result = results.get(channel);
        if (result.isConstant()) {
          Arrays.fill(outputs[channel], first, first + n, (int) result.value());
        } else {
          System.arraycopy(ints(result, rows), 0, outputs[channel], first, n);
        }
      }
    }
  }

  private static void runWithConstant(Instruction step, int[] a, int[] out, int n) {
    int b = (int) step.b().value();
    switch (step.kind()) {
      case ADD -> IntLoops.add(a, b, out, n);
      case MULTIPLY -> IntLoops.multiply(a, b, out, n);
      case AND -> IntLoops.and(a, b, out, n);
      case OR -> IntLoops.or(a, b, out, n);
      case XOR -> IntLoops.xor(a, b, out, n);
      case MIN -> IntLoops.min(a, b, out, n);
      case MAX -> IntLoops.max(a, b, out, n);
      case SHIFT_LEFT -> IntLoops.shiftLeft(a, step.distance(), out, n);
      case SHIFT_RIGHT -> IntLoops.shiftRight(a, step.distance(), out, n);
      default -> throw new IllegalStateException(step.kind() + " takes no constant");
    }
  }

  private void runNarrow(Instruction step, Rows rows, int n) {
    int[] out = ints(step, rows);
    Instruction a = step.a();
    switch (step.kind()) {
      case ADD -> IntLoops.add(ints(a, rows), ints(step.b(), rows), out, n);
      case SUBTRACT -> {
        if (a.isConstant()) {
          IntLoops.subtract((int) a.value(), ints(step.b(), rows), out, n);
        } else {
          IntLoops.subtract(ints(a, rows), ints(step.b(), rows), out, n);
        }
      }
      case MULTIPLY -> IntLoops.multiply(ints(a, rows), ints(step.b(), rows), out, n);
      case AND -> IntLoops.and(ints(a, rows), ints(step.b(), rows), out, n);
      case OR -> IntLoops.or(ints(a, rows), ints(step.b(), rows), out, n);
      case XOR -> IntLoops.xor(ints(a, rows), ints(step.b(), rows), out, n);
      case MIN -> IntLoops.min(ints(a, rows), ints(step.b(), rows), out, n);
      case MAX -> IntLoops.max(ints(a, rows), ints(step.b(), rows), out, n);
      case FIELD -> IntLoops.field(ints(a, rows), step.distance(), step.fieldWidth(), out, n);
      case SIGNED_FIELD ->
          IntLoops.signedField(ints(a, rows), step.distance(), step.fieldWidth(), out, n);
      case LOOK_UP ->
          IntLoops.lookUp((int[]) Objects.requireNonNull(step.table()), ints(a, rows), out, n);
      case CONVERT -> IntLoops.narrow(longs(a, rows, n), out, n);
      default -> throw new IllegalStateException(step.kind() + " needs a constant");
    }
  }

  private void runWide(Instruction step, Rows rows, int n) {
    long[] out = longs(step, rows, n);
    Instruction a = step.a();
    switch (step.kind()) {
      case ADD -> LongLoops.add(longs(a, rows, n), longs(step.b(), rows, n), out, n);
      case SUBTRACT -> LongLoops.subtract(longs(a, rows, n), longs(step.b(), rows, n), out, n);
      case MULTIPLY -> LongLoops.multiply(longs(a, rows, n), longs(step.b(), rows, n), out, n);
      case AND -> LongLoops.and(longs(a, rows, n), longs(step.b(), rows, n), out, n);
      case OR -> LongLoops.or(longs(a, rows, n), longs(step.b(), rows, n), out, n);
      case XOR -> LongLoops.xor(longs(a, rows, n), longs(step.b(), rows, n), out, n);
      case SHIFT_LEFT -> LongLoops.shiftLeft(longs(a, rows, n), step.distance(), out, n);
      case SHIFT_RIGHT -> LongLoops.shiftRight(longs(a, rows, n), step.distance(), out, n);
      case LOOK_UP ->
          LongLoops.lookUp((long[]) Objects.requireNonNull(step.table()), ints(a, rows), out, n);
      case CONVERT -> LongLoops.widen(ints(a, rows), out, n);
      default -> throw new IllegalStateException(step.kind() + " is never wide");
    }
  }

  private int[] ints(Instruction step, Rows rows) {
    return rows.ints[row[step.id()]];
  }

  private long[] longs(Instruction step, Rows rows, int n) {
    if (step.isConstant()) {
      Arrays.fill(rows.constant, 0, n, step.value());
      return rows.constant;
    }
    return rows.longs[row[step.id()]];
  }

  private Slots rowsOf(Instruction step) {
    return step.wide() ? wideRows : narrowRows;
  }
}
