package huebit.vectors.romcheck;

import huebit.fixedpoint.memory.Memory;
import huebit.vectors.RomImage;
import huebit.vectors.layout.Cell;
import huebit.vectors.layout.RomMap;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;

/**
 * One way in which a file may have been made: rightly, or with one mistake throughout.
 *
 * @param contents what the memory would hold
 * @param undo takes a word of the file back to the map's bit order
 * @param shift how much higher the file's addresses are than the map's
 */
record Reading(
    String kind,
    String text,
    RomMap map,
    Memory.Contents contents,
    UnaryOperator<BigInteger> undo,
    long shift) {
  private static final int PROBES = 61;

  static Reading right(RomMap map) {
    return of("", "", map);
  }

  static Reading of(String kind, String text, RomMap map) {
    return new Reading(kind, text, map, map.memory()::code, word -> word, 0);
  }

  Reading holding(Memory.Contents other) {
    return new Reading(kind, text, map, other, undo, shift);
  }

  Reading undoneBy(UnaryOperator<BigInteger> other) {
    return new Reading(kind, text, map, contents, other, shift);
  }

  Reading shifted(long other) {
    return new Reading(kind, text, map, contents, undo, other);
  }

  /** The cells at an address of the file. */
  List<Cell> cells(long address) {
    return map.cells(address - shift);
  }

  long expected(Cell cell) {
    return contents.code(cell.address(), cell.field());
  }

  /** How many of the words that a file defines this reading gets wrong; it stops past a limit. */
  long misfits(RomImage image, long limit) {
    long count = 0;
    long end = Math.min(image.end(), shift + map.depth());
    for (long address = Math.max(image.start(), shift);
        address < end && count <= limit;
        address++) {
      Optional<BigInteger> word = image.word(address).map(undo);
      if (word.isPresent() && !fits(address, word.get())) {
        count++;
      }
    }
    return count;
  }

  /** A quick look at a large file: false if most of some evenly spread words do not fit. */
  boolean isPlausible(RomImage image) {
    int step = map.depth() / PROBES;
    return step < 2
        || 2
                * LongStream.range(0, PROBES)
                    .map(probe -> shift + probe * step + probe % step)
                    .filter(
                        at -> image.word(at).map(undo).filter(word -> !fits(at, word)).isPresent())
                    .count()
            < PROBES;
  }

  private boolean fits(long address, BigInteger word) {
    for (Cell cell : cells(address)) {
      if (cell.patternIn(word) != cell.encode(expected(cell))) {
        return false;
      }
    }
    return word.bitLength() <= map.width();
  }
}
