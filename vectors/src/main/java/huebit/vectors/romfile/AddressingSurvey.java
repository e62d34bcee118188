package huebit.vectors.romfile;

import huebit.vectors.RomOptions.Addressing;

/** Tells from how a load file's records adjoin whether its addresses count bytes or words. */
final class AddressingSurvey {
  private static final String FLAG = "--addressing bytes or words settles it";

  private final int size;
  private long lastAddress = -1;
  private int lastLength;
  private boolean allAtZero = true;
  private boolean wholeWords = true;
  private boolean singleWords = true;
  private boolean aligned = true;
  private boolean overlapAsBytes;
  private boolean adjoinAsBytes;

  private AddressingSurvey(int size) {
    this.size = size;
  }

  static Addressing of(Loader loader, boolean intel) {
    int size = Patterns.bytes(loader.width());
    if (size == 1) {
      return Addressing.BYTES;
    }
    AddressingSurvey survey = new AddressingSurvey(size);
    LoadRecords.read(loader, intel, (address, data, line) -> survey.see(address, data.length));
    if (!survey.wholeWords || survey.allAtZero) {
      return Addressing.BYTES;
    }
    if (survey.overlapAsBytes) {
      return Addressing.WORDS;
    }
    if (!survey.aligned && !survey.adjoinAsBytes) {
      loader.warn(
          Loader.NO_LINE,
          "the addresses are taken to count words, since as bytes they would split a word; "
              + FLAG);
      return Addressing.WORDS;
    }
    if (survey.adjoinAsBytes) {
      if (survey.singleWords) {
        loader.warn(
            Loader.NO_LINE,
            "the addresses are taken to count bytes, though each record is one word; " + FLAG);
      }
      return Addressing.BYTES;
    }
    throw loader.error(
        Loader.NO_LINE, "the addresses may count bytes, or words as Quartus does; " + FLAG);
  }

  private void see(long address, int length) {
    allAtZero &= address == 0;
    wholeWords &= length % size == 0;
    singleWords &= length == size;
    aligned &= address % size == 0;
    if (lastAddress >= 0) {
      long step = Math.abs(address - lastAddress);
      int lower = address > lastAddress ? lastLength : length;
      overlapAsBytes |= step * size == lower;
      adjoinAsBytes |= step == lower;
    }
    lastAddress = address;
    lastLength = length;
  }
}
