package huebit.fixedpoint.fault;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Signal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Looks for pixels that show defects which the fault list leaves out: a bit that is stuck for one
 * of its users only, and a bridge between two bits of a word. It proves nothing.
 */
public final class PinHunt {
  private static final int DRAWN_AT_ONCE = 4 * Columns.BLOCK;

  /** The hunt ends after this many rounds in a row that show nothing new. */
  private static final int IDLE_ROUNDS = 24;

  private PinHunt() {}

  /** A small set of pixels that show defects which the given ones do not, the rarest first. */
  public static Pixels beyond(Pixels given, Findings findings, Dice dice, long budget) {
    Graph graph = findings.simulator().graph();
    Work work = findings.simulator().work();
    long deadline = work.done() + budget;
    List<Pin> pins = observable(findings);
    PinSimulator hunter = new PinSimulator(graph, pins, work);
    Pixels seeds = hunter.grade(given, deadline);
    Pixels found = new Pixels();
    long rounds = seeds.size() == 0 ? 0 : 1 + Box.of(graph).volume() / DRAWN_AT_ONCE;
    for (int idle = 0; rounds > 0 && idle < IDLE_ROUNDS && work.done() < deadline; rounds--) {
      work.add((long) Work.CANDIDATE * DRAWN_AT_ONCE);
      Pixels useful = hunter.grade(new Sampler(graph, seeds, dice).draw(DRAWN_AT_ONCE), deadline);
      idle = useful.size() == 0 ? idle + 1 : 0;
      found.addAll(useful);
      seeds.addAll(useful);
    }
    if (found.size() == 0) {
      return found;
    }
    // The later finds show most of what the earlier ones do.
    PinSimulator thinner = new PinSimulator(graph, pins, work);
    thinner.grade(given, Long.MAX_VALUE);
    return thinner.grade(found.reversed(), work.done() + budget);
  }

  /** Leaves out the signals of which no stuck bit has shown, such as those of an unused slot. */
  private static List<Pin> observable(Findings findings) {
    Set<Signal> shown =
        findings.shown().stream()
            .mapToObj(findings.simulator().faults()::get)
            .filter(fault -> fault.kind() == FaultKind.STUCK_BIT)
            .map(fault -> fault.sites().get(0))
            .collect(Collectors.toSet());
    return Pin.of(findings.simulator().graph()).stream()
        .filter(pin -> shown.contains(pin.signal()))
        .toList();
  }
}
