package huebit.fixedpoint.fault;

import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Searches the whole input cube by halving it. A fault leaves a box as soon as a range argument
 * clears it there, and the smallest boxes are simulated pixel by pixel. A fault that comes through
 * every box unseen is undetectable; one whose work runs out first stays open.
 */
public final class BoxSearch {
  private final Findings findings;
  private final List<Fault> faults;
  private final Work work;
  private final RangeProof proof;
  private final Box whole;
  private final Pixels pixels = new Pixels();

  public BoxSearch(Findings findings) {
    this.findings = findings;
    faults = findings.simulator().faults();
    work = findings.simulator().work();
    proof = new RangeProof(findings.simulator().graph(), work);
    whole = Box.of(findings.simulator().graph());
  }

  /** Tries the range argument on the whole cube only. */
  public void proveAtOnce() {
    BitSet doubtful = findings.open();
    proof.clearHidden(whole, faults, doubtful);
    findings.proveAllBut(doubtful);
  }

  /** Settles faults of the logic, with at most so much work for each and for all. */
  public void settleLogic(long allowance, long budget) {
    Logic search = new Logic(allowance, work.done() + budget);
    search.visit(whole, findings.open());
    findings.proveAllBut(search.doubtful);
  }

  /** Settles faults of table entries, which leave a box that does not read them. */
  public void settleEntries(long budget) {
    Entries search = new Entries(work.done() + budget);
    search.visit(whole);
    findings.proveEntriesBut(search.doubtful);
  }

  private final class Logic {
    private final long allowance;
    private final long deadline;
    private final long[] spent = new long[faults.size()];
    private final BitSet doubtful = new BitSet();

    Logic(long allowance, long deadline) {
      this.allowance = allowance;
      this.deadline = deadline;
    }

    void visit(Box box, BitSet inherited) {
      int[] members = inherited.stream().filter(this::goesOn).toArray();
      if (members.length == 0) {
        return;
      }
      long before = work.done();
      BitSet live = new BitSet();
      Arrays.stream(members).forEach(live::set);
      proof.clearHidden(box, faults, live);
      boolean small = box.volume() <= Columns.BLOCK;
      if (small && !live.isEmpty()) {
        box.fill(pixels);
        findings.attempt(pixels, live, EntryFaults.NONE);
      }
      for (int fault : members) {
        spent[fault] += (work.done() - before) / members.length;
      }
      if (!small && !live.isEmpty()) {
        box.parts().forEach(part -> visit(part, live));
      }
    }

    private boolean goesOn(int fault) {
      if (spent[fault] > allowance || work.done() > deadline) {
        doubtful.set(fault);
      }
      return findings.isOpen(fault) && !doubtful.get(fault);
    }
  }

  private final class Entries {
    private final long deadline;
    private final List<EntryFaults.Column> columns = findings.openEntries().columns();
    private final BitSet[] doubtful = new BitSet[columns.size()];

    Entries(long deadline) {
      this.deadline = deadline;
      Arrays.setAll(doubtful, column -> new BitSet());
    }

    void visit(Box box) {
      proof.cover(box);
      boolean spent = work.done() > deadline;
      boolean live = false;
      for (int column = 0; column < columns.size() && !live; column++) {
        for (Signal port : columns.get(column).ports()) {
          Span address = proof.sound(((Op.Read) port.op()).address());
          if (spent) {
            doubtful[column].set((int) address.min(), (int) address.max() + 1);
          } else {
            live = live || anyOpen(columns.get(column).masks(), address);
          }
        }
      }
      if (live && box.volume() <= Columns.BLOCK) {
        box.fill(pixels);
        findings.attempt(pixels, new BitSet(), findings.openEntries());
      } else if (live) {
        box.parts().forEach(this::visit);
      }
    }

    private boolean anyOpen(long[] masks, Span address) {
      int at = (int) address.min();
      while (at <= address.max() && masks[at] == 0) {
        at++;
      }
      work.add(at - address.min());
      return at <= address.max();
    }
  }
}
