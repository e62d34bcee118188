package huebit.calibration;

import huebit.calibration.gamut.DeviceSurface;
import huebit.calibration.gamut.Hull;
import huebit.calibration.gamut.Mesh;
import huebit.calibration.gamut.Triangle;
import huebit.calibration.inks.InkRange;
import huebit.colorimetry.Lab;
import huebit.colorimetry.Measurements.Channels;
import huebit.colorimetry.RgbSpace;
import huebit.colorimetry.Xyz;
import huebit.io.BadInputException;
import huebit.io.Internal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The colours that a medium can show, in media-relative CIELAB under D50. Thread-safe. */
public final class Gamut {
  /** The corners of the RGB cube, in the order of {@link #corners}. */
  public enum Corner {
    RED(1, 0, 0),
    YELLOW(1, 1, 0),
    GREEN(0, 1, 0),
    CYAN(0, 1, 1),
    BLUE(0, 0, 1),
    MAGENTA(1, 0, 1),
    WHITE(1, 1, 1),
    BLACK(0, 0, 0);

    private final int red;
    private final int green;
    private final int blue;

    Corner(int red, int green, int blue) {
      this.red = red;
      this.green = green;
      this.blue = blue;
    }

    /** R, G and B, each 0 or 1. */
    public double[] rgb() {
      return new double[] {red, green, blue};
    }

    /** How far a colour lies toward this corner: for a hue, along the cube's diagonal. */
    @Internal
    public double reach(Lab color) {
      if (this == WHITE || this == BLACK) {
        // A tint just outside the cube lies further along the diagonal than white does.
        return -color.distance(new Lab(100 * red, 0, 0));
      }
      // Overshoot only breaks ties: an ink's cyan has a red far below zero, but is no bluer for it.
      double[] rgb =
          Arrays.stream(rgbOf(RgbSpace.SRGB, color))
              .map(v -> Math.max(0, Math.min(1, v)) + 0.001 * v)
              .toArray();
      return (red - 0.5) * rgb[0] + (green - 0.5) * rgb[1] + (blue - 0.5) * rgb[2];
    }
  }

  /** How a device's values and its colours relate; only a press has {@code inks}. */
  private record Drive(
      List<String> channels,
      Function<double[], Lab> color,
      Function<Lab, double[]> values,
      Optional<InkRange> inks) {}

  private final Mesh mesh;
  private final Lab centre;
  private final Predicate<Lab> inside;
  private final Map<Corner, Lab> corners;
  private final @Nullable Drive drive;

  private Gamut(
      Mesh mesh,
      Lab centre,
      Predicate<Lab> inside,
      Map<Corner, Lab> corners,
      @Nullable Drive drive) {
    this.mesh = mesh;
    this.centre = centre;
    this.inside = inside;
    this.corners = corners;
    this.drive = drive;
  }

  /** The gamut of an RGB space, adapted to D50. */
  public static Gamut of(RgbSpace space) {
    Function<double[], Lab> model =
        v -> space.toXyz(v[0], v[1], v[2]).adapt(space.white(), Xyz.D50).toLab(Xyz.D50);
    return new Gamut(
        new Mesh(DeviceSurface.of(model, new double[] {1, 1, 1}, 3)),
        model.apply(new double[] {0.5, 0.5, 0.5}),
        color -> Arrays.stream(rgbOf(space, color)).allMatch(v -> v > -1e-5 && v < 1 + 1e-9),
        eachCorner(corner -> model.apply(corner.rgb())),
        new Drive(
            Channels.RGB.names(),
            model,
            color ->
                Arrays.stream(rgbOf(space, color)).map(v -> Math.max(0, Math.min(1, v))).toArray(),
            Optional.empty()));
  }

  /** The gamut of a measured device, within its ink limits. */
  public static Gamut of(Device device) {
    double[] most = {1, 1, 1, device.options().blackLimit() / 100};
    Mesh mesh =
        new Mesh(
            DeviceSurface.of(
                device::colorOf,
                Arrays.copyOf(most, device.channels().count()),
                device.inkLimit()));
    Map<Corner, Lab> corners = eachCorner(corner -> cornerOf(device, mesh, corner));
    Lab centre =
        cornerOf(device, mesh, Corner.WHITE).toward(cornerOf(device, mesh, Corner.BLACK), 0.5);
    return new Gamut(
        mesh,
        centre,
        color -> mesh.encloses(centre, color),
        corners,
        new Drive(
            device.channels().names(),
            device::colorOf,
            device::valuesOf,
            Optional.of(device.solver().range()).filter(range -> range.channels() == 4)));
  }

