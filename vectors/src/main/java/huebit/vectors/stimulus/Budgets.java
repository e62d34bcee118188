package huebit.vectors.stimulus;

import huebit.model.circuit.Circuit;
import huebit.vectors.StimulusOptions.Search;

/** How much work each step of the search may take, in the units of {@code Work}. */
record Budgets(long scale, boolean listable, boolean boxesFinish) {
  private static final long MILLION = 1_000_000;
  private static final int THOROUGH = 20;

  /** Up to this many input bits in all, a search may hope to try every pixel. */
  private static final int LISTABLE_BITS = 24;

  /** The same for a 3-D table, whose ties run through every box. */
  private static final int LISTABLE_GRID_BITS = 18;

  static Budgets of(Circuit circuit, Search search) {
    int bits = 3 * circuit.chain().input().width();
    boolean hasGrid = !circuit.graph().grids().isEmpty();
    return new Budgets(
        search == Search.THOROUGH ? THOROUGH : 1,
        bits <= LISTABLE_BITS,
        bits <= (hasGrid ? LISTABLE_GRID_BITS : LISTABLE_BITS));
  }

  /** The most pixels aimed at one table in one round. */
  static int targets(Search search) {
    return search == Search.THOROUGH ? 2_200_000 : 300_000;
  }

  /** A step that normally runs to its end stops here, which takes a very long or large design. */
  static long ceiling(Search search) {
    return (search == Search.THOROUGH ? THOROUGH : 1) * 3_000L * MILLION;
  }

  /** For trying on the logic some pixels that are at hand. */
  long trial() {
    return of(500);
  }

  long broad() {
    return of(listable ? 30 : 150);
  }

  long quickProofEach() {
    return of(1) / 4;
  }

  long quickProofs() {
    return of(150);
  }

  long designHunt() {
    return of(listable ? 30 : 300);
  }

  long hunt() {
    return of(listable ? 50 : 300);
  }

  /** Enough for 8 bits a channel, and for 10 in a thorough search. */
  long sieve() {
    return of(4_000);
  }

  long sieveEach() {
    return sieve() / 8;
  }

  long boxes() {
    return of(boxesFinish ? 8_000 : listable ? 500 : 150);
  }

  long boxEach() {
    return boxesFinish ? boxes() : boxes() / 16;
  }

  long aimedEntries() {
    return of(700);
  }

  /** In codes, not in work. */
  int fringeCodes() {
    return (int) scale * 300_000;
  }

  long entryBoxes() {
    return of(listable ? 600 : 10);
  }

  long cover() {
    return of(300);
  }

  long pins() {
    return of(300);
  }

  private long of(long millions) {
    return scale * millions * MILLION;
  }
}
