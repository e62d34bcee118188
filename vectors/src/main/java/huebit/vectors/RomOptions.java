package huebit.vectors;

import java.nio.ByteOrder;
import java.util.Optional;

/**
 * Settles what a ROM file's content or name leaves open.
 *
 * @param format if empty, told by content when reading and by extension when writing
 * @param byteOrder of a word's bytes in formats that hold bytes; big-endian if empty
 * @param addressing what Intel HEX and S-record addresses count; if empty, told by content when
 *     reading, and bytes when writing
 */
public record RomOptions(
    Optional<RomFormat> format, Optional<ByteOrder> byteOrder, Optional<Addressing> addressing) {
  /** Leaves everything open. */
  public static final RomOptions DEFAULT =
      new RomOptions(Optional.empty(), Optional.empty(), Optional.empty());

  /** What the addresses of a load file count. */
  public enum Addressing {
    BYTES,
    WORDS
  }

  public RomOptions withFormat(RomFormat value) {
    return new RomOptions(Optional.of(value), byteOrder, addressing);
  }

  public RomOptions withByteOrder(ByteOrder value) {
    return new RomOptions(format, Optional.of(value), addressing);
  }

  public RomOptions withAddressing(Addressing value) {
    return new RomOptions(format, byteOrder, Optional.of(value));
  }
}
