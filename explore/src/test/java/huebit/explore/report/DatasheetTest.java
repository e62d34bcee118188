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

  @TempDir Path folder;

  @Test
  void aKitsPageLoadsWithEverySectionAndNothingCutOff() {
    Path file = folder.resolve("report.html");
    kitPage(WARM).write(file);
    String script =
        """
        const cut = [...document.querySelectorAll("svg text, svg rect")].filter(shape => {
          const inner = shape.getBoundingClientRect();
          const outer = shape.ownerSVGElement.getBoundingClientRect();
          return inner.left < outer.left - 1 || inner.right > outer.right + 1 || inner.bottom > outer.bottom + 1;
        });
        return [[...document.querySelectorAll("h2")].map(h => h.textContent),
            [...document.images].map(image => image.naturalWidth),
            document.querySelectorAll(".block").length, cut.length,
            document.documentElement.scrollWidth <= innerWidth].join("|");
        """;
    assertThat(Browser.evaluate(file, script))
        .isEqualTo("Circuit,Colour,Error,Vectors,Memory map,Interface|300,300,300|7|0|true");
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
  void theErrorMapLightsOnlyTheHuesThatAreRounded() {
    // Yellow and green reach from red to cyan; the other half of the circle is exact.
    for (double[] row :
        Arrays.copyOfRange(ErrorSample.ofColours(WARM).map(), 4, ErrorSample.SATURATIONS)) {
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

  @Property(seed = "1", tries = 8, shrinking = ShrinkingMode.OFF)
  void anyDesignGivesTheSamePageWhereverItLies(@ForAll long seed) {
    Design design = Design.read(RandomDesigns.any(seed, Scratch.folder()));
    Design moved = Design.read(design.write(Scratch.folder().resolve("design.toml")).get(0));
    assertThat(kitPage(design).html())
        .doesNotContain("NaN", "Infinity")
        .isEqualTo(kitPage(moved).html());
  }

  @Test
  void aSearchShowsItsFrontWithDetails() {
    List<Candidate> found =
        List.of(
            new Candidate(Role.FRONT, 900, 0.52, List.of("coefficient = \"s1.12\"")),
            new Candidate(Role.BEST, 640, 0.7, List.of("coefficient = \"s1.8\"", "sum.frac = 2")),
            new Candidate(Role.OTHER, 950, 0.9, List.of()),
            new Candidate(Role.ORIGINAL, 800, 0.58, List.of()));
    Front front = new Front("Three were tried.", "cells", "LSB", OptionalDouble.of(0.75), found);
    assertThat(Datasheet.ofSearch(WARM, front, Optional.empty()).html())
        .contains("<title>640 cells, 0.7 LSB\ncoefficient = &quot;s1.8&quot;\nsum.frac = 2</title>")
        .contains("<dt>Cost</dt><dd>640<small>cells; the original: 800", "limit 0.75 LSB");
  }

  private static Page kitPage(Design design) {
    StimulusOptions quick = StimulusOptions.DEFAULT.withSearch(StimulusOptions.Search.NONE);
    return Datasheet.ofKit(
        design,
        Rtl.of(design, RtlOptions.DEFAULT),
        Stimulus.of(design, quick, Progress.NONE).coverage(),
        Optional.empty());
  }
}