  /**
   * The convex hull of some colours, for a medium of which nothing else is known. Its corners are
   * the colours nearest to white and black, and furthest toward the other corners of the sRGB cube.
   *
   * @throws BadInputException if the colours lie in one plane, or one lies past 400 on some axis
   */
  public static Gamut around(List<Lab> colors) {
    colors.forEach(Gamut::requireColor);
    List<Triangle> hull = colors.isEmpty() ? List.of() : Hull.of(colors);
    if (hull.isEmpty()) {
      throw new BadInputException("the colours lie in one plane, so they span no gamut");
    }
    List<Lab> vertices =
        hull.stream().flatMap(t -> Stream.of(t.p(), t.q(), t.r())).distinct().toList();
    Lab mean = vertices.get(0);
    for (int i = 1; i < vertices.size(); i++) {
      mean = mean.toward(vertices.get(i), 1.0 / (i + 1));
    }
    Lab centre = mean;
    Mesh mesh = new Mesh(hull);
    return new Gamut(
        mesh,
        centre,
        color -> mesh.encloses(centre, color),
        eachCorner(corner -> Collections.max(colors, Comparator.comparingDouble(corner::reach))),
        null);
  }

  /** Whether the medium can show this colour. */
  public boolean contains(Lab color) {
    return inside.test(color);
  }

  /** The colour itself if the gamut holds it, else the gamut's nearest in CIELAB. */
  public Lab nearest(Lab color) {
    return contains(color) ? color : mesh.nearest(color, centre);
  }

  /** The colour of each {@link Corner}, in that order. */
  public List<Lab> corners() {
    return List.copyOf(corners.values());
  }

  /** The colour of one corner. */
  public Lab corner(Corner corner) {
    return Objects.requireNonNull(corners.get(corner));
  }

  /** The names of the device's channels; none for a gamut made {@link #around} colours. */
  public List<String> channels() {
    return drive == null ? List.of() : drive.channels();
  }

  /** The colour of one value from 0 to 1 for each of the {@link #channels}. */
  public Lab colorOf(double... values) {
    return drive().color().apply(values);
  }

  /** The device values, from 0 to 1, for a colour of the gamut. */
  public double[] valuesOf(Lab color) {
    return drive().values().apply(color);
  }

  /** The inks that a press allows. */
  Optional<InkRange> inks() {
    return drive == null ? Optional.empty() : drive.inks();
  }

  static Lab requireColor(Lab color) {
    if (!Arrays.stream(color.toArray()).allMatch(v -> Math.abs(v) <= Hull.MAX_COORDINATE)) {
      throw new BadInputException(
          "this is no colour: L*, a* and b* must lie within +-" + Hull.MAX_COORDINATE);
    }
    return color;
  }

  private static Lab cornerOf(Device device, Mesh mesh, Corner corner) {
    if (device.channels() == Channels.RGB) {
      return device.colorOf(corner.rgb());
    }
    double[] inks = Arrays.stream(corner.rgb()).map(v -> 1 - v).toArray();
    double thinning = Math.max(1, Arrays.stream(inks).sum() / device.inkLimit());
    double[] values = Arrays.stream(inks).map(v -> v / thinning).toArray();
    Lab overprint = device.colorOf(Arrays.copyOf(values, device.channels().count()));
    return corner == Corner.BLACK ? mesh.nearest(new Lab(0, 0, 0), overprint) : overprint;
  }

  private static Map<Corner, Lab> eachCorner(Function<Corner, Lab> color) {
    Map<Corner, Lab> corners = new EnumMap<>(Corner.class);
    Arrays.stream(Corner.values()).forEach(corner -> corners.put(corner, color.apply(corner)));
    return corners;
  }

  private static double[] rgbOf(RgbSpace space, Lab color) {
    return space.fromXyz(color.toXyz(Xyz.D50).adapt(Xyz.D50, space.white()));
  }

  private Drive drive() {
    if (drive == null) {
      throw new BadInputException("a gamut known only by its colours has no device values");
    }
    return drive;
  }
}
