package huebit.cli;

import huebit.calibration.ColorPair;
import huebit.calibration.Gamut;
import huebit.calibration.GamutMapping;
import huebit.calibration.MappingOptions;
import huebit.calibration.MappingOptions.Method;
import huebit.calibration.NamingTable;
import huebit.colorimetry.Xyz;
import huebit.colorimetry.notation.Notation;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of a categorical gamut mapping, as a group that --source switches on. */
final class MappingFlags {
  @Option(
      names = "--source",
      paramLabel = "NAMES.csv",
      required = true,
      description = "The source's naming table: Lab or device values, name, count.")
  Path source = Path.of("");

  @Option(
      names = "--destination",
      paramLabel = "NAMES.csv",
      description = "The destination's. Default: the source's colours inside its gamut.")
  @Nullable Path destination;

  @Option(
      names = "--surface",
      paramLabel = "PAIRS.csv",
      description = "Matched points: source Lab, then destination Lab. Default: the corners.")
  @Nullable Path surface;

  @Option(
      names = "--source-device",
      paramLabel = "DEVICE",
      description = "The source: " + Devices.FORMS + ".")
  @Nullable Path sourceDevice;

  @Option(
      names = "--source-white",
      paramLabel = "WHITE",
      description = "The white of the source's Lab values. Default: D50.")
  String sourceWhite = "D50";

  @Option(
      names = "--destination-white",
      paramLabel = "WHITE",
      description = "The white of the destination's Lab values. Default: D50.")
  String destinationWhite = "D50";

  @Option(
      names = "--categories",
      paramLabel = "NAME",
      split = ",",
      description = "Names to use, with + to merge some, or all. Default: the basic nine.")
  @Nullable List<String> categories;

  @Option(
      names = "--method",
      paramLabel = "M",
      description = "keep-names (the default), patent (without the last step) or clip.")
  Method method = Method.KEEP_NAMES;

  @Option(names = "--undivided", description = "Use the patent's undivided centroid operator.")
  boolean undivided;

  GamutMapping fit(@Nullable Gamut from, @Nullable Gamut into, Consumer<String> warn) {
    Xyz fromWhite = Notation.white(sourceWhite);
    Xyz intoWhite = Notation.white(destinationWhite);
    NamingTable names = NamingTable.read(source, fromWhite, from, warn);
    MappingOptions options =
        new MappingOptions(
            method,
            undivided,
            categories == null
                ? List.of()
                : categories.equals(List.of("all")) ? names.names() : categories,
            surface == null ? List.of() : ColorPair.read(surface, fromWhite, intoWhite, into));
    GamutMapping mapping =
        GamutMapping.fit(
            names,
            from,
            destination == null ? null : NamingTable.read(destination, intoWhite, into, warn),
            into,
            options);
    mapping.warnings().forEach(warn);
    return mapping;
  }

  /** The files that a mapping reads. */
  List<Path> inputs() {
    return Stream.of(source, destination, surface, sourceDevice).filter(Objects::nonNull).toList();
  }
}
