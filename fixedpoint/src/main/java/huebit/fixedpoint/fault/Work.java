package huebit.fixedpoint.fault;

/**
 * Counts work, in units of one operation on one pixel: about a nanosecond. Budgets are kept in work
 * and never in time, so that a search ends at the same place on every machine.
 */
public final class Work {
  /** Of one operation on ranges instead of codes. */
  static final int RANGE_STEP = 80;

  /** Of making one candidate pixel. */
  static final int CANDIDATE = 40;

  private static final int PASS_OVERHEAD = 24;

  private long done;

  static long ofPass(int pixels) {
    return (long) pixels + PASS_OVERHEAD;
  }

  public void add(long units) {
    done += units;
  }

  public long done() {
    return done;
  }
}
