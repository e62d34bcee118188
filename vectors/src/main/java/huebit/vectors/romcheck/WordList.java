package huebit.vectors.romcheck;

import huebit.vectors.RomImage;
import huebit.vectors.RomVerdict.WrongWord;
import huebit.vectors.layout.Cell;
import huebit.vectors.romfile.Gaps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Describes wrong fields by their meaning, up to a limit, and counts the rest. */
final class WordList {
  private final int limit;
  private final List<WrongWord> words = new ArrayList<>();
  private long unlisted;

  WordList(int limit) {
    this.limit = limit;
  }

  List<WrongWord> words() {
    return List.copyOf(words);
  }

  long unlisted() {
    return unlisted;
  }

  /**
   * Adds what is wrong within a file under one reading of it. A missing end is not listed.
   *
   * @param note ends each wrong word's sentence
   */
  void add(FileCheck check, Reading reading, String note) {
    RomImage image = check.image();
    long end = Math.min(endOfWords(image), reading.shift() + reading.map().depth());
    for (long address = Math.max(0, reading.shift()); address < end; address++) {
      Optional<BigInteger> word = image.word(address).map(reading.undo());
      for (Cell cell : reading.cells(address)) {
        Optional<Long> pattern = word.map(cell::patternIn);
        if (pattern.equals(Optional.of(cell.encode(reading.expected(cell))))) {
          continue;
        }
        if (words.size() < limit) {
          words.add(describe(check, reading, address, cell, pattern, note));
        } else {
          unlisted++;
        }
      }
    }
  }

  /** One past the last word that a file gives, whatever depth it declares. */
  static long endOfWords(RomImage image) {
    long end = image.end();
    while (end > image.start() && Gaps.isMissing(image, end - 1)) {
      end--;
    }
    return end;
  }

  private static WrongWord describe(
      FileCheck check,
      Reading reading,
      long address,
      Cell cell,
      Optional<Long> pattern,
      String note) {
    long expected = reading.expected(cell);
    String meaning = reading.map().memory().meaning(cell.address(), cell.field()).text();
    Optional<Long> found = pattern.map(cell::decode);
    String outcome;
    if (pattern.isEmpty()) {
      outcome = check.image().isUnknown(address) ? "found unknown (x) bits" : "but it is missing";
    } else {
      long code = found.orElseThrow();
      outcome =
          "found %s, %s%s"
              .formatted(
                  Codes.shown(code, cell.format(), pattern.get(), cell.bits()),
                  code == expected
                      ? "the right value in other bits"
                      : Codes.difference(code, expected),
                  note);
    }
    String right = Codes.shown(expected, cell.format(), cell.encode(expected), cell.bits());
    return new WrongWord(
        check.counts().file(),
        check.map().name(),
        address,
        meaning,
        expected,
        found.orElse(null),
        "%s, address %s: expected %s, %s".formatted(meaning, address, right, outcome));
  }
}
