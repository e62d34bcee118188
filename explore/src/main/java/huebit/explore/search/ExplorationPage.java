package huebit.explore.search;

import huebit.explore.Candidate;
import huebit.explore.Exploration;
import huebit.explore.Sweep;
import huebit.explore.SweepOptions;
import huebit.explore.report.Datasheet;
import huebit.explore.report.ErrorFigures;
import huebit.explore.report.Front;
import huebit.io.Progress;
import huebit.io.html.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** An exploration as the datasheet of its chosen design, with the Pareto plot. */
public final class ExplorationPage {
  private final Exploration result;
  private final ExplorationText words;
  private final Figures limits;

  public ExplorationPage(Exploration result) {
    this.result = result;
    this.words = new ExplorationText(result);
    this.limits = Explorer.limitsOf(result.options());
  }

  public Page page() {
    List<Front.Candidate> points = new ArrayList<>();
    for (Candidate candidate : result.candidates()) {
      boolean beaten =
          result.candidates().stream()
              .anyMatch(
                  other -> other.area() < candidate.area() && plotted(other) <= plotted(candidate));
      Front.Role role =
          result.best().equals(Optional.of(candidate))
              ? Front.Role.BEST
              : beaten ? Front.Role.OTHER : Front.Role.FRONT;
      points.add(
          new Front.Candidate(
              role,
              (double) candidate.area(),
              plotted(candidate),
              ExplorationText.keyLines(candidate)));
    }
    points.add(
        new Front.Candidate(
            Front.Role.ORIGINAL,
            (double) result.original().area(),
            plotted(result.original()),
            List.of()));
    Front front =
        new Front(
            String.join(" ", words.verdict()),
            words.unit(),
            limits.limitsOnlyMax() ? "LSB" : "share of the limit",
            limits.limitsOnlyMax() ? result.options().maxError() : OptionalDouble.of(1),
            points);
    Candidate shown = result.best().or(words::closest).orElse(result.original());
    SweepOptions against =
        SweepOptions.DEFAULT
            .withThreads(result.options().threads())
            .withReference(result.original().design());
    return Datasheet.ofSearch(
        shown.design(),
        result.original().design(),
        front,
        Optional.of(ErrorFigures.of(Sweep.run(shown.design(), against, Progress.NONE))));
  }

  private double plotted(Candidate candidate) {
    return limits.limitsOnlyMax() ? candidate.maxError() : Figures.of(candidate).load(limits);
  }
}
