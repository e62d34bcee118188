package huebit.vectors.romcheck;

import huebit.io.BadInputException;
import huebit.vectors.RomFile;
import huebit.vectors.RomImage;
import huebit.vectors.RomOptions;
import huebit.vectors.RomVerdict.CheckedFile;
import huebit.vectors.layout.RomMap;
import huebit.vectors.romfile.Gaps;
import huebit.vectors.romfile.Patterns;
import huebit.vectors.romfile.RomReader;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.LongStream;

/**
 * One file held against its memory.
 *
 * @param fits the mistakes that explain its wrong words best, if any explains nine in ten
 */
record FileCheck(RomMap map, RomFile file, CheckedFile counts, List<Reading> fits) {
  private static final int EXPLAINED_PER_LEFT = 10;

  static FileCheck of(RomFinder.Pair pair, RomOptions options, List<RomMap> all) {
    RomMap map = pair.map();
    RomFile file = read(pair, options);
    RomImage image = file.image();
    CheckedFile counts =
        new CheckedFile(
            pair.source().name(),
            map.name(),
            file.format().label(),
            map.depth(),
            map.width(),
            Reading.right(map).misfits(image, Long.MAX_VALUE),
            used(map).filter(address -> Gaps.isMissing(image, address)).count(),
            used(map).filter(image::isUnknown).count(),
            LongStream.range(Math.max(image.start(), map.depth()), image.end())
                .filter(address -> !Gaps.isMissing(image, address))
                .count());
    boolean explainable = counts.wrong() > 0 || (counts.missing() > 0 && counts.extra() > 0);
    return new FileCheck(
        map, file, counts, explainable ? bestFits(map, image, counts.wrong(), all) : List.of());
  }

  RomImage image() {
    return file.image();
  }

  private static LongStream used(RomMap map) {
    return LongStream.range(0, map.depth()).filter(address -> !map.cells(address).isEmpty());
  }

  /** A word too wide is an error, unless turning its bytes round is what makes it so. */
  private static RomFile read(RomFinder.Pair pair, RomOptions options) {
    RomMap map = pair.map();
    try {
      return RomReader.read(pair.source(), OptionalInt.of(map.width()), options);
    } catch (BadInputException refusal) {
      try {
        int padded = Byte.SIZE * Patterns.bytes(map.width());
        RomFile wide = RomReader.read(pair.source(), OptionalInt.of(padded), options);
        long wrong = Reading.right(map).misfits(wide.image(), Long.MAX_VALUE);
        long limit = wrong / EXPLAINED_PER_LEFT;
        if (wrong > 0 && ValueMistakes.byteOrder(map).misfits(wide.image(), limit) <= limit) {
          return wide;
        }
      } catch (BadInputException same) {
        refusal.addSuppressed(same);
      }
      throw isPadded(pair, options)
          ? new BadInputException(
              refusal.getMessage()
                  + "; the low bits are right throughout, and a layout file's packing and padding allow sign-extended words")
          : refusal;
    }
  }

  private static boolean isPadded(RomFinder.Pair pair, RomOptions options) {
    RomImage right = pair.map().image();
    try {
      RomImage wide = RomReader.read(pair.source(), OptionalInt.of(Long.SIZE), options).image();
      return LongStream.range(0, right.end())
          .allMatch(
              at ->
                  wide.word(at)
                      .map(word -> Patterns.masked(word, right.width()))
                      .equals(right.word(at)));
    } catch (BadInputException unreadable) {
      return false;
    }
  }

  private static List<Reading> bestFits(RomMap map, RomImage image, long wrong, List<RomMap> all) {
    // Any values come to zeros if their binary point moves far enough.
    boolean blank = used(map).allMatch(at -> image.word(at).orElse(BigInteger.ZERO).signum() == 0);
    List<Reading> readings =
        new ArrayList<>(wrong > 0 && !blank ? ValueMistakes.of(map) : List.of());
    readings.addAll(new PlaceMistakes(map, image, all).readings());
    List<Reading> best = new ArrayList<>();
    long limit = wrong / EXPLAINED_PER_LEFT;
    for (Reading reading : readings) {
      // With no wrong word in range, any other reading would fit for want of evidence.
      if ((wrong == 0 && reading.shift() == 0)
          || isKnown(reading, best, limit)
          || !reading.isPlausible(image)) {
        continue;
      }
      long left = reading.misfits(image, limit);
      if (left < limit) {
        best.clear();
        limit = left;
      }
      if (left == limit) {
        best.add(reading);
      }
    }
    return best;
  }

  private static boolean isKnown(Reading reading, List<Reading> best, long limit) {
    return limit == 0
        && !reading.kind().startsWith("swapped")
        && best.stream().anyMatch(found -> found.text().equals(reading.text()));
  }
}
