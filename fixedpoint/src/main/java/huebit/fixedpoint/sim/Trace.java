package huebit.fixedpoint.sim;

import huebit.fixedpoint.Fixed;
import huebit.fixedpoint.graph.Block;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The code of every signal of a graph for one pixel. */
public final class Trace {
  private final Graph graph;
  private final long[] codes;

  Trace(Graph graph, long[] codes) {
    this.graph = graph;
    this.codes = codes;
  }

  public long code(Signal signal) {
    return codes[signal.id()];
  }

  /**
   * The code of a named signal.
   *
   * @throws java.util.NoSuchElementException if the graph has none of that name
   */
  public long code(String name) {
    return code(graph.signal(name).orElseThrow());
  }

  public long[] outputs() {
    return graph.outputs().stream().mapToLong(this::code).toArray();
  }

  /** Whether any resize had to saturate or wrap. */
  public boolean overflowed() {
    return graph.signals().stream().anyMatch(this::overflowed);
  }

  /** Whether this signal is a resize that had to saturate or wrap. */
  public boolean overflowed(Signal signal) {
    return signal.op() instanceof Op.Fit fit && code(fit.value()) != code(signal);
  }

  /** The named signals that depend on the pixel. */
  public List<Signal> shown() {
    boolean[] varies = new boolean[codes.length];
    for (Signal signal : graph.signals()) {
      varies[signal.id()] =
          signal.op() instanceof Op.Input
              || signal.op().operands().stream().anyMatch(s -> varies[s.id()]);
    }
    return graph.signals().stream()
        .filter(signal -> signal.isNamed() && varies[signal.id()])
        .toList();
  }

  /** The codes of those signals, less the inputs, by block and name. */
  public Map<String, Map<String, Long>> byBlock() {
    Map<String, Map<String, Long>> blocks = new LinkedHashMap<>();
    for (Signal signal : shown()) {
      if (!(signal.op() instanceof Op.Input)) {
        blocks
            .computeIfAbsent(signal.block().name(), name -> new LinkedHashMap<>())
            .put(signal.name(), code(signal));
      }
    }
    return blocks;
  }

  /** For people: each block's name, then its signals with format, code and value. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    Block block = null;
    for (Signal signal : shown()) {
      if (!signal.block().equals(block)) {
        block = signal.block();
        lines.add(block.name());
      }
      String value = Fixed.ofCode(code(signal), signal.format()).value().toPlainString();
      lines.add(
          String.format(
                  Locale.ROOT, "  %-26s %-8s %12d", signal.name(), signal.format(), code(signal))
              + (signal.format().fractionBits() == 0 ? "" : "  = " + value)
              + (overflowed(signal) ? "  (overflow)" : ""));
    }
    return lines;
  }
}
