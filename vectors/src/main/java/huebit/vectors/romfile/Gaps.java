package huebit.vectors.romfile;

import huebit.io.BadInputException;
import huebit.io.text.Words;
import huebit.vectors.RomFile;
import huebit.vectors.RomFormat;
import huebit.vectors.RomImage;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;

/** The missing and unknown words of an image, which are never passed over in silence. */
public final class Gaps {
  private static final int MAX_LISTED = 8;
  private static final Set<RomFormat> WITHOUT_ADDRESSES =
      EnumSet.of(RomFormat.COE, RomFormat.XILINX_MIF, RomFormat.BINARY, RomFormat.C_HEADER);

  /** Another image's range, with other words and none unknown. */
  private record View(int width, long start, long end, LongFunction<Optional<BigInteger>> words)
      implements RomImage {
    @Override
    public Optional<BigInteger> word(long address) {
      return address < start || address >= end ? Optional.empty() : words.apply(address);
    }

    @Override
    public boolean isUnknown(long address) {
      return false;
    }
  }

  private Gaps() {}

  /** The file with a warning for each kind of gap that it has. */
  public static RomFile reported(Path file, RomFile rom) {
    List<String> warnings = new ArrayList<>(rom.warnings());
    unknown(rom.image()).ifPresent(text -> warnings.add(file + ": " + text));
    missing(rom.image()).ifPresent(text -> warnings.add(file + ": " + text));
    return new RomFile(rom.format(), rom.image(), warnings);
  }

  public static boolean isMissing(RomImage image, long address) {
    return !image.isUnknown(address) && image.word(address).isEmpty();
  }

  /** From address 0 where the depth limit allows, so that every word keeps its address. */
  public static RomImage filled(RomImage image, BigInteger value) {
    if (value.signum() < 0 || value.bitLength() > image.width()) {
      throw new BadInputException(
          "--fill " + value + " is no unsigned pattern of " + image.width() + " bits");
    }
    return new View(
        image.width(),
        image.end() <= RomImage.MAX_DEPTH ? 0 : image.start(),
        image.end(),
        address -> image.word(address).or(() -> Optional.of(value)));
  }

  /** The image as a format can hold it, or a refusal. */
  public static RomImage fitted(
      RomImage image, RomFormat format, Path file, Consumer<String> warn) {
    boolean plain = WITHOUT_ADDRESSES.contains(format);
    Optional<String> gap = unknown(image).or(() -> plain ? missing(image) : Optional.empty());
    if (gap.isPresent()) {
      throw BadInputException.in(
          file,
          "cannot be written as %s: %s; --fill VALUE sets such words"
              .formatted(format.label(), gap.get()));
    }
    long start = image.start();
    long reach =
        format.isLoadFile() ? (1L << 32) / Patterns.bytes(image.width()) : RomImage.MAX_DEPTH;
    if (start == 0 || (!plain && image.end() <= reach)) {
      return image;
    }
    warn.accept(
        "%s: %s cannot start at address 0x%s, so the words are written from address 0%s"
            .formatted(
                file,
                format.label(),
                Long.toHexString(start),
                image.end() <= RomImage.MAX_DEPTH ? "; --fill VALUE keeps their addresses" : ""));
    return new View(image.width(), 0, image.end() - start, address -> image.word(address + start));
  }

  /** "address 2" or "addresses 0 to 5, 9 and 3 more", or nothing if none is chosen. */
  public static Optional<String> addresses(long from, long to, LongPredicate chosen) {
    List<String> runs = new ArrayList<>();
    long count = 0;
    long unlisted = 0;
    for (long address = from; address < to; address++) {
      if (chosen.test(address)) {
        long first = address;
        while (address + 1 < to && chosen.test(address + 1)) {
          address++;
        }
        count += address - first + 1;
        if (runs.size() < MAX_LISTED) {
          runs.add(first == address ? Long.toString(first) : first + " to " + address);
        } else {
          unlisted += address - first + 1;
        }
      }
    }
    String list = Words.andMore(runs, unlisted);
    return count == 0
        ? Optional.empty()
        : Optional.of((count == 1 ? "address " : "addresses ") + list);
  }

  private static Optional<String> unknown(RomImage image) {
    return addresses(image.start(), image.end(), image::isUnknown)
        .map(where -> "unknown (x or z) bits at " + where);
  }

  private static Optional<String> missing(RomImage image) {
    return addresses(image.start(), image.end(), address -> isMissing(image, address))
        .map(where -> "missing words at " + where);
  }
}
