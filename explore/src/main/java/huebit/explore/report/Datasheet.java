package huebit.explore.report;

import huebit.explore.SweepResult;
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
  private static final String SWEEP = "Error sweep";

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
            "%s as %s  →  %s  →  %s as %s"
                .formatted(
                    String.join(", ", design.inputNames()),
                    design.input(),
                    String.join("  →  ", design.stageKinds()),
                    String.join(", ", design.outputNames()),
                    design.output()));
  }

  /** A kit's report.html. Its errors come from a sample, which keeps it quick. */
  public static Page ofKit(Design design, Rtl rtl, Coverage coverage, Optional<Path> image) {
    Datasheet sheet = new Datasheet("Datasheet", design, rtl);
    sheet.circuit();
    sheet.look(image.map(file -> ImageCodes.read(design, file)));
    sheet.error(design, Optional.empty());
    sheet.bound();
    VectorsPart.addTo(sheet.page, coverage);
    return sheet.reference();
  }

  /**
   * The page of a sweep that measured {@code design} against the reference of another, or its own.
   */
  public static Page ofSweep(Design design, Design reference, SweepResult sweep) {
    Datasheet sheet = new Datasheet(SWEEP, design, Rtl.of(design, RtlOptions.DEFAULT));
    Section errors = sheet.error(reference, Optional.of(ErrorFigures.of(sweep)));
    if (sweep.errorBound() != null) {
      sheet.bound();
    }
    SweepPart.addErrors(sheet.page, errors, sweep);
    sheet.circuit();
    sheet.look(Optional.empty());
    SweepPart.addRanges(sheet.page, sweep);
    return sheet.reference();
  }

  /** The page of merged shards, which do not hold the design. */
  public static Page ofShards(SweepResult sweep) {
    Page page = new Page(SWEEP, sweep.design(), "Merged from its shards.");
    SweepPart.addErrors(page, ErrorPart.addTo(page, ErrorFigures.of(sweep)), sweep);
    SweepPart.addRanges(page, sweep);
    return page;
  }

  /**
   * The page of a search.
   *
   * @param best the design that it chose, or that came closest
   * @param original the design that it started from
   * @param errors of the best design against the original's reference; if empty, they are sampled
   */
  public static Page ofSearch(
      Design best, Design original, Front front, Optional<ErrorFigures> errors) {
    Datasheet sheet = new Datasheet("Word-length search", best, Rtl.of(best, RtlOptions.DEFAULT));
    front.addTo(sheet.page);
    sheet.error(original, errors);
    sheet.circuit();
    sheet.look(Optional.empty());
    return sheet.reference();
  }

  /** A count with its thousands marked. */
  static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  private void circuit() {
    long bits = MemoryPart.bits(design.circuit().graph());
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
          "memory contents were given in place of the design's. The reference is still the design's own.");
    }
  }

  /** Where the design lay is no part of it. */
  private static String withoutFile(String warning) {
    return warning.replaceFirst("(?s)^.*?: (line \\d+: )?", "");
  }

  private void look(Optional<ImageCodes> image) {
    Look.addTo(page.section("Colour"), design, image);
  }

  private Section error(Design reference, Optional<ErrorFigures> measured) {
    ErrorSample colours = ErrorSample.ofColours(design, reference);
    Section section = ErrorPart.addTo(page, measured.orElseGet(colours::withEvenPixels));
    ErrorPart.addMap(section, colours);
    return section;
  }

  /** The bound is derived from the design's own numbers, and says nothing of other contents. */
  private void bound() {
    if (design.circuit().replacedMemories().isEmpty()) {
      double bound = Arrays.stream(design.errorBound()).max().orElseThrow();
      page.figure(
          "Derived bound",
          Numbers.fixed(Math.ceil(bound * 1000) / 1000, 3),
          "LSB, if nothing wraps");
    }
  }

  private Page reference() {
    MemoryPart.addTo(page.section("Memory map"), design.circuit().graph());
    InterfacePart.addTo(page.section("Interface"), design, rtl);
    return page;
  }
}
