package huebit.vectors.romfile;

import huebit.io.BadInputException;
import huebit.io.text.Words;
import huebit.vectors.RomFile;
import huebit.vectors.RomFormat;
import huebit.vectors.RomOptions;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.OptionalInt;

/** Reads a ROM file of any format. */
public final class RomReader {
  private RomReader() {}

  /** The result's warnings leave out missing and unknown words, which {@link Gaps} describes. */
  public static RomFile read(RomSource source, OptionalInt width, RomOptions options) {
    Loader loader = new Loader(source, width, options);
    RomFormat format = options.format().orElseGet(() -> FormatSniffer.formatOf(loader));
    return switch (format) {
      case READMEMH, READMEMB, XILINX_MEM, XILINX_MIF, LATTICE_MEM, GOWIN_MI ->
          WordListReader.read(loader);
      case COE -> CoeReader.read(loader);
      case INTEL_MIF -> MifReader.read(loader);
      case INTEL_HEX, QUARTUS_HEX, SREC -> LoadFileReader.read(loader, format);
      case C_HEADER -> ArrayReader.read(loader);
      case BINARY -> readRaw(loader);
    };
  }

  private static RomFile readRaw(Loader loader) {
    int size = Patterns.bytes(loader.width());
    ByteOrder order = loader.byteOrder();
    try (InputStream in = new BufferedInputStream(loader.source().bytes(), 1 << 16)) {
      byte[] word = new byte[size];
      long address = 0;
      for (int got; (got = in.readNBytes(word, 0, size)) > 0; address++) {
        if (got < size) {
          throw loader.error(
              Loader.NO_LINE,
              "the word at address %s has %s of its %s"
                  .formatted(address, Words.count(got, "byte"), size));
        }
        loader.put(address, Patterns.fromBytes(word, order), Loader.NO_LINE);
      }
    } catch (IOException e) {
      throw BadInputException.unreadable(loader.source().name(), e);
    }
    return loader.finish(RomFormat.BINARY);
  }
}
