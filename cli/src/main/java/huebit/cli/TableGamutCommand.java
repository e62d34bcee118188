package huebit.cli;

import huebit.calibration.ColorPair;
import huebit.calibration.DeviceOptions;
import huebit.calibration.Gamut;
import huebit.calibration.GamutMapping;
import huebit.colorimetry.Lab;
import huebit.colorimetry.RgbSpace;
import huebit.colorimetry.notation.Notation;
import huebit.io.BadInputException;
import huebit.io.output.WholeFile;
import huebit.io.text.Numbers;
import huebit.model.Design;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "gamut",
    description = {
      "Map colours into a smaller gamut so that they keep their names.",
      "Prints one L,a,b row for each colour of --map, or bakes the mapping into a design."
    },
    footer = "  huebit table gamut --source screen.csv --destination print.csv --map colours.csv")
final class TableGamutCommand extends Action {
  /** The JSON form. Centroids and surface points are under D50. */
  record Report(
      List<GamutMapping.Category> categories,
      List<ColorPair> surface,
      List<String> warnings,
      List<Lab> colors,
      List<String> files) {}

  @ArgGroup(exclusive = false, multiplicity = "1")
  MappingFlags flags = new MappingFlags();

  @Option(
      names = "--destination-device",
      paramLabel = "DEVICE",
      description = "The destination, likewise. Default: the hull of its named colours.")
  @Nullable Path destinationDevice;

  @Option(names = "--ink-limit", paramLabel = "PERCENT", description = "For CMYK. Default: 300.")
  double inkLimit = DeviceOptions.DEFAULT.inkLimit();

  @Option(names = "--map", paramLabel = "LAB.csv", description = "The colours to map.")
  @Nullable Path colors;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DESIGN.toml",
      description = "Bake a design: source device (default sRGB) to destination device or Lab.")
  @Nullable Path output;

  @Option(names = "--nodes", paramLabel = "N", description = "Nodes on each axis. Default: 17.")
  int nodes = 17;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The design's name. Default: gamut_map.")
  String name = "gamut_map";

  @Option(names = "--json", description = "Report as JSON, with centroids and surface points.")
  boolean json;

  private final WarningLog warnings = new WarningLog(this::warn);

  @Override
  int run() {
    if ((colors == null) == (output == null)) {
      throw new BadInputException("give either --map LAB.csv or -o DESIGN.toml");
    }
    if (flags.destination == null && destinationDevice == null) {
      throw new BadInputException("give --destination NAMES.csv, --destination-device, or both");
    }
    if (output != null) {
      DesignPath.require(output);
      WholeFile.requireWritable(
          DesignPath.withTable(output),
          Stream.concat(flags.inputs().stream(), Stream.ofNullable(destinationDevice)).toList());
    }
    Gamut source = gamut(flags.sourceDevice);
    GamutMapping mapping = flags.fit(source, gamut(destinationDevice), warnings);
    List<Lab> mapped = colors == null ? List.of() : map(mapping, colors);
    List<String> files = output == null ? List.of() : bake(mapping, source, output);
    if (json) {
      printJson(new Report(mapping.categories(), mapping.surface(), warnings.all(), mapped, files));
    } else {
      mapped.forEach(color -> print(row(color)));
      if (!files.isEmpty()) {
        print("Wrote " + String.join(", ", files));
      }
    }
    return Status.DONE;
  }

  private @Nullable Gamut gamut(@Nullable Path device) {
    return device == null ? null : Devices.gamut(device, inkLimit, progress(), warnings);
  }

  private List<Lab> map(GamutMapping mapping, Path file) {
    return mapping.map(
        file, Notation.white(flags.sourceWhite), Notation.white(flags.destinationWhite), warnings);
  }

  private List<String> bake(GamutMapping mapping, @Nullable Gamut source, Path file) {
    if (source == null) {
      warnings.accept("no --source-device was given, so the design takes sRGB");
    }
    Design design =
        mapping.bake(name, source == null ? Gamut.of(RgbSpace.SRGB) : source, nodes, progress());
    design.warnings().forEach(warnings);
    return design.write(file).stream().map(Path::toString).toList();
  }

  private static String row(Lab color) {
    return String.join(
        ",", Arrays.stream(color.toArray()).mapToObj(v -> Numbers.fixed(v, 4)).toList());
  }
}
