package huebit.fixedpoint.sim;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Memory;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * Runs a graph one pixel at a time. It is the plain definition of each operation, to which every
 * other back end is held. Safe to share between threads.
 */
public final class Interpreter {
  private final Graph graph;
  private final List<ToLongFunction<long[]>> steps;

  public Interpreter(Graph graph) {
    this(graph, memory -> memory::code);
  }

  /**
   * Reads each memory through {@code contents}, so that a search can vary a word without a copy.
   */
  public Interpreter(Graph graph, Function<Memory, Memory.Contents> contents) {
    this.graph = graph;
    this.steps =
        graph.signals().stream().map(s -> s.op().accept(new Step(graph, contents, s))).toList();
  }

  /**
   * Every signal's code for one pixel.
   *
   * @throws IllegalArgumentException if a code is missing or outside its input's format
   */
  public Trace trace(long... pixel) {
    if (pixel.length != graph.inputs().size()) {
      throw new IllegalArgumentException(
          graph.inputs().size() + " codes are due, not " + pixel.length);
    }
    long[] codes = new long[steps.size()];
    for (int channel = 0; channel < pixel.length; channel++) {
      Signal input = graph.inputs().get(channel);
      if (!input.range().contains(pixel[channel])) {
        throw new IllegalArgumentException(
            pixel[channel] + " is outside " + input.format().withWidth());
      }
      codes[input.id()] = pixel[channel];
    }
    for (int id = 0; id < codes.length; id++) {
      codes[id] = steps.get(id).applyAsLong(codes);
    }
    return new Trace(graph, codes);
  }

  /** The output codes for one pixel. */
  public long[] run(long... pixel) {
    return trace(pixel).outputs();
  }

  /** One signal's code, from the codes of all the signals by id. */
  private record Step(Graph graph, Function<Memory, Memory.Contents> contents, Signal signal)
      implements Op.Visitor<ToLongFunction<long[]>> {
    @Override
    public ToLongFunction<long[]> input(Op.Input op) {
      return codes -> codes[signal.id()];
    }

    @Override
    public ToLongFunction<long[]> constant(Op.Constant op) {
      return codes -> op.code();
    }

    @Override
    public ToLongFunction<long[]> binary(Op.Binary op) {
      return codes -> op.operator().apply(codes[op.a().id()], codes[op.b().id()]);
    }

    @Override
    public ToLongFunction<long[]> shift(Op.Shift op) {
      return codes -> codes[op.value().id()] << op.bits();
    }

    @Override
    public ToLongFunction<long[]> slice(Op.Slice op) {
      return codes -> codes[op.value().id()] >> op.lowest() & ~(-1L << op.width());
    }

    @Override
    public ToLongFunction<long[]> round(Op.Round op) {
      return codes -> op.mode().apply(codes[op.value().id()], op.dropped());
    }

    @Override
    public ToLongFunction<long[]> fit(Op.Fit op) {
      Format format = signal.format();
      return codes -> op.overflow().apply(codes[op.value().id()], format);
    }

    @Override
    public ToLongFunction<long[]> select(Op.Select op) {
      return codes -> codes[op.options().get(op.picked(codes[op.index().id()])).id()];
    }

    @Override
    public ToLongFunction<long[]> read(Op.Read op) {
      Memory.Contents memory = contents.apply(graph.memory(op.memory()));
      return codes -> memory.code((int) codes[op.address().id()], op.field());
    }
  }
}
