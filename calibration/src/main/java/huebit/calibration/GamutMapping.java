package huebit.calibration;

import huebit.calibration.category.Categories;
import huebit.calibration.category.Steps;
import huebit.calibration.category.SurfacePoints;
import huebit.calibration.category.Vocabulary;
import huebit.calibration.gamut.Baking;
import huebit.calibration.gamut.Hull;
import huebit.calibration.inks.InkCodes;
import huebit.calibration.naming.NamingReader;
import huebit.colorimetry.Lab;
import huebit.colorimetry.Xyz;
import huebit.colorimetry.notation.ColorRows;
import huebit.io.BadInputException;
import huebit.io.Progress;
import huebit.io.text.Rows;
import huebit.model.Design;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Maps one medium's colours into another's gamut so that they keep their names. Colours are
 * media-relative CIELAB under D50. Thread-safe.
 */
public final class GamutMapping {
  /** A category and its centroid on either side. */
  public record Category(String name, ColorPair centroids) {}

  // Named colours sample a gamut, so their hull may fall this far short of it without harm.
  private static final double SAMPLING = 5;

  private final Set<String> warnings = new LinkedHashSet<>();
  private final Gamut source;
  private final Gamut destination;
  private final List<Category> categories;
  private final List<ColorPair> surface;
  private final UnaryOperator<Lab> unclipped;

  private GamutMapping(
      NamingTable sourceNames,
      @Nullable Gamut sourceGamut,
      @Nullable NamingTable destinationNames,
      Gamut destination,
      MappingOptions options) {
    this.destination = destination;
    NamingTable names = destinationNames != null ? destinationNames : derive(sourceNames);
    Vocabulary vocabulary =
        Vocabulary.of(options.categories(), sourceNames)
            .sharedBy(sourceNames, names, warnings::add);
    Categories from = new Categories(sourceNames, vocabulary, warnings::add);
    Categories to = new Categories(names, vocabulary, warnings::add);
    List<ColorPair> centroids = pairs(from.distinctCentroids(), to.centroids());
    categories =
        IntStream.range(0, centroids.size())
            .mapToObj(i -> new Category(vocabulary.categories().get(i), centroids.get(i)))
            .toList();
    source = sourceGamut != null ? sourceGamut : sourceHull(sourceNames, options.surface());
    SurfacePoints points =
        options.surface().isEmpty()
            ? SurfacePoints.ofCorners(source, from, destination, to)
            : SurfacePoints.matched(reachable(options.surface()));
    surface = points.all();
    Steps steps = new Steps(from, to, centroids, surface, !options.undivided());
    unclipped =
        switch (options.method()) {
          case CLIP -> UnaryOperator.identity();
          case PATENT -> steps::patent;
          // Votes cut off at the gamut's edge would misplace the borders there, so derived names
          // are judged by all of the source's.
          case KEEP_NAMES ->
              steps.keepingNames(
                  from.keeperInto(destinationNames == null ? from : to, destination),
                  source,
                  points.held());
        };
  }

  /**
   * Fits a mapping. The destination needs its names, its gamut, or both.
   *
   * @param sourceGamut null for the hull of the source's named and surface colours
   * @param destinationNames null to take the source's names that lie inside the destination
   * @param destinationGamut null for the hull of the destination's named and surface colours
   * @throws BadInputException if fewer than two categories are shared, or a hull is flat
   */
  public static GamutMapping fit(
      NamingTable sourceNames,
      @Nullable Gamut sourceGamut,
      @Nullable NamingTable destinationNames,
      @Nullable Gamut destinationGamut,
      MappingOptions options) {
    Gamut into =
        destinationGamut != null
            ? destinationGamut
            : hull(destinationNames, options.surface().stream().map(ColorPair::destination));
    return new GamutMapping(sourceNames, sourceGamut, destinationNames, into, options);
  }

  /** The destination's colour for a source colour. A value past 400 counts as 400. */
  public Lab map(Lab color) {
    double[] bounded =
        Arrays.stream(color.toArray())
            .map(v -> Math.max(-Hull.MAX_COORDINATE, Math.min(Hull.MAX_COORDINATE, v)))
            .toArray();
    return destination.nearest(unclipped.apply(Gamut.requireColor(Lab.of(bounded))));
  }

