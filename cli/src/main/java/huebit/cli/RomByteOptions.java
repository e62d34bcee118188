package huebit.cli;

import huebit.vectors.RomOptions;
import huebit.vectors.RomOptions.Addressing;
import java.nio.ByteOrder;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How words lie in the ROM formats that hold bytes. */
final class RomByteOptions {
  enum Endian {
    BIG,
    LITTLE;

    ByteOrder order() {
      return this == BIG ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }
  }

  @Option(
      names = "--byte-order",
      paramLabel = "big|little",
      description = "Order of a word's bytes in ROM files that hold bytes. Default: big.")
  @Nullable Endian byteOrder;

  @Option(
      names = "--addressing",
      paramLabel = "bytes|words",
      description =
          "What Intel HEX and S-record addresses count. Default: by content; bytes when writing.")
  @Nullable Addressing addressing;

  RomOptions options() {
    return new RomOptions(
        Optional.empty(),
        Optional.ofNullable(byteOrder).map(Endian::order),
        Optional.ofNullable(addressing));
  }
}
