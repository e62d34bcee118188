package huebit.explore.report;

import huebit.io.html.Axis;
import huebit.io.html.Page;
import huebit.io.html.Plot;
import huebit.io.html.Point;
import huebit.io.html.Section;
import huebit.io.html.Svg;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * What a search found, as plain points.
 *
 * @param summary a sentence or two on the outcome
 * @param costUnit such as "iCE40 cells"
 * @param errorUnit such as "LSB"
 * @param limit the error that the search was allowed
 */
public record Front(
    String summary,
    String costUnit,
    String errorUnit,
    OptionalDouble limit,
    List<Candidate> candidates) {
  private static final int MAX_OTHERS = 1500;

  /** Errors that span more than this factor are plotted in powers of ten. */
  private static final double WIDE_SPAN = 30;

  public enum Role {
    /** Tried, and beaten by another. */
    OTHER,
    /** On the Pareto front. */
    FRONT,
    /** The design that was written; it is on the front too. */
    BEST,
    /** The design that the search started from. */
    ORIGINAL
  }

  /** One design; {@code details}, such as its changed keys, show on hover and in the table. */
  public record Candidate(Role role, double cost, double error, List<String> details) {}

  void addTo(Page page) {
    for (Candidate best : with(Role.BEST)) {
      String before =
          with(Role.ORIGINAL).stream()
              .findFirst()
              .map(original -> "; the original: " + Svg.brief(original.cost()))
              .orElse("");
      page.figure("Cost", Svg.brief(best.cost()), costUnit + before);
    }
    Section section = page.section("Pareto front").text(summary);
    section.add(
        plot(),
        "Nothing found is both cheaper and more exact than a design on the front. Point at one for its keys.");
    List<String> shared = shared();
    section.table(
        shared.isEmpty() ? "" : "All but the original have " + String.join("; ", shared),
        List.of("Cost, " + costUnit, "Error, " + errorUnit, "", "Design"),
        with(Role.FRONT, Role.BEST, Role.ORIGINAL).stream()
            .map(
                c ->
                    List.of(
                        Svg.brief(c.cost()),
                        Svg.brief(c.error()),
                        note(c),
                        c.details().stream()
                            .filter(key -> !shared.contains(key))
                            .collect(Collectors.joining("; "))))
            .toList());
  }

  /** The details that do not tell the designs of the front apart. */
  private List<String> shared() {
    List<Candidate> front = with(Role.FRONT, Role.BEST);
    return front.size() < 2
        ? List.of()
        : front.get(0).details().stream()
            .filter(key -> front.stream().allMatch(c -> c.details().contains(key)))
            .toList();
  }

  /** The original is a step of the front too, unless some design there beats it. */
  private List<Point> steps() {
    List<Candidate> front = with(Role.FRONT, Role.BEST);
    boolean beaten =
        with(Role.ORIGINAL).stream()
            .allMatch(
                original ->
                    front.stream()
                        .anyMatch(
                            c -> c.cost() <= original.cost() && c.error() <= original.error()));
    return beaten ? points(Role.FRONT, Role.BEST) : points(Role.FRONT, Role.BEST, Role.ORIGINAL);
  }

  private Plot plot() {
    double[] errors = candidates.stream().mapToDouble(Candidate::error).sorted().toArray();
    boolean log =
        errors.length > 0 && errors[0] > 0 && errors[errors.length - 1] > WIDE_SPAN * errors[0];
    Axis up = Axis.of("Error, " + errorUnit);
    Plot plot =
        new Plot("Cost against error", Axis.of("Cost, " + costUnit), log ? up.log() : up).wide();
    List<Point> others = points(Role.OTHER);
    if (!others.isEmpty()) {
      plot.dots("Also tried", others.subList(0, Math.min(MAX_OTHERS, others.size())))
          .coloured("var(--faint)");
    }
    plot.steps("Pareto front", steps()).coloured("var(--series0)");
    if (!with(Role.ORIGINAL).isEmpty()) {
      plot.dots("Original", points(Role.ORIGINAL)).coloured("var(--series3)");
    }
    if (!with(Role.BEST).isEmpty()) {
      plot.dots("Chosen", points(Role.BEST)).coloured("var(--series1)");
    }
    limit.ifPresent(error -> plot.markY(error, "limit " + Svg.brief(error) + " " + errorUnit));
    return plot;
  }

  private List<Point> points(Role... roles) {
    return with(roles).stream()
        .map(
            c ->
                Point.of(
                    c.cost(),
                    c.error(),
                    "%s %s, %s %s\n%s"
                        .formatted(
                            Svg.brief(c.cost()),
                            costUnit,
                            Svg.brief(c.error()),
                            errorUnit,
                            String.join("\n", c.details()))))
        .toList();
  }

  private List<Candidate> with(Role... roles) {
    return candidates.stream()
        .filter(candidate -> Arrays.asList(roles).contains(candidate.role()))
        .sorted(Comparator.comparingDouble(Candidate::cost))
        .toList();
  }

  private static String note(Candidate candidate) {
    return switch (candidate.role()) {
      case BEST -> "chosen";
      case ORIGINAL -> "original";
      case FRONT, OTHER -> "";
    };
  }
}
