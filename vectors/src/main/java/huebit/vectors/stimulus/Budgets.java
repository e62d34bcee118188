package huebit.vectors.stimulus;

import huebit.model.circuit.Circuit;
import huebit.vectors.StimulusOptions.Search;

/** How much work each step of the search may take, in the units of {@code Work}. */
record Budgets(long scale, boolean listable, boolean hasGrid) {
  private static final long MILLION = 1_000_000;
  private static final int THOROUGH = 20;

  /** Up to this many input bits in all, a search may hope to try every pixel. */
  private static final int LISTABLE_BITS = 24;

  static Budgets of(Circuit circuit, Search search) {
    return new Budgets(
        search == Search.THOROUGH ? THOROUGH : 1,
        3 * circuit.chain().input().width() <= LISTABLE_BITS,
        !circuit.graph().grids().isEmpty());
  }

  /** The most pixels aimed at one table in one round. */
  static int targets(Search search) {
    return search == Search.THOROUGH ? 2_200_000 : 300_000;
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

  /** Enough to finish at 8 bits, but for a 3-D table, whose ties run through every box. */
  long boxes() {
    return of(!listable ? 150 : hasGrid ? 500 : 8_000);
  }

  long boxEach() {
    return listable && !hasGrid ? boxes() : boxes() / 16;
  }

  long aimedEntries() {
    return of(700);
  }

  long entryBoxes() {
    return of(listable ? 600 : 10);
  }

  long cover() {
    return of(300);
  }

  private long of(long millions) {
    return scale * millions * MILLION;
  }
}
