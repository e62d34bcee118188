package huebit.explore.report;

import static huebit.explore.report.Datasheet.count;

import huebit.io.html.Drawing;
import huebit.io.html.Page;
import huebit.io.html.Section;
import huebit.io.html.Svg;
import huebit.vectors.Coverage;
import java.util.ArrayList;
import java.util.List;

/** What a kit's vectors cover. */
final class VectorsPart {
  private static final List<String> FATES =
      List.of("caught", "proven undetectable", "left out", "undecided");
  private static final List<String> FATE_COLOURS =
      List.of("var(--series2)", "var(--pale)", "var(--series3)", "var(--series1)");

  private VectorsPart() {}

  static void addTo(Page page, Coverage coverage) {
    page.figure("Vectors", count(coverage.vectors()), count(coverage.directed()) + " directed");
    Section section = page.section("Vectors");
    section.text(summary(coverage));
    if (!coverage.faults().isEmpty()) {
      Coverage.Faults all = coverage.allFaults();
      page.figure(
          "Faults caught",
          count(all.caught()),
          "of " + count(all.total() - all.undetectable()) + " that may show");
      section.add(
          new Shares(
              "Faults",
              FATES,
              FATE_COLOURS,
              coverage.faults().stream().map(VectorsPart::bar).toList()),
          "An undecided fault has neither a vector that shows it nor a proof that none does.");
    }
    if (!coverage.functional().isEmpty()) {
      boolean staged = coverage.functional().stream().anyMatch(goal -> goal.stage() > 1);
      section.add(
          new Shares(
              "Cases reached",
              List.of("reached", "proven unreachable", "not reached"),
              List.of("var(--series2)", "var(--pale)", "var(--faint)"),
              coverage.functional().stream().map(goal -> bar(goal, staged)).toList()),
          "A case that is not reached may have no input either. Point at a bar for some.");
    }
  }

  private static String summary(Coverage coverage) {
    String text = count(coverage.directed()) + " directed, ";
    if (coverage.image() > 0) {
      text += count(coverage.image()) + " from an image, ";
    }
    text += count(coverage.random()) + " random.";
    if (coverage.directedLeftOut() > 0) {
      text += " The count leaves out " + count(coverage.directedLeftOut()) + " directed ones.";
    }
    return coverage.faults().isEmpty() ? text + " No faults were searched." : text;
  }

  private static Bar bar(Coverage.Faults faults) {
    return new Bar(
        faults.kind(),
        List.of(faults.caught(), faults.undetectable(), faults.leftOut(), faults.undecided()),
        faults.examples());
  }

  private static Bar bar(Coverage.Goal goal, boolean staged) {
    return new Bar(
        (staged ? goal.stage() + ": " : "") + goal.topic(),
        List.of(goal.hit(), goal.unreachable(), goal.total() - goal.hit() - goal.unreachable()),
        goal.missed());
  }

  private record Bar(String name, List<Long> counts, List<String> examples) {}

  /** Bars of one length, each split by its counts. */
  private record Shares(String title, List<String> parts, List<String> colours, List<Bar> bars)
      implements Drawing {
    private static final int ROW = 26;
    private static final int LEFT = 200;
    private static final int LENGTH = 220;

    @Override
    public Svg draw() {
      Svg svg = new Svg(Svg.HALF, ROW * (bars.size() + 1) + 6);
      double x = 0;
      for (int part = 0; part < parts.size(); part++) {
        x = svg.legend(colours.get(part), x, parts.get(part));
      }
      for (int row = 0; row < bars.size(); row++) {
        draw(svg, bars.get(row), ROW * (row + 1) + 6);
      }
      return svg;
    }

    private void draw(Svg svg, Bar bar, double y) {
      long total = bar.counts().stream().mapToLong(Long::longValue).sum();
      List<String> details = new ArrayList<>(List.of(bar.name()));
      for (int part = 0; part < parts.size(); part++) {
        details.add(count(bar.counts().get(part)) + " " + parts.get(part));
      }
      details.addAll(bar.examples());
      svg.group(String.join("\n", details));
      double x = LEFT;
      for (int part = 0; part < parts.size(); part++) {
        if (bar.counts().get(part) > 0) {
          double length = LENGTH * (double) bar.counts().get(part) / (double) total;
          // One undecided fault among thousands must still show.
          svg.patch(
              colours.get(part), Math.min(x, LEFT + LENGTH - 2), y, Math.max(2, length), 15, "");
          x += length;
        }
      }
      svg.end().text("end", LEFT - 10, y + 12, bar.name());
      svg.text(
          "tick", LEFT + LENGTH + 8, y + 12, count(bar.counts().get(0)) + " / " + count(total));
    }
  }
}
