package huebit.fixedpoint.fault;

import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Memory;
import java.util.Arrays;

/**
 * Computes one signal for many pixels. Unlike a simulator it trusts no range, since a fault breaks
 * them: it takes any operands, and a read past a memory's end gives zero.
 */
final class Kernel implements Op.Visitor<long[]> {
  /** Gives any earlier signal's codes. */
  @FunctionalInterface
  interface Operands {
    long[] of(Signal signal);
  }

  private final Graph graph;
  private final Signal signal;
  private final Operands in;
  private final long[] out;
  private final int count;

  Kernel(Graph graph, Signal signal, Operands in, long[] out, int count) {
    this.graph = graph;
    this.signal = signal;
    this.in = in;
    this.out = out;
    this.count = count;
  }

  /** Gives the codes after a change, from those without it, which may be the same array. */
  void change(Change change, long[] unchanged) {
    if (change instanceof Change.Replaced replaced) {
      replaced.op().accept(this);
    } else if (change instanceof Change.Stuck stuck) {
      // A sign bit's weight also covers the bits above it.
      long bits = stuck.weight();
      long level = stuck.set() ? bits : 0;
      for (int i = 0; i < count; i++) {
        out[i] = (unchanged[i] & ~bits) | level;
      }
    } else if (change instanceof Change.Offset offset) {
      long[] source = in.of(offset.source());
      for (int i = 0; i < count; i++) {
        out[i] = unchanged[i] + offset.amounts()[(int) source[i]];
      }
    }
  }

  @Override
  public long[] input(Op.Input op) {
    return out;
  }

  @Override
  public long[] constant(Op.Constant op) {
    Arrays.fill(out, 0, count, op.code());
    return out;
  }

  @Override
  public long[] binary(Op.Binary op) {
    return ColumnArithmetic.apply(op.operator(), in.of(op.a()), in.of(op.b()), out, count);
  }

  @Override
  public long[] shift(Op.Shift op) {
    long[] value = in.of(op.value());
    int bits = op.bits();
    for (int i = 0; i < count; i++) {
      out[i] = value[i] << bits;
    }
    return out;
  }

  @Override
  public long[] slice(Op.Slice op) {
    long[] value = in.of(op.value());
    int lowest = op.lowest();
    long mask = ~(-1L << op.width());
    for (int i = 0; i < count; i++) {
      out[i] = (value[i] >> lowest) & mask;
    }
    return out;
  }

  @Override
  public long[] round(Op.Round op) {
    long[] value = in.of(op.value());
    int dropped = op.dropped();
    long[] biases = Bias.of(op.mode(), dropped);
    long mask = ~(-1L << dropped);
    for (int i = 0; i < count; i++) {
      long floor = value[i] >> dropped;
      long bias = biases[(int) (((floor >> 62) & 2) | (floor & 1))];
      out[i] = floor + (((value[i] & mask) + bias) >> dropped);
    }
    return out;
  }

  @Override
  public long[] fit(Op.Fit op) {
    long[] value = in.of(op.value());
    long min = signal.format().minCode();
    long max = signal.format().maxCode();
    if (op.overflow() == Overflow.WRAP) {
      for (int i = 0; i < count; i++) {
        out[i] = ((value[i] - min) & (max - min)) + min;
      }
    } else {
      for (int i = 0; i < count; i++) {
        out[i] = Math.max(min, Math.min(max, value[i]));
      }
    }
    return out;
  }

  @Override
  public long[] select(Op.Select op) {
    long[] index = in.of(op.index());
    long[][] options = new long[op.options().size()][];
    Arrays.setAll(options, option -> in.of(op.options().get(option)));
    long first = op.first();
    int last = options.length - 1;
    for (int i = 0; i < count; i++) {
      long option = index[i] - first;
      out[i] = options[option < 0 || option > last ? last : (int) option][i];
    }
    return out;
  }

  @Override
  public long[] read(Op.Read op) {
    long[] address = in.of(op.address());
    Memory memory = graph.memory(op.memory());
    int depth = memory.depth();
    for (int i = 0; i < count; i++) {
      long at = address[i];
      out[i] = at >= 0 && at < depth ? memory.code((int) at, op.field()) : 0;
    }
    return out;
  }
}
