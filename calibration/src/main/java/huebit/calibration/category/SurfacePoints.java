package huebit.calibration.category;

import huebit.calibration.ColorPair;
import huebit.calibration.Gamut;
import huebit.calibration.Gamut.Corner;
import huebit.colorimetry.Lab;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The pairs that the dynamic-range operator meets.
 *
 * @param held those that stay exact after the name-keeping step
 */
public record SurfacePoints(List<ColorPair> all, List<ColorPair> held) {
  // More chroma than any paper or black ink has.
  private static final double NEUTRAL = 20;

  /** The user's matches, which are all held. */
  public static SurfacePoints matched(List<ColorPair> pairs) {
    return new SurfacePoints(pairs, pairs);
  }

  /**
   * Like corners of two gamuts. They need not share a name, so only white and black are held.
   *
   * <p>The corners of a hull are guesses: where a table names no dark colour, its "black" may be a
   * green on one side and a blue on the other. So a hull's white and black count only if they are
   * neutral, and a hue is paired within its name.
   */
  public static SurfacePoints ofCorners(
      Gamut source, Categories from, Gamut destination, Categories to) {
    boolean known = !source.channels().isEmpty() && !destination.channels().isEmpty();
    Collection<Sample> sources = from.winners();
    Collection<Sample> destinations = to.winners();
    // One colour may be several corners of a hull, but can have only one partner.
    Map<Lab, ColorPair> all = new LinkedHashMap<>();
    Map<Lab, ColorPair> held = new LinkedHashMap<>();
    for (Corner corner : Corner.values()) {
      Lab x = source.corner(corner);
      Lab y = destination.corner(corner);
      if (corner == Corner.WHITE || corner == Corner.BLACK) {
        if (known || Math.max(x.chroma(), y.chroma()) < NEUTRAL) {
          held.put(x, new ColorPair(x, y));
        }
      } else if (known || categoryNear(sources, x) == categoryNear(destinations, y)) {
        all.putIfAbsent(x, new ColorPair(x, y));
      } else {
        furthest(destinations, categoryNear(sources, x), corner)
            .ifPresent(namesake -> all.putIfAbsent(x, new ColorPair(x, namesake)));
      }
    }
    all.putAll(held);
    return new SurfacePoints(List.copyOf(all.values()), List.copyOf(held.values()));
  }

  private static int categoryNear(Collection<Sample> named, Lab color) {
    return Collections.min(named, Comparator.comparingDouble(s -> s.color().distance(color)))
        .category();
  }

  private static Optional<Lab> furthest(Collection<Sample> named, int category, Corner toward) {
    return named.stream()
        .filter(sample -> sample.category() == category)
        .map(Sample::color)
        .max(Comparator.comparingDouble(toward::reach));
  }
}
