package huebit.fixedpoint.fault;

import java.util.BitSet;
import java.util.function.Predicate;

/** Looks for witnesses among drawn pixels: for all faults at once, then for each in turn. */
public final class Hunt {
  private static final int DRAWN_AT_ONCE = 4 * Columns.BLOCK;

  private final Findings findings;
  private final FaultSimulator simulator;
  private final Sampler sampler;
  private final Pixels candidates = new Pixels();
  private final Pixels survivors = new Pixels();

  public Hunt(Findings findings, Sampler sampler) {
    this.findings = findings;
    this.simulator = findings.simulator();
    this.sampler = sampler;
  }

  /** Tries the same pixels on every open fault of the logic. */
  public void broadly(long budget) {
    long deadline = simulator.work().done() + budget;
    while (simulator.work().done() < deadline && !findings.open().isEmpty()) {
      simulator.work().add((long) Work.CANDIDATE * DRAWN_AT_ONCE);
      findings.tryLogic(sampler.draw(DRAWN_AT_ONCE), deadline);
    }
  }

  /**
   * Breeds pixels for each open fault of some kinds from its nearest misses. The faults take turns,
   * and the witnesses of each round are tried on all.
   */
  public void oneByOne(Predicate<FaultKind> kinds, long budget) {
    long deadline = simulator.work().done() + budget;
    int[] quarry;
    do {
      quarry =
          findings.open().stream()
              .filter(fault -> kinds.test(simulator.faults().get(fault).kind()))
              .toArray();
      Pixels lucky = new Pixels();
      for (int i = 0; i < quarry.length && simulator.work().done() < deadline; i++) {
        if (chase(quarry[i])) {
          lucky.addAll(findings.nearMisses().of(quarry[i]));
        }
      }
      findings.tryLogic(lucky, deadline);
    } while (quarry.length > 0 && simulator.work().done() < deadline);
  }

  /** One generation. Only the pixels that set the fault off are simulated past its signals. */
  private boolean chase(int fault) {
    Pixels parents = findings.nearMisses().of(fault);
    candidates.clear();
    for (int i = 0; i < Columns.BLOCK; i++) {
      if (parents.size() == 0 || i % 8 == 0) {
        sampler.addFresh(candidates);
      } else {
        sampler.addRelative(parents, candidates);
      }
    }
    simulator.work().add((long) Work.CANDIDATE * Columns.BLOCK);
    survivors.clear();
    simulator.sieve(candidates, simulator.faults().get(fault), survivors);
    BitSet alone = new BitSet();
    alone.set(fault);
    return findings.attempt(survivors, alone, EntryFaults.NONE) > 0;
  }
}
