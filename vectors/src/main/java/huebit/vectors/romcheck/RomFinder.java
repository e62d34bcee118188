package huebit.vectors.romcheck;

import huebit.io.BadInputException;
import huebit.vectors.RomOptions;
import huebit.vectors.Roms;
import huebit.vectors.layout.RomMap;
import huebit.vectors.layout.RomMaps;
import huebit.vectors.romfile.RomSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Pairs a file, or those of a folder or kit, with the design's memories, and tells what is lacking.
 */
public final class RomFinder {
  /** What a vendor's tools leave beside a ROM file, under the same name. */
  private static final Pattern NO_ROM =
      Pattern.compile(
          "(?i)\\.(s?v|vhdl?|veo|vho|xci|xml|dcp|qip|ipx|ipc|log|rpt|csv|toml|json|md|bak|orig)$");

  /** A file and the memory that it should hold. */
  record Pair(RomSource source, RomMap map) {}

  /** The files found, the memories that a folder lacks, and those that were not asked for. */
  public record Found(List<Pair> pairs, List<String> lacking, List<String> unasked) {}

  private final RomMaps maps;
  private final WhichMemory which;

  public RomFinder(RomMaps maps, RomOptions options) {
    this.maps = maps;
    this.which = new WhichMemory(maps, options);
  }

  public Found find(Roms.Source source, Consumer<String> warnings) {
    Path path = source.path();
    Optional<RomMap> given = source.memory().map(maps::named);
    if (Files.isDirectory(path)) {
      return inFolder(romFolder(path), given, warnings);
    }
    RomSource file = RomSource.of(path);
    RomMap map = given.orElseGet(() -> which.of(path, file, warnings));
    return new Found(List.of(new Pair(file, map)), List.of(), besides(map));
  }

  /** A kit keeps its ROMs in rom, and those under a layout in rom/layout. */
  private Path romFolder(Path path) {
    boolean kit = Files.exists(path.resolve("manifest.json"));
    if (!Files.isDirectory(path.resolve("rom"))
        || (!kit && filesOf(path).stream().anyMatch(file -> inFolderAs(file).isPresent()))) {
      return path;
    }
    Path laidOut = path.resolve("rom").resolve("layout");
    return kit && maps.laidOut() && Files.isDirectory(laidOut) ? laidOut : path.resolve("rom");
  }

  private Found inFolder(Path folder, Optional<RomMap> given, Consumer<String> warnings) {
    List<Pair> pairs = new ArrayList<>();
    for (Path file : filesOf(folder)) {
      Optional<RomMap> map = inFolderAs(file);
      if (map.isEmpty() && given.isEmpty()) {
        warnings.accept(file + ": its name is that of no memory's ROM file, so it is not read");
      }
      map.filter(m -> given.isEmpty() || given.get().equals(m) || standsFor(given.get(), m))
          .ifPresent(m -> pairs.add(new Pair(RomSource.of(file), m)));
    }
    if (pairs.isEmpty()) {
      throw BadInputException.in(
          folder, "no file is named after " + given.map(RomMap::toString).orElse(maps.choices()));
    }
    pairs.sort(Comparator.comparingInt(pair -> maps.all().indexOf(pair.map())));
    List<RomMap> present = pairs.stream().map(Pair::map).toList();
    List<String> lacking =
        maps.files().stream()
            .filter(
                map -> given.isEmpty() || given.get().equals(map) || standsFor(given.get(), map))
            .filter(map -> !present.contains(map) && !hasStandIn(map, present))
            .map(RomMap::name)
            .toList();
    return new Found(pairs, lacking, given.map(this::besides).orElse(List.of()));
  }

  private List<String> besides(RomMap asked) {
    return maps.files().stream()
        .filter(map -> !map.equals(asked) && !standsFor(asked, map))
        .map(RomMap::name)
        .toList();
  }

  private Optional<RomMap> inFolderAs(Path file) {
    return which.byName(file).filter(map -> !NO_ROM.matcher(file.toString()).find());
  }

  /** Hardware that has some of a table's banks needs them all, whatever lies beside them. */
  private boolean hasStandIn(RomMap bank, List<RomMap> present) {
    List<RomMap> flat = maps.flatTables().stream().filter(map -> standsFor(map, bank)).toList();
    boolean banked =
        present.stream().anyMatch(map -> map.memory().equals(bank.memory()) && !flat.contains(map));
    return !banked && !flat.isEmpty() && present.containsAll(flat);
  }

  private boolean standsFor(RomMap flat, RomMap bank) {
    return maps.flatTables().contains(flat) && flat.memory().equals(bank.memory());
  }

  private static List<Path> filesOf(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw BadInputException.unreadable(folder, e);
    }
  }
}
