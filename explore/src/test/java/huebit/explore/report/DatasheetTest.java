package huebit.explore.report;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.explore.report.Front.Candidate;
import huebit.explore.report.Front.Role;
import huebit.fixedpoint.memory.Grid;
import huebit.fixedpoint.memory.Memory;
import huebit.io.Progress;
import huebit.io.html.Page;
import huebit.model.Design;
import huebit.rtl.RtlOptions;
import huebit.rtl.hdl.Rtl;
import huebit.testkit.Browser;
import huebit.testkit.Project;
import huebit.testkit.RandomDesigns;
import huebit.testkit.Scratch;
import huebit.vectors.Coverage;
import huebit.vectors.Stimulus;
import huebit.vectors.StimulusOptions;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatasheetTest {
  private static final Design WARM = Design.read(Project.file("examples/warm_yellow.toml"));

  private static final StimulusOptions QUICK =
      StimulusOptions.DEFAULT.withSearch(StimulusOptions.Search.NONE);

  @TempDir Path folder;

  @Test
  void aTableDesignsPageLoadsWithNothingCutOff() {
    Path file = folder.resolve("report.html");
    kitPage(Design.read(Project.file("examples/xyz_to_cmyk.toml"))).write(file);
    assertThat(Browser.outline(file))
        .containsSubsequence(
            "Block diagram", "After", "Cases reached", "Banks of s3_lut", "Words of s1_matrix");
  }

  @Test
  void theFiguresAreTheCircuitsOwn() {
    String html = kitPage(WARM).html();
    assertThat(html)
        .contains("<dt>Latency</dt><dd>" + Rtl.of(WARM, RtlOptions.DEFAULT).latency() + "<")
        .contains("<dt>ROM bits</dt><dd>" + (45 * 12 + 6 * 11) + "<")
        .contains("<td>0xf85</td><td>hue.yellow, green channel</td><td class=\"n\">-123</td>")
        .contains(
            "Hue 120° turns by 9.02°",
            "Hue 240° turns by 0°",
            "red [23:16], green [15:8], blue [7:0]");
  }

  @Test
  void whatIsProvenUnreachableIsNotCountedAsMissed() {
    Coverage some = Stimulus.of(WARM, QUICK, Progress.NONE).coverage();
    Coverage.Goal entries = new Coverage.Goal(1, "entries", 10, 6, 3, List.of("the last"));
    Page page = new Page("", "", "");
    VectorsPart.addTo(
        page,
        new Coverage(
            some.vectors(),
            some.directed(),
            some.directedLeftOut(),
            some.image(),
            some.random(),
            some.faults(),
            List.of(entries)));
    assertThat(page.html())
        .contains("entries\n6 reached\n3 proven unreachable\n1 not reached\nthe last");
  }

  @Test
  void theErrorMapLightsOnlyTheHuesThatAreRounded() {
    // Yellow and green reach from red to cyan; the other half of the circle is exact.
    for (double[] row :
        Arrays.copyOfRange(ErrorSample.ofColours(WARM, WARM).map(), 4, ErrorSample.SATURATIONS)) {
      assertThat(Arrays.stream(row, 1, 23)).allMatch(error -> error > 0.2);
      assertThat(Arrays.stream(row, 24, 48)).containsOnly(0.0);
    }
  }

  @Test
  void theBankAddressesOnThePageFindEveryNode() {
    Design design = Design.read(RandomDesigns.lut(3, 8, folder));
    Grid grid = design.circuit().graph().grids().get(0);
    List<MatchResult> formulas =
        Pattern.compile("(\\d+)·\\(i/2\\) \\+ (\\d+)·\\(j/2\\) \\+ \\(k/2\\)")
            .matcher(kitPage(design).html())
            .results()
            .toList();
    List<Memory> banks = grid.banks();
    assertThat(formulas).hasSize(8);
    for (int flat = 0; flat < grid.flat().depth(); flat++) {
      int[] node = grid.node(flat);
      int bank = 4 * (node[0] % 2) + 2 * (node[1] % 2) + node[2] % 2;
      int address =
          Integer.parseInt(formulas.get(bank).group(1)) * (node[0] / 2)
              + Integer.parseInt(formulas.get(bank).group(2)) * (node[1] / 2)
              + node[2] / 2;
      assertThat(banks.get(bank).word(address)).isEqualTo(grid.flat().word(flat));
    }
  }

  @Property(seed = "1", tries = 5, shrinking = ShrinkingMode.OFF)
  void anyDesignGivesTheSamePageWhereverItLies(@ForAll long seed) {
    Design design = Design.read(RandomDesigns.any(seed, Scratch.folder()));
    Design moved = Design.read(design.write(Scratch.folder().resolve("design.toml")).get(0));
    String html = kitPage(design).html();
    assertThat(html).isEqualTo(kitPage(moved).html());
    assertThat(html.replaceAll("base64,[^\"]*", "")).doesNotContain("NaN", "Infinity");
  }

  @Test
  void aSearchShowsItsFrontWithDetails() {
    List<Candidate> found =
        List.of(
            new Candidate(
                Role.FRONT, 900, 0.52, List.of("coefficient = \"s1.12\"", "sum.frac = 2")),
            new Candidate(Role.BEST, 640, 0.7, List.of("coefficient = \"s1.8\"", "sum.frac = 2")),
            new Candidate(Role.OTHER, 950, 0.9, List.of()),
            new Candidate(Role.ORIGINAL, 800, 0.58, List.of()));
    Front front = new Front("Three were tried.", "cells", "LSB", OptionalDouble.of(0.75), found);
    Path file = folder.resolve("search.html");
    Datasheet.ofSearch(WARM, WARM, front, Optional.empty()).write(file);
    String pointAtTheChosen =
        """
        const dot = [...document.querySelectorAll("circle")].findLast(c => /^640/.test(c.dataset.tip));
        dot.scrollIntoView();
        const {x, y} = dot.getBoundingClientRect();
        const tip = document.getElementById("tip");
        const before = tip.hidden;
        dot.dispatchEvent(new PointerEvent("pointermove", {bubbles: true, clientX: x, clientY: y}));
        return [before, tip.hidden, tip.textContent].join("|");
        """;
    assertThat(Browser.evaluate(file, pointAtTheChosen))
        .isEqualTo("true|false|640 cells, 0.7 LSB\ncoefficient = \"s1.8\"\nsum.frac = 2");
    assertThat(file)
        .content()
        .contains("<dt>Cost</dt><dd>640<small>cells; the original: 800", "limit 0.75 LSB")
        .contains(
            "All but the original have sum.frac = 2<", "<td>coefficient = &quot;s1.8&quot;</td>")
        .containsPattern("class=\"line\"[^>]* d=\"M[\\d. ]+(H[\\d.]+V[\\d.]+){2}\"");
  }

  private static Page kitPage(Design design) {

    return Datasheet.ofKit(
        design,
        Rtl.of(design, RtlOptions.DEFAULT),
        Stimulus.of(design, QUICK, Progress.NONE).coverage(),
        Optional.empty());
  }
}
