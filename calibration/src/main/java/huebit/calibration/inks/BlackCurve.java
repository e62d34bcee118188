package huebit.calibration.inks;

/**
 * Black generation. Most colours can be printed with a range of black, and the top of that range is
 * their grey component: for a neutral, the black that prints it alone.
 *
 * @param start the grey component, from 0 to 1, at which black begins
 * @param shape the exponent of its rise from there
 */
public record BlackCurve(double start, double shape) {
  // Solid black alone is not the darkest print. If the curve ended there, the coloured inks would
  // sag on the way to it and then have to shoot up.
  private static final double END = 1.15;

  /** The black for a colour that can be printed with any from {@code least} to {@code most}. */
  double black(double least, double most, double blackLimit) {
    if (most <= 0 || most <= start * blackLimit) {
      return least;
    }
    double grey = most / blackLimit;
    double share = StrictMath.pow((grey - start) / (END - start), shape) / grey;
    return least + Math.min(1, share) * (most - least);
  }
}
