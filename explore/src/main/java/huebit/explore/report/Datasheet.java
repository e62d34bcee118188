package huebit.explore.report;

import huebit.io.html.Page;
import huebit.io.html.Section;
import huebit.io.text.Numbers;
import huebit.io.text.Words;
import huebit.model.Design;
import huebit.model.image.ImageCodes;
import huebit.model.view.Look;
import huebit.rtl.RtlOptions;
import huebit.rtl.hdl.Rtl;
import huebit.vectors.Coverage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Puts a design's page together. It names no path and no date, so its bytes can be compared. */
public final class Datasheet {
  private final Design design;
  private final Rtl rtl;
  private final Page page;

  private Datasheet(String kind, Design design, Rtl rtl) {
    this.design = design;
    this.rtl = rtl;
    page =
        new Page(
            kind,
            design.name(),
            (String.join(", ", design.inputNames()) + " as " + design.input() + "  →  ")
                + String.join("  →  ", design.stageKinds())
                + ("  →  " + String.join(", ", design.outputNames()) + " as " + design.output()));
  }

  /** A kit's report.html. Its errors come from a sample, which keeps it quick. */
  public static Page ofKit(Design design, Rtl rtl, Coverage coverage, Optional<Path> image) {
    Datasheet sheet = new Datasheet("Datasheet", design, rtl);
    sheet.circuit();
    sheet.look(image.map(file -> ImageCodes.read(design, file)));
    sheet.error(Optional.empty());
    VectorsPart.addTo(sheet.page, coverage);
    return sheet.reference();
  }

  public static Page ofSweep(Design design, ErrorFigures errors) {
    Datasheet sheet = new Datasheet("Error sweep", design, Rtl.of(design, RtlOptions.DEFAULT));
    sheet.error(Optional.of(errors));
    sheet.circuit();
    sheet.look(Optional.empty());
    return sheet.reference();
  }

  /**
   * The page of a search.
   *
   * @param best the design that it chose, or that came closest
   * @param errors of that design, against the reference of the one that the search started from
   */
  public static Page ofSearch(Design best, Front front, Optional<ErrorFigures> errors) {
    Datasheet sheet = new Datasheet("Word-length search", best, Rtl.of(best, RtlOptions.DEFAULT));
    front.addTo(sheet.page);
    sheet.error(errors);
    sheet.circuit();
    sheet.look(Optional.empty());
    return sheet.reference();
  }

  /** A count with its thousands marked. */
  static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  private void circuit() {
    long bits = MemoryMap.bits(design.circuit().graph());
    page.figure(
        "Latency",
        Integer.toString(rtl.latency()),
        "clocks; " + Words.count(rtl.input().pixels(), "pixel") + " a clock");
    page.figure("ROM bits", count(bits), "and " + count(rtl.registerBits()) + " register bits");
    Section section = page.section("Circuit");
    section.add(
        new BlockDiagram(design, rtl.blocks()),
        "Wires show their bits, and blocks their latency and widest signal. Point at either for its"
            + " signals. The stream's own registers add to the blocks' clocks.");
    design.warnings().forEach(warning -> page.warning(withoutFile(warning)));
    if (!design.circuit().replacedMemories().isEmpty()) {
      page.warning(
          "memory contents were given in place of the design's. The derived bound and the"
              + " reference are still the design's own.");
    }
  }

  /** Where the design lay is no part of it. */
  private static String withoutFile(String warning) {
    return warning.replaceFirst("(?s)^.*?: (line \\d+: )?", "");
  }

  private void look(Optional<ImageCodes> image) {
    Look.addTo(page.section("Colour"), design, image);
  }

  private void error(Optional<ErrorFigures> measured) {
    ErrorSample colours = ErrorSample.ofColours(design);
    ErrorFigures errors = measured.orElseGet(() -> colours.withEvenPixels(design));
    double bound = Arrays.stream(design.errorBound()).max().orElseThrow();
    page.figure(
        "Largest error",
        Numbers.fixed(errors.maxError(), 3),
        errors.exhaustive() ? "LSB, over every input" : "LSB, in a sample");
    page.figure(
        "Derived bound",
        Numbers.fixed(Math.ceil(bound * 1000) / 1000, 3),
        "LSB, where nothing wraps");
    ErrorPart.addTo(page.section("Error"), errors, colours.map());
  }

  private Page reference() {
    MemoryMap.addTo(page.section("Memory map"), design.circuit().graph());
    InterfacePart.addTo(page.section("Interface"), design, rtl);
    return page;
  }
}
