package huebit.explore.sweep;

import huebit.explore.SweepResult.Overflows;
import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Range;
import huebit.fixedpoint.sim.Monitor;
import huebit.fixedpoint.sim.Monitor.Watch;
import huebit.fixedpoint.sim.Simulator;
import huebit.model.circuit.Circuit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The bits of the word that the simulator gives with each pixel, and their counters. */
final class Alarms {
  /** The first bits tell that an output channel saturates. */
  private static final int MAX_CHANNELS = 8;

  private static final int SATURATED_INSIDE = MAX_CHANNELS;
  private static final int WRAPPED = MAX_CHANNELS + 1;

  /** As a bit, a signal has left the range known for it; as a counter, any channel saturates. */
  private static final int LAST = MAX_CHANNELS + 2;

  static final int COUNTERS = LAST + 1;

  private Alarms() {}

  /** The named signals that depend on the pixel, as a trace shows them. */
  static List<Signal> watched(Circuit circuit) {
    return circuit.interpreter().trace(0, 0, 0).shown();
  }

  static Simulator simulator(Graph graph, List<Signal> signals, List<Range> known) {
    List<List<Watch>> alarms = new ArrayList<>();
    List<Signal> inside = new ArrayList<>(resizes(graph, Overflow.SATURATE));
    List<Signal> saturating = List.copyOf(inside);
    for (int channel = 0; channel < MAX_CHANNELS; channel++) {
      List<Signal> last =
          channel < graph.outputs().size()
              ? lastResize(graph.outputs().get(channel)).filter(saturating::contains).stream()
                  .toList()
              : List.of();
      inside.removeAll(last);
      alarms.add(overflows(last));
    }
    alarms.add(overflows(inside));
    alarms.add(overflows(resizes(graph, Overflow.WRAP)));
    alarms.add(
        IntStream.range(0, signals.size())
            .mapToObj(i -> new Watch(signals.get(i), known.get(i)))
            .toList());
    return Monitor.of(graph, alarms);
  }

  static boolean mayWrap(Graph graph) {
    return resizes(graph, Overflow.WRAP).stream()
        .anyMatch(fit -> !Range.of(fit.format()).contains(fit.op().operands().get(0).range()));
  }

  static boolean leavesKnownRange(int word) {
    return (word & 1 << LAST) != 0;
  }

  /** Counts so many pixels with one word. */
  static void count(int word, int pixels, long[] counters) {
    for (int bit = 0; bit < LAST; bit++) {
      counters[bit] += (word >> bit & 1) * (long) pixels;
    }
    counters[LAST] += (word & ~(-1 << MAX_CHANNELS)) == 0 ? 0 : pixels;
  }

  static Overflows result(List<Long> counters, int channels) {
    return new Overflows(
        counters.get(LAST),
        List.copyOf(counters.subList(0, channels)),
        counters.get(SATURATED_INSIDE),
        counters.get(WRAPPED));
  }

  private static List<Watch> overflows(List<Signal> resizes) {
    return resizes.stream().map(Watch::overflowOf).toList();
  }

  private static List<Signal> resizes(Graph graph, Overflow overflow) {
    return graph.signals().stream()
        .filter(signal -> signal.op() instanceof Op.Fit fit && fit.overflow() == overflow)
        .toList();
  }

  /** The resize that a signal follows from alone, such as through a complement or a curve. */
  private static Optional<Signal> lastResize(Signal signal) {
    if (signal.op() instanceof Op.Fit) {
      return Optional.of(signal);
    }
    List<Signal> sources =
        signal.op().operands().stream().filter(s -> !(s.op() instanceof Op.Constant)).toList();
    return sources.size() == 1 ? lastResize(sources.get(0)) : Optional.empty();
  }
}
