package huebit.fixedpoint.fault;

import java.util.BitSet;

/** How far a search has come: each fault is open, has a witness, or is proven undetectable. */
public final class Findings {
  private final FaultSimulator simulator;
  private final BitSet open;
  private final BitSet undetectable = new BitSet();
  private final EntryFaults openEntries;
  private final Pixels logicWitnesses = new Pixels();
  private final Pixels entryWitnesses = new Pixels();
  private final NearMisses nearMisses;
  private final EntryFaults undetectableEntries;

  public Findings(FaultSimulator simulator) {
    this.simulator = simulator;
    open = simulator.all();
    openEntries = EntryFaults.of(simulator.graph());
    undetectableEntries = openEntries.cleared();
    nearMisses = new NearMisses(simulator.faults().size());
  }

  public FaultSimulator simulator() {
    return simulator;
  }

  /** A copy. */
  public BitSet open() {
    return (BitSet) open.clone();
  }

  /** A copy. */
  public BitSet undetectable() {
    return (BitSet) undetectable.clone();
  }

  /** The faults of the logic that have a witness. */
  public BitSet shown() {
    BitSet shown = simulator.all();
    shown.andNot(open);
    shown.andNot(undetectable);
    return shown;
  }

  /** Not a copy: it shrinks as the search goes on. */
  public EntryFaults openEntries() {
    return openEntries;
  }

  /** Not a copy: a proof moves faults here from the open ones. */
  public EntryFaults undetectableEntries() {
    return undetectableEntries;
  }

  /** In the order found, so the later ones show the harder faults. */
  public Pixels logicWitnesses() {
    return logicWitnesses.distinct();
  }

  public Pixels entryWitnesses() {
    return entryWitnesses.distinct();
  }

  /** Tries pixels on all the open faults of the logic, until the work done passes a deadline. */
  public void tryLogic(Pixels pixels, long deadline) {
    attempt(pixels, open(), EntryFaults.NONE, deadline);
  }

  /** The same for the open faults of tables. Returns how many the pixels show. */
  public long tryEntries(Pixels pixels, long deadline) {
    return attempt(pixels, new BitSet(), openEntries, deadline);
  }

  /**
   * Tries all the pixels on some open faults, takes those shown out of the sets, and counts them.
   */
  long attempt(Pixels pixels, BitSet logic, EntryFaults entries) {
    return attempt(pixels, logic, entries, Long.MAX_VALUE);
  }

  private long attempt(Pixels pixels, BitSet logic, EntryFaults entries, long deadline) {
    long[] count = {0};
    BitSet forLogic = new BitSet();
    BitSet forEntries = new BitSet();
    simulator.grade(
        pixels,
        logic,
        entries,
        new FaultSimulator.Listener() {
          @Override
          public void caught(int fault, int pixel) {
            count[0]++;
            if (fault == FaultSimulator.ENTRY) {
              forEntries.set(pixel);
            } else {
              open.clear(fault);
              forLogic.set(pixel);
            }
          }

          @Override
          public void missed(int fault, int pixel, int reach) {
            nearMisses.offer(fault, pixels, pixel, reach);
          }
        },
        deadline);
    forLogic.stream().forEach(pixel -> logicWitnesses.add(pixels, pixel));
    forEntries.stream().forEach(pixel -> entryWitnesses.add(pixels, pixel));
    return count[0];
  }

  boolean isOpen(int fault) {
    return open.get(fault);
  }

  NearMisses nearMisses() {
    return nearMisses;
  }

  /** Records as undetectable every open fault but these. */
  void proveAllBut(BitSet doubtful) {
    BitSet proven = open();
    proven.andNot(doubtful);
    undetectable.or(proven);
    open.andNot(proven);
  }

  /** Records as undetectable the open faults of every word but these, given for each column. */
  void proveEntriesBut(BitSet[] doubtful) {
    for (int column = 0; column < doubtful.length; column++) {
      for (int address = 0; address < openEntries.columns().get(column).masks().length; address++) {
        if (!doubtful[column].get(address)) {
          proveWord(column, address);
        }
      }
    }
  }

  /** Records as undetectable the faults of one word in a column of {@link #openEntries}. */
  public void proveWord(EntryFaults.Column column, int address) {
    proveWord(openEntries.columns().indexOf(column), address);
  }

  private void proveWord(int column, int address) {
    long[] left = openEntries.columns().get(column).masks();
    undetectableEntries.columns().get(column).masks()[address] |= left[address];
    left[address] = 0;
  }
}
