package huebit.vectors.romcheck;

import huebit.io.BadInputException;
import huebit.io.text.Words;
import huebit.vectors.RomImage;
import huebit.vectors.RomOptions;
import huebit.vectors.layout.RomMap;
import huebit.vectors.layout.RomMaps;
import huebit.vectors.romfile.Patterns;
import huebit.vectors.romfile.RomReader;
import huebit.vectors.romfile.RomSource;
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

/** Tells which memory one file holds. */
record WhichMemory(RomMaps maps, RomOptions options) {
  private static final Pattern BANK = Pattern.compile("bank-?(\\d)(?!\\d)");

  private record Likeness(RomMap map, boolean sameDepth, double sameWords) {}

  /** By the file's name, or failing that by its words. */
  RomMap of(Path path, RomSource file, Consumer<String> warnings) {
    return byName(path)
        .or(() -> mentioned(path))
        .or(() -> byBank(path))
        .orElseGet(() -> byWords(file, warnings));
  }

  /** {@code lut_bank3.xilinx.mif} and {@code top_lut_bank3.hex} are both {@code lut_bank3}. */
  Optional<RomMap> byName(Path file) {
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
}
