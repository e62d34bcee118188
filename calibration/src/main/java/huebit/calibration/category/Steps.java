package huebit.calibration.category;

import huebit.calibration.ColorPair;
import huebit.calibration.Gamut;
import huebit.colorimetry.Lab;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Chains the operators, the search and the name-keeping step. Results are not yet clipped. */
public final class Steps {
  // How far from a control point, in CIELAB units, holding it in place bends the mapping.
  private static final double PIN_REACH = 25;
  private static final double EVERYWHERE = 1000;
  private static final double SEARCH_SPACING = 10;
  private static final double NAME_SPACING = 5;

  private final List<ColorPair> centroids;
  private final Operators operators;
  private final Search search;

  // Shifts a colour as the control points near it are shifted: where the search starts.
  private final Pinned guess;

  public Steps(
      Categories from,
      Categories to,
      List<ColorPair> centroids,
      List<ColorPair> surface,
      boolean divided) {
    this.centroids = centroids;
    operators = new Operators(from.ellipsoids(), to.ellipsoids(), surface, divided);
    search = new Search(to.ellipsoids());
    guess = new Pinned(UnaryOperator.identity(), withCentroids(surface), EVERYWHERE);
  }

  /** The patent's result. It jumps wherever another minimum becomes the deepest. */
  public Lab patent(Lab x) {
    return search.best(operators.targets(x), guess.apply(x));
  }

  /**
   * The search's nearest minimum, moved to keep its name. Either can jump, so each is smoothed;
   * centroids and the {@code held} pairs are then made exact again.
   */
  public UnaryOperator<Lab> keepingNames(NameKeeper keeper, Gamut source, List<ColorPair> held) {
    Smoothed searched =
        new Smoothed(
            SEARCH_SPACING,
            UnaryOperator.identity(),
            x -> search.descend(operators.targets(x), guess.apply(x)));
    // Nodes outside the source would be clipped even by a device mapped to itself.
    Smoothed named =
        new Smoothed(NAME_SPACING, source::nearest, x -> keeper.keep(x, searched.apply(x)));
    return new Pinned(named, withCentroids(held), PIN_REACH);
  }

  private List<ColorPair> withCentroids(List<ColorPair> pairs) {
    return Stream.concat(centroids.stream(), pairs.stream()).toList();
  }
}
