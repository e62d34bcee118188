package huebit.vectors.romcheck;

import huebit.io.BadInputException;
import huebit.io.text.Words;
import huebit.vectors.RomImage;
import huebit.vectors.RomOptions;
import huebit.vectors.Roms;
import huebit.vectors.layout.RomMap;
import huebit.vectors.layout.RomMaps;
import huebit.vectors.romfile.Patterns;
import huebit.vectors.romfile.RomReader;
import huebit.vectors.romfile.RomSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Tells which file is which memory. */
public final class RomFinder {
  /** What a vendor's tools leave beside a ROM file, under the same name. */
  private static final Pattern NO_ROM =
      Pattern.compile(
          "(?i)\\.(s?v|vhdl?|veo|vho|xci|xml|dcp|qip|ipx|ipc|log|rpt|csv|toml|json|md|bak|orig)$");

  private static final Pattern BANK = Pattern.compile("bank-?(\\d)(?!\\d)");

  /** A file and the memory that it should hold. */
  record Pair(RomSource source, RomMap map) {}

  /** The files found, the memories that a folder lacks, and those that were not asked for. */
  public record Found(List<Pair> pairs, List<String> lacking, List<String> unasked) {}

  private record Likeness(RomMap map, boolean sameDepth, double sameWords) {}

  private final RomMaps maps;
  private final RomOptions options;

  public RomFinder(RomMaps maps, RomOptions options) {
    this.maps = maps;
    this.options = options;
  }

  public Found find(Roms.Source source, Consumer<String> warnings) {
    Path path = source.path();
    Optional<RomMap> given = source.memory().map(maps::named);
    if (Files.isDirectory(path)) {
      return inFolder(romFolder(path), given, warnings);
    }
    RomSource file = RomSource.of(path);
    RomMap map =
        given
            .or(() -> byName(path))
            .or(() -> mentioned(path))
            .or(() -> byBank(path))
            .orElseGet(() -> byWords(file, warnings));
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
    return byName(file).filter(map -> !NO_ROM.matcher(file.toString()).find());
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

  /** {@code lut_bank3.xilinx.mif} and {@code top_lut_bank3.hex} are both {@code lut_bank3}. */
  private Optional<RomMap> byName(Path file) {
    String stem = Words.fold(String.valueOf(file.getFileName())).replaceFirst("\\..*", "");
    return longest(name -> ("-" + stem).endsWith("-" + name)).or(() -> maps.find(stem));
  }

  /** {@code lut_bank3_new.hex} must not pass for holding the words of another bank. */
  private Optional<RomMap> mentioned(Path file) {
    String words = "-" + Words.fold(String.valueOf(file.getFileName())).replace('.', '-') + "-";
    return longest(name -> words.contains("-" + name + "-")).filter(maps.files()::contains);
  }

  /** Nor must {@code bank_3.coe}, where only one table has a bank 3. */
  private Optional<RomMap> byBank(Path file) {
    Matcher bank = BANK.matcher(Words.fold(String.valueOf(file.getFileName())));
    List<RomMap> named =
        bank.find()
            ? maps.files().stream()
                .filter(map -> map.name().endsWith("_bank" + bank.group(1)))
                .toList()
            : List.of();
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }

  private Optional<RomMap> longest(Predicate<String> named) {
    return maps.all().stream()
        .filter(map -> named.test(Words.fold(map.name())))
        .max(Comparator.comparingInt(map -> map.name().length()));
  }

  private RomMap byWords(RomSource file, Consumer<String> warnings) {
    if (maps.all().size() == 1) {
      return maps.all().get(0);
    }
    List<Likeness> readable = new ArrayList<>();
    BadInputException widestFailure = null;
    for (RomMap map : maps.all().stream().sorted(Comparator.comparingInt(RomMap::width)).toList()) {
      try {
        // Whole bytes, so that a file in the wrong byte order is still recognised.
        OptionalInt width = OptionalInt.of(Byte.SIZE * Patterns.bytes(map.width()));
        readable.add(likeness(map, RomReader.read(file, width, options).image()));
      } catch (BadInputException e) {
        widestFailure = e;
      }
    }
    if (readable.isEmpty() && widestFailure != null) {
      throw widestFailure;
    }
    List<Likeness> sameDepth = readable.stream().filter(Likeness::sameDepth).toList();
    Likeness best =
        (sameDepth.isEmpty() ? readable : sameDepth)
            .stream().max(Comparator.comparingDouble(Likeness::sameWords)).orElseThrow();
    if (best.sameWords() <= 0.5 && sameDepth.size() != 1) {
      throw BadInputException.in(
          file.name(),
          "neither its name nor its words tell which memory it is; give --memory "
              + maps.choices());
    }
    warnings.accept(
        file.name() + ": taken as " + best.map() + ", which it is most like; --memory settles it");
    return best.map();
  }

  private static Likeness likeness(RomMap map, RomImage image) {
    RomImage right = map.image();
    long words = Math.min(map.depth(), image.end() - image.start());
    long same =
        LongStream.range(0, words)
            .filter(address -> right.word(address).equals(image.word(image.start() + address)))
            .count();
    return new Likeness(map, image.end() - image.start() == map.depth(), (double) same / words);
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
