package huebit.vectors.romfile;

import huebit.io.BadInputException;
import huebit.vectors.RomFile;
import huebit.vectors.RomFormat;
import huebit.vectors.RomImage;
import huebit.vectors.RomOptions;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Takes the words that a format's reader finds, and holds them to the width and the limits. */
final class Loader {
  /** In place of a line number, where a format has no lines. */
  static final long NO_LINE = 0;

  private static final String DEPTH_LIMIT = "the limit of 2^24 (16777216) words in a ROM";

  /** Ranges let a small file ask for endless work. */
  private static final long MAX_STORES = 4L * RomImage.MAX_DEPTH;

  private final RomSource source;
  private final RomOptions options;
  private final Map<String, String> warnings = new LinkedHashMap<>();
  private OptionalInt width;
  private OptionalInt declaredWidth = OptionalInt.empty();
  private OptionalInt declaredDepth = OptionalInt.empty();
  private @Nullable WordStore store;
  private boolean relocatable;
  private boolean laterEntriesWin;
  private long stores;

  Loader(RomSource source, OptionalInt width, RomOptions options) {
    if (width.isPresent() && (width.getAsInt() < 1 || width.getAsInt() > RomImage.MAX_WIDTH)) {
      throw new BadInputException(badWidth(width.getAsInt()));
    }
    this.source = source;
    this.width = width;
    this.options = options;
  }

  RomSource source() {
    return source;
  }

  RomOptions options() {
    return options;
  }

  int width() {
    return width.orElseThrow(
        () -> error(NO_LINE, "the file does not say how wide its words are; give --width"));
  }

  /** The order of a word's bytes, with a warning if it matters and nobody has chosen it. */
  ByteOrder byteOrder() {
    if (options.byteOrder().isEmpty() && width() > Byte.SIZE) {
      warn(
          NO_LINE,
          "the file holds bytes, which can be read two ways; the first of a word is taken as its"
              + " highest. --byte-order big or little settles it");
    }
    return options.byteOrder().orElse(ByteOrder.BIG_ENDIAN);
  }

  /** Load files may start at any address; the depth limit then holds for their span. */
  void allowAnyStart() {
    relocatable = true;
  }

  /** Where overwriting is part of the format it needs no warning. */
  void allowOverwriting() {
    laterEntriesWin = true;
  }

  void declareWidth(long bits, long line) {
    if (bits < 1 || bits > RomImage.MAX_WIDTH) {
      throw error(line, badWidth(bits));
    }
    declaredWidth = OptionalInt.of((int) bits);
    if (width.isEmpty()) {
      width = declaredWidth;
    } else if (width() != bits) {
      warn(line, "the file declares words of " + bits + " bits; they are read as " + width());
    }
  }

  void declareDepth(long depth, long line) {
    if (depth > RomImage.MAX_DEPTH) {
      throw error(line, "the depth is past " + DEPTH_LIMIT);
    }
    declaredDepth = OptionalInt.of((int) depth);
  }

  /** Refuses an address that the file's own depth or the limit excludes. */
  void checkAddress(long address, long line) {
    if (declaredDepth.isPresent() && address >= declaredDepth.getAsInt()) {
      throw error(
          line, "address " + address + " is past the declared depth, " + declaredDepth.getAsInt());
    }
    WordStore words = store();
    long span = Math.max(words.end(), address + 1) - Math.min(words.start(), address);
    if ((relocatable ? span : address + 1) > RomImage.MAX_DEPTH) {
      throw error(line, "address 0x" + Long.toHexString(address) + " is past " + DEPTH_LIMIT);
    }
  }

  /** Counts words that are about to be stored. */
  void checkWork(long words, long line) {
    if (stores + words > MAX_STORES) {
      throw error(line, "the file sets more than the limit of 2^26 words, counting repeats");
    }
  }

  void put(long address, Literal literal, long line) {
    checkAddress(address, line);
    checkWork(1, line);
    stores++;
    BigInteger word = pattern(literal.value(), address, line);
    if (store().put(address, literal.unknown() ? null : word) && !laterEntriesWin) {
      if (relocatable) {
        throw error(line, "address " + address + " is set again; check --width and --addressing");
      }
      warnOnce("twice", line, "address " + address + " is set again; the later word is taken");
    }
  }

  void put(long address, BigInteger value, long line) {
    put(address, new Literal(value, false), line);
  }

  /** Warns at the first line with this problem. */
  void warn(long line, String problem) {
    warnOnce(problem, line, problem);
  }

  BadInputException error(long line, String problem) {
    return new BadInputException(located(line, problem));
  }

  RomFile finish(RomFormat format) {
    if (store == null || store.isEmpty()) {
      throw error(NO_LINE, "the file holds no words");
    }
    // Quartus fills a memory from address 0, so a later start is a gap and no base address.
    if (!relocatable || (format == RomFormat.QUARTUS_HEX && store.end() <= RomImage.MAX_DEPTH)) {
      store.cover(0, declaredDepth.orElse(0));
    }
    return new RomFile(format, store, List.copyOf(warnings.values()));
  }

  private BigInteger pattern(BigInteger value, long address, long line) {
    BigInteger word = value;
    if (value.signum() < 0) {
      int bits = declaredWidth.orElse(width());
      if (value.bitLength() >= bits) {
        throw tooWide(value.toString(), value.bitLength() + 1, bits, address, line);
      }
      word = Patterns.masked(value, bits);
    }
    int room = Math.min(width(), declaredWidth.orElse(width()));
    if (word.bitLength() > room) {
      throw tooWide("0x" + word.toString(16), word.bitLength(), room, address, line);
    }
    return word;
  }

  private BadInputException tooWide(String word, int needs, int room, long address, long line) {
    String shown = word.length() > 70 ? word.substring(0, 70) + "..." : word;
    return error(
        line,
        shown + " needs " + needs + " bits, but a word has " + room + " (address " + address + ")");
  }

  private void warnOnce(String kind, long line, String problem) {
    warnings.computeIfAbsent(kind, key -> located(line, problem));
  }

  private String located(long line, String problem) {
    return source.name() + (line == NO_LINE ? "" : ": line " + line) + ": " + problem;
  }

  private WordStore store() {
    if (store == null) {
      store = new WordStore(width());
    }
    return store;
  }

  private static String badWidth(long bits) {
    return "a width of " + bits + " is outside the limit of 1 to " + RomImage.MAX_WIDTH + " bits";
  }
}
