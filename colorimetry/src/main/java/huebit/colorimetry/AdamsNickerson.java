package huebit.colorimetry;

/** The Adams-Nickerson difference. Under illuminant C, X over the white's X is 1.01998 X. */
record AdamsNickerson() implements ColorDifference {
  @Override
  public double between(Lab reference, Lab sample) {
    return 40 * chromaticValue(reference).distance(chromaticValue(sample));
  }

  private static Lab chromaticValue(Lab color) {
    Xyz relative = color.toXyz(Xyz.E);
    double vx = MunsellValue.ASTM_D1535.of(relative.x());
    double vy = MunsellValue.ASTM_D1535.of(relative.y());
    double vz = MunsellValue.ASTM_D1535.of(relative.z());
    return new Lab(0.23 * vy, vx - vy, 0.4 * (vz - vy));
  }
}