  /**
   * Maps each row of a file of CIELAB values, with input and output relative to these whites.
   *
   * @param notes hears of colours about which the naming tables say nothing
   * @throws BadInputException for a value past 400, which no colour has
   */
  public List<Lab> map(Path file, Xyz sourceWhite, Xyz destinationWhite, Consumer<String> notes) {
    List<Lab> colors;
    try (Rows rows = Rows.open(file)) {
      colors =
          ColorRows.of(List.of("L", "a", "b"))
              .read(rows, v -> Gamut.requireColor(Lab.of(v)).adapt(sourceWhite, Xyz.D50));
    }
    long unnamed =
        source.channels().isEmpty() && destination.channels().isEmpty()
            ? colors.stream().filter(x -> source.nearest(x).distance(x) > SAMPLING).count()
            : 0;
    if (unnamed > 0) {
      notes.accept(
          file
              + ": the naming tables do not reach as far as "
              + unnamed
              + " of these colours, and no result leaves the hull of the destination's; name more colours, or give --destination-device");
    }
    return colors.parallelStream()
        .map(color -> map(color).adapt(Xyz.D50, destinationWhite))
        .toList();
  }

  /**
   * The mapping as a design of one table: from {@code u8} values of the {@code source} device to
   * {@code u8} values of the destination, or to CIELAB where the destination is no device. No input
   * gives a press more than its ink limit.
   *
   * @throws BadInputException unless the source has three channels and there are 2 to 129 nodes
   */
  public Design bake(String name, Gamut source, int nodes, Progress progress) {
    return Baking.design(
        name, source, this, destination.inks().map(InkCodes::new), nodes, progress);
  }

  /** The gamut in which all results lie. */
  public Gamut destination() {
    return destination;
  }

  /** The categories in use. */
  public List<Category> categories() {
    return categories;
  }

  /** The surface points in use. */
  public List<ColorPair> surface() {
    return surface;
  }

  /** What was derived, regularised or left out. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** A device is to print the source's white and black, whether or not anyone named them. */
  private Gamut sourceHull(NamingTable names, List<ColorPair> pairs) {
    Stream<Lab> extremes =
        destination.channels().isEmpty()
            ? Stream.of()
            : Stream.of(new Lab(100, 0, 0), new Lab(0, 0, 0));
    return hull(names, Stream.concat(pairs.stream().map(ColorPair::source), extremes));
  }

  private static Gamut hull(@Nullable NamingTable names, Stream<Lab> surface) {
    if (names == null) {
      throw new BadInputException("the destination needs a naming table, a device, or both");
    }
    try {
      return Gamut.around(Stream.concat(names.colors().stream(), surface).toList());
    } catch (BadInputException e) {
      throw BadInputException.in(
          names.source(),
          e.getMessage() + "; name more colours, or give " + NamingReader.DEVICE_FLAGS);
    }
  }

  private NamingTable derive(NamingTable source) {
    List<NamingTable.Vote> inside =
        source.votes().stream().filter(vote -> destination.contains(vote.color())).toList();
    if (inside.stream().allMatch(vote -> vote.count() == 0)) {
      throw BadInputException.in(
          source.source(), "none of its colours lies in the destination's gamut");
    }
    NamingTable derived = new NamingTable(source.source() + " inside the destination", inside);
    warnings.add(
        "the destination has no naming table, so one is derived from the "
            + derived.colors().size()
            + " of the source's "
            + source.colors().size()
            + " named colours that lie inside its gamut");
    return derived;
  }

  private static List<ColorPair> pairs(List<Lab> sources, List<Lab> destinations) {
    return IntStream.range(0, sources.size())
        .mapToObj(i -> new ColorPair(sources.get(i), destinations.get(i)))
        .toList();
  }

  private List<ColorPair> reachable(List<ColorPair> pairs) {
    long outside =
        pairs.stream()
            .map(ColorPair::destination)
            .filter(y -> destination.nearest(y).distance(y) > 1)
            .count();
    if (outside > 0) {
      warnings.add(
          "the destination cannot show "
              + outside
              + " of the surface points; they are clipped to its gamut");
    }
    return pairs;
  }
}
