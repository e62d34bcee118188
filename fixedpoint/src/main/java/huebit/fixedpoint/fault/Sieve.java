package huebit.fixedpoint.fault;

import huebit.fixedpoint.graph.Graph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Settles faults by running the sound circuit on every input in the batch simulator. A fault is
 * simulated only on the few pixels that fit its {@link Clue}s, and is undetectable if none of them
 * shows it. This decides what ranges cannot, such as a tie that no sum happens to reach.
 */
public final class Sieve {
  /** A fault may run this share of its allowance ahead of the sweep. */
  private static final int HEAD_START = 16;

  /** The batch simulator does about so many operations in one unit of work. */
  private static final int BATCH_SPEED = 8;

  private final Findings findings;
  private final Graph graph;
  private final Work work;

  public Sieve(Findings findings) {
    this.findings = findings;
    graph = findings.simulator().graph();
    work = findings.simulator().work();
  }

  /** Spends at most so much on each fault and on all, and nothing if that cannot cover the cube. */
  public void settleLogic(long allowance, long budget) {
    Box whole = Box.of(graph);
    if (whole.volume() > budget / (1 + graph.signals().size() / BATCH_SPEED)) {
      return;
    }
    List<Suspect> suspects = suspects(whole);
    if (suspects.isEmpty()) {
      return;
    }
    Scan scan = new Scan(graph, suspects.stream().flatMap(s -> s.clues.stream()).toList(), work);
    long deadline = work.done() + budget;
    for (long done = 0; done < scan.blocks() && !suspects.isEmpty(); done++) {
      if (work.done() > deadline) {
        return;
      }
      scan.load(done);
      work.add((long) scan.size() * graph.signals().size() / BATCH_SPEED);
      long due = allowance / HEAD_START + allowance / scan.blocks() * (done + 1);
      suspects.forEach(suspect -> suspect.sift(scan));
      suspects.removeIf(suspect -> !findings.isOpen(suspect.fault) || suspect.spent > due);
    }
    BitSet doubtful = findings.open();
    for (Suspect suspect : suspects) {
      suspect.simulate();
      doubtful.clear(suspect.fault);
    }
    findings.proveAllBut(doubtful);
  }

  private List<Suspect> suspects(Box whole) {
    RangeProof proof = new RangeProof(graph, work);
    proof.cover(whole);
    List<Suspect> suspects = new ArrayList<>();
    for (int fault : findings.open().stream().toArray()) {
      List<Clue> clues = Clue.of(findings.simulator().faults().get(fault), proof);
      if (!clues.isEmpty()) {
        suspects.add(new Suspect(fault, clues));
      }
    }
    return suspects;
  }

  /** An open fault, and the pixels that fit its clues and are yet to be simulated. */
  private final class Suspect {
    private final int fault;
    private final List<Clue> clues;
    private final Pixels waiting = new Pixels();
    private long spent;

    Suspect(int fault, List<Clue> clues) {
      this.fault = fault;
      this.clues = clues;
    }

    void sift(Scan scan) {
      long before = work.done();
      scan.collect(clues, waiting);
      if (waiting.size() >= Columns.BLOCK) {
        simulate();
      }
      spent += work.done() - before;
    }

    void simulate() {
      BitSet alone = new BitSet();
      alone.set(fault);
      findings.attempt(waiting, alone, EntryFaults.NONE);
      waiting.clear();
    }
  }
}
