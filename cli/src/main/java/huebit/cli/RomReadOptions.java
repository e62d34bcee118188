package huebit.cli;

import huebit.vectors.RomFormat;
import huebit.vectors.RomOptions;
import huebit.vectors.RomOptions.Addressing;
import java.nio.ByteOrder;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle how a ROM file is read, where its content leaves that open. */
final class RomReadOptions {
  enum Endian {
    BIG,
    LITTLE;

    ByteOrder order() {
      return this == BIG ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }
  }

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      converter = RomFormats.class,
      completionCandidates = RomFormats.class,
      description = "Read ROM files as one of: ${COMPLETION-CANDIDATES}. Default: by content.")
  @Nullable RomFormat format;

  @Option(
      names = "--byte-order",
      paramLabel = "big|little",
      description = "Order of a word's bytes in ROM files that hold bytes. Default: big.")
  @Nullable Endian byteOrder;

  @Option(
      names = "--addressing",
      paramLabel = "bytes|words",
      description = "What Intel HEX and S-record addresses count. Default: by content.")
  @Nullable Addressing addressing;

  RomOptions options() {
    return new RomOptions(
        Optional.ofNullable(format),
        Optional.ofNullable(byteOrder).map(Endian::order),
        Optional.ofNullable(addressing));
  }
}
