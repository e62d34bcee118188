package huebit.cli;

import huebit.calibration.SixHueFit;
import huebit.fixedpoint.Format;
import huebit.io.BadInputException;
import huebit.io.output.TextTable;
import huebit.io.output.WholeFile;
import huebit.io.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    description = "Fit six-hue coefficients and slots to colour pairs, a table, images or wishes.",
    footer = {
      "  huebit fit pairs.csv -o look.toml",
      "  huebit fit film.cube -o look.toml --slots 6 --report fit.html",
      "  huebit fit before.png after.png -o look.toml",
      "  huebit fit --wish \"turn yellow 5 degrees toward red, hold its luminance\" -o look.toml"
    })
final class FitCommand extends Action {
  @Parameters(
      arity = "0..2",
      paramLabel = "FILE",
      description =
          "Rows of R,G,B and the R,G,B wanted; or a .cube, .3dl, .spi3d, .clf or ICC file; or an"
              + " image before and the image after.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--wish",
      paramLabel = "TEXT",
      description =
          "In place of files: \"turn HUE N degrees toward HUE\", \"saturate HUE by N%%\" (or"
              + " desaturate, lighten, darken), \"hold its luminance\". May be repeated.")
  List<String> wishes = new ArrayList<>();

  @Option(
      names = "--wish-file",
      paramLabel = "FILE",
      description = "Such wishes, one or more a line.")
  Optional<Path> wishFile = Optional.empty();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DESIGN.toml",
      description = "The design to write.")
  Path output;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The design's name (default: fitted).")
  String name = SixHueFit.Options.DEFAULT.name();

  @Option(names = "--input", paramLabel = "FORMAT", description = "u4 to u16 (default: u8).")
  String input = SixHueFit.Options.DEFAULT.input().toString();

  @Option(
      names = "--slots",
      paramLabel = "N",
      description = "The most slots to use, 0 to 12 (default: 12). Six need only T3 and T4.")
  int slots = SixHueFit.Options.MAX_SLOTS;

  @Option(
      names = "--coefficient",
      paramLabel = "FORMAT",
      description = "The coefficients' format (default: s1.10, or finer where that would show).")
  Optional<String> coefficient = Optional.empty();

  @Option(
      names = "--form",
      paramLabel = "FORM",
      description =
          "synthesizer, which leaves grey alone, alpha-term or direct (default: as needed).")
  Optional<SixHueFit.Form> form = Optional.empty();

  @Mixin ReportOption report;

  @Option(names = "--json", description = "Report as JSON.")
  boolean json;

  @Override
  int run() {
    if (Stream.of(!files.isEmpty(), !wishes.isEmpty(), wishFile.isPresent())
            .filter(given -> given)
            .count()
        != 1) {
      throw new BadInputException(
          "give a file of pairs, a table or two images, or else --wish, or else --wish-file");
    }
    report.check();
    DesignPath.require(output);
    WholeFile.requireWritable(
        Stream.concat(Stream.of(output), report.file.stream()).toList(),
        Stream.concat(files.stream(), wishFile.stream()).toList());
    SixHueFit.Options options = options();
    SixHueFit fit =
        switch (files.size()) {
          case 0 ->
              wishFile
                  .map(file -> SixHueFit.toWishFile(file, options))
                  .orElseGet(() -> SixHueFit.toWishes(wishes, options));
          case 1 -> SixHueFit.toFile(files.get(0), options, progress());
          default -> SixHueFit.toImages(files.get(0), files.get(1), options, progress());
        };
    report.write(fit::writeReport);
    fit.design().write(output);
    fit.summary().warnings().forEach(this::warn);
    if (json) {
      printJson(fit.summary());
    } else {
      print(fit.summary());
    }
    return Status.DONE;
  }

  private SixHueFit.Options options() {
    SixHueFit.Options options =
        SixHueFit.Options.DEFAULT.withName(name).withInput(Format.parse(input)).withSlots(slots);
    options = coefficient.map(Format::parse).map(options::withCoefficient).orElse(options);
    return form.map(options::withForm).orElse(options);
  }

  private void print(SixHueFit.Summary summary) {
    print(
        "%s: %s form, %s, coefficients %s, from %s"
            .formatted(
                output,
                summary.form(),
                Words.count(summary.slots(), "slot"),
                summary.coefficient(),
                Words.count(summary.samples(), "colour")));
    summary.wishes().forEach(this::print);
    List<List<String>> rows = new ArrayList<>(summary.rows());
    rows.add(0, SixHueFit.Summary.columns());
    TextTable.lines(rows).forEach(this::print);
  }
}
