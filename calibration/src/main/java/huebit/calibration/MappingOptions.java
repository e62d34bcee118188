package huebit.calibration;

import huebit.io.BadInputException;
import java.util.List;

/**
 * How a {@link GamutMapping} is made.
 *
 * @param undivided leave out the division by 1 - w in the centroid operator, as the patent does
 * @param categories each a name, or several joined by "+"; none for the basic nine
 * @param surface matched surface points; none to pair the corners of the two gamuts
 */
public record MappingOptions(
    Method method, boolean undivided, List<String> categories, List<ColorPair> surface) {
  /** The most surface points. */
  public static final int MAX_PAIRS = 1000;

  /** Name keeping, with the basic categories and the gamuts' corners. */
  public static final MappingOptions DEFAULT =
      new MappingOptions(Method.KEEP_NAMES, false, List.of(), List.of());

  /** How far the mapping goes. */
  public enum Method {
    /** The patent's steps, smoothed, and then the name-keeping step. */
    KEEP_NAMES,
    /** The patent's steps alone. */
    PATENT,
    /** The nearest colour of the destination, for comparison. */
    CLIP
  }

  /** Throws {@link BadInputException} for too many surface points. */
  public MappingOptions {
    categories = List.copyOf(categories);
    surface = List.copyOf(surface);
    if (surface.size() > MAX_PAIRS) {
      throw new BadInputException(
          surface.size() + " surface pairs are more than the limit of " + MAX_PAIRS);
    }
  }

  /** The same with another method. */
  public MappingOptions withMethod(Method other) {
    return new MappingOptions(other, undivided, categories, surface);
  }

  /** The same with these surface points. */
  public MappingOptions withSurface(List<ColorPair> pairs) {
    return new MappingOptions(method, undivided, categories, pairs);
  }
}
