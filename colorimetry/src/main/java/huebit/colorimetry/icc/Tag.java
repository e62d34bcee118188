package huebit.colorimetry.icc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import huebit.io.BadInputException;
import java.nio.ByteBuffer;

/** A stretch of a profile, read in order; reading past its end is bad input. */
final class Tag {
  private final String file;
  private final String name;
  private final ByteBuffer bytes;

  Tag(String file, String name, ByteBuffer bytes) {
    this.file = file;
    this.name = name;
    this.bytes = bytes;
  }

  /** The same bytes from {@code offset} on. */
  Tag from(long offset) {
    return part(name, offset, bytes.limit() - offset);
  }

  Tag part(String partName, long offset, long length) {
    if (length < 0 || offset + length > bytes.limit()) {
      throw new Tag(file, partName, bytes).error("it reaches past the end");
    }
    return new Tag(file, partName, bytes.slice((int) offset, (int) length));
  }

  String signature() {
    byte[] letters = new byte[4];
    need(4).get(letters);
    return new String(letters, ISO_8859_1);
  }

  /** A type's signature, and the reserved word after it. */
  String type() {
    String type = signature();
    u32();
    return type;
  }

  int u8() {
    return Byte.toUnsignedInt(need(1).get());
  }

  int u16() {
    return Short.toUnsignedInt(need(2).getShort());
  }

  long u32() {
    return Integer.toUnsignedLong(need(4).getInt());
  }

  /** Numbers of type s15Fixed16. */
  double[] fixed(int count) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = need(4).getInt() / 65536.0;
    }
    return values;
  }

  /** Codes of one or two bytes, widened to 16 bits. */
  char[] codes(double count, int bytesEach) {
    need(count * bytesEach);
    char[] codes = new char[(int) count];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = (char) (bytesEach == 1 ? 257 * u8() : u16());
    }
    return codes;
  }

  void alignToWord() {
    bytes.position(Math.min(bytes.limit(), (bytes.position() + 3) & ~3));
  }

  BadInputException error(String problem) {
    return BadInputException.in(file, "the ICC profile's " + name + " cannot be used: " + problem);
  }

  private ByteBuffer need(double count) {
    if (count > bytes.remaining()) {
      throw error("it ends early");
    }
    return bytes;
  }
}
