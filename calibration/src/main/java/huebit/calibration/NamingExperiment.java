package huebit.calibration;

import huebit.calibration.category.Vocabulary;
import huebit.calibration.naming.ChartPdf;
import huebit.calibration.naming.NamingPage;
import huebit.calibration.naming.Stimuli;
import huebit.colorimetry.RgbSpace;
import huebit.io.BadInputException;
import huebit.io.output.WholeFile;
import huebit.io.text.Words;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An offline page on which observers name the colours of a screen and of a printed chart, and match
 * the screen's corners on the chart. It saves the files that a {@link GamutMapping} is fitted to.
 *
 * @param screen the display, whose R, G and B go to the browser as they are
 * @param printer null if it is not measured yet: the chart is then in RGB, and so are the results
 * @param names what the observer may answer
 * @param colors how many colours are named on each side
 * @param seed picks the colours and their order
 */
public record NamingExperiment(
    Gamut screen, @Nullable Gamut printer, List<String> names, int colors, long seed) {
  /** The eleven basic colour terms. */
  public static final List<String> BASIC_TERMS =
      List.of(
          "red", "orange", "yellow", "green", "blue", "purple", "pink", "brown", "white", "grey",
          "black");

  /** Throws {@link BadInputException} unless there are 2 to 36 names and 12 to 2000 colours. */
  public NamingExperiment {
    names = names.stream().map(String::strip).toList();
    if (!screen.channels().equals(List.of("R", "G", "B"))) {
      throw new BadInputException("the screen must be an RGB device");
    }
    if (colors < 12 || colors > 2000) {
      throw new BadInputException(colors + " test colours is outside the limit of 12 to 2000");
    }
    if (names.size() < 2 || names.size() > 36) {
      throw new BadInputException(
          Words.count(names.size(), "name") + " is outside the limit of 2 to 36, one for each key");
    }
    List<String> folded = names.stream().map(Vocabulary::fold).toList();
    for (int i = 0; i < names.size(); i++) {
      if (!names.get(i).matches("\\P{Cc}{1,40}") || folded.indexOf(folded.get(i)) < i) {
        throw new BadInputException(
            Words.quote(names.get(i))
                + " cannot be a name: each is 1 to 40 characters, given once");
      }
    }
  }

  /**
   * Writes the page and, beside it, the chart as a PDF file in the printer's own device values.
   *
   * @return the page, then the chart
   */
  public List<Path> write(Path page) {
    Stimuli stimuli =
        Stimuli.of(screen, printer == null ? Gamut.of(RgbSpace.SRGB) : printer, colors, seed);
    String chartName =
        String.valueOf(page.getFileName()).replaceFirst("(?i)\\.html?$", "") + ".chart.pdf";
    Path chart = page.resolveSibling(chartName);
    WholeFile.write(page, NamingPage.html(stimuli, names, printer != null, chartName));
    WholeFile.write(chart, ChartPdf.text(stimuli));
    return List.of(page, chart);
  }
}
