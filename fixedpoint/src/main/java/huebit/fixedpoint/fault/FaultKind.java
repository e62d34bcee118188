package huebit.fixedpoint.fault;

/** The ways in which a circuit is taken to go wrong. */
public enum FaultKind {
  STUCK_BIT("signal bit stuck"),
  COEFFICIENT_LSB("coefficient off by one"),
  COEFFICIENT_BIT("coefficient bit flipped"),
  ENTRY_LSB("table entry off by one"),
  ENTRY_BIT("table entry bit flipped"),
  ROUNDING("another rounding mode"),
  OVERFLOW("wrap and saturate swapped"),
  MIN_MAX("min and max swapped"),
  COMPARISON("< and <= swapped");

  private final String label;

  FaultKind(String label) {
    this.label = label;
  }

  /**
   * Whether the faulty circuit is another valid design, with signals as wide as that needs. After
   * any other fault, each signal keeps its width and wraps.
   */
  public boolean isAnotherDesign() {
    return this == COEFFICIENT_LSB
        || this == COEFFICIENT_BIT
        || this == ROUNDING
        || this == OVERFLOW;
  }

  @Override
  public String toString() {
    return label;
  }
}
