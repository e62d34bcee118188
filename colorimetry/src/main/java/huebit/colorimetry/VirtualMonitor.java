package huebit.colorimetry;

import huebit.io.BadInputException;

/**
 * The RGB space on which the XYZ to CMYK converter lays its table: a monitor whose primaries have
 * been pushed outward in CIELAB.
 */
public final class VirtualMonitor {
  /** The white of the standard monitor, close to D50. */
  public static final Xyz WHITE = new Xyz(0.96389, 1, 0.824985);

  /** The usual factor on a* and b*. */
  public static final double DEFAULT_CHROMA_SCALE = 1.05;

  private final RgbSpace space;

  private VirtualMonitor(RgbSpace space) {
    this.space = space;
  }

  /**
   * From the Rec. 709 primaries and {@link #WHITE}.
   *
   * @throws BadInputException unless the scale is from 0.5 to 2
   */
  public static VirtualMonitor of(double chromaScale) {
    return of(RgbSpace.rec709(WHITE), chromaScale);
  }

  /**
   * From the primaries and white of {@code base}: each primary keeps its L* and has a* and b*
   * scaled, and the three are then rescaled to sum to the white.
   *
   * @throws BadInputException unless the scale is from 0.5 to 2
   */
  public static VirtualMonitor of(RgbSpace base, double chromaScale) {
    if (!(chromaScale >= 0.5 && chromaScale <= 2)) {
      throw new BadInputException("chroma scale " + chromaScale + " is outside 0.5 to 2");
    }
    Xyz white = base.white();
    return new VirtualMonitor(
        RgbSpace.of(
            widen(base.linearToXyz(1, 0, 0), white, chromaScale),
            widen(base.linearToXyz(0, 1, 0), white, chromaScale),
            widen(base.linearToXyz(0, 0, 1), white, chromaScale),
            white));
  }

  /** The monitor as a linear RGB space. */
  public RgbSpace space() {
    return space;
  }

  /** A copy of the matrix from linear RGB to XYZ, by rows. */
  public double[][] rgbToXyz() {
    return space.rgbToXyz();
  }

  /** A copy of the matrix from XYZ to linear RGB, by rows. */
  public double[][] xyzToRgb() {
    return space.xyzToRgb();
  }

  /** The colour of (1, 1, 1). */
  public Xyz white() {
    return space.white();
  }

  private static Xyz widen(Xyz primary, Xyz white, double scale) {
    Lab lab = primary.toLab(white);
    return new Lab(lab.l(), lab.a() * scale, lab.b() * scale).toXyz(white);
  }
}
