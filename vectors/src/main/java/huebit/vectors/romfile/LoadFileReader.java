package huebit.vectors.romfile;

import huebit.vectors.RomFile;
import huebit.vectors.RomFormat;
import huebit.vectors.RomOptions.Addressing;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.TreeMap;

/** Makes words of the bytes in an Intel HEX or S-record file. */
final class LoadFileReader {
  private static final int MAX_PARTIAL_WORDS = 1 << 16;

  /** A word whose bytes are spread over several records. */
  private static final class PartialWord {
    final byte[] bytes;
    final BitSet given = new BitSet();
    final long line;

    PartialWord(int size, long line) {
      this.bytes = new byte[size];
      this.line = line;
    }
  }

  private final Loader loader;
  private final int size;
  private final ByteOrder order;
  private final TreeMap<Long, PartialWord> partial = new TreeMap<>();

  private LoadFileReader(Loader loader, ByteOrder order) {
    this.loader = loader;
    this.size = Patterns.bytes(loader.width());
    this.order = order;
  }

  static RomFile read(Loader loader, RomFormat format) {
    boolean intel = format != RomFormat.SREC;
    boolean words =
        format == RomFormat.QUARTUS_HEX
            || loader.options().addressing().orElseGet(() -> AddressingSurvey.of(loader, intel))
                == Addressing.WORDS;
    // Word-addressed files are Quartus's, which puts the high byte first.
    ByteOrder order =
        words ? loader.options().byteOrder().orElse(ByteOrder.BIG_ENDIAN) : loader.byteOrder();
    LoadFileReader reader = new LoadFileReader(loader, order);
    loader.allowAnyStart();
    LoadRecords.read(
        loader,
        intel,
        (address, data, line) -> reader.take(words ? address * reader.size : address, data, line));
    if (!reader.partial.isEmpty()) {
      throw loader.error(reader.partial.firstEntry().getValue().line, reader.firstPartialWord());
    }
    return loader.finish(intel && words ? RomFormat.QUARTUS_HEX : format);
  }

  private void take(long byteAddress, byte[] data, long line) {
    for (int i = 0; i < data.length; ) {
      long address = (byteAddress + i) / size;
      int within = (int) ((byteAddress + i) % size);
      if (within == 0 && i + size <= data.length) {
        put(address, Arrays.copyOfRange(data, i, i + size), line);
        i += size;
      } else {
        takeByte(address, within, data[i++], line);
      }
    }
  }

  private void takeByte(long address, int within, byte value, long line) {
    PartialWord word = partial.computeIfAbsent(address, key -> new PartialWord(size, line));
    if (word.given.get(within) && word.bytes[within] != value) {
      throw loader.error(line, "a byte of the word at address " + address + " is set again");
    }
    word.bytes[within] = value;
    word.given.set(within);
    if (word.given.cardinality() == size) {
      partial.remove(address);
      put(address, word.bytes, line);
    } else if (partial.size() > MAX_PARTIAL_WORDS) {
      throw loader.error(line, firstPartialWord());
    }
  }

  private void put(long address, byte[] bytes, long line) {
    loader.put(address, Patterns.fromBytes(bytes, order), line);
  }

  private String firstPartialWord() {
    return "the word at address %s lacks some of its %s bytes; check --width and --addressing"
        .formatted(partial.firstKey(), size);
  }
}
