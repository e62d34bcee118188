package huebit.calibration.scatter;

/** The offsets from a point whose product with {@code normal} is at least {@code least}. */
@SuppressWarnings("ArrayRecordComponent")
public record HalfSpace(double[] normal, double least) {
  /** Whether any of the box from {@code low} to {@code high} lies inside. */
  boolean meets(double[] origin, double[] low, double[] high) {
    double most = 0;
    for (int k = 0; k < normal.length; k++) {
      most += normal[k] * ((normal[k] > 0 ? high[k] : low[k]) - origin[k]);
    }
    return most >= least;
  }
}
