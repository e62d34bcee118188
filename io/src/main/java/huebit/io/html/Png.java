package huebit.io.html;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.zip.Adler32;
import java.util.zip.CRC32;

/**
 * Encodes PNG with a compressor of its own: the JDK's uses the machine's zlib, whose output differs
 * between builds, and a kit's bytes must not.
 */
final class Png {
  private static final int FILTER_LEFT = 1;
  private static final int WINDOW = 1 << 15;
  private static final int SHORTEST_MATCH = 4;
  private static final int LONGEST_MATCH = 257;
  private static final int END_OF_BLOCK = 256;

  private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
  private int pending;
  private int pendingBits;

  private Png() {}

  static byte[] encode(Picture picture) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    png.writeBytes("\211PNG\r\n\032\n".getBytes(ISO_8859_1));
    ByteBuffer header = ByteBuffer.allocate(13).putInt(picture.width()).putInt(picture.height());
    chunk(png, "IHDR", header.put((byte) 8).put((byte) 2).array()); // 8 bits, RGB
    chunk(png, "IDAT", new Png().deflate(filtered(picture)));
    chunk(png, "IEND", new byte[0]);
    return png.toByteArray();
  }

  private static byte[] filtered(Picture picture) {
    ByteBuffer rows = ByteBuffer.allocate(picture.height() * (1 + 3 * picture.width()));
    for (int y = 0; y < picture.height(); y++) {
      rows.put((byte) FILTER_LEFT);
      for (int x = 0, left = 0; x < picture.width(); x++) {
        int rgb = picture.pixels().applyAsInt(x, y);
        for (int shift = 16; shift >= 0; shift -= 8) {
          rows.put((byte) ((rgb >> shift) - (left >> shift)));
        }
        left = rgb;
      }
    }
    return rows.array();
  }

  private static void chunk(ByteArrayOutputStream png, String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(data.length + 12);
    chunk.putInt(data.length).put(type.getBytes(ISO_8859_1)).put(data);
    CRC32 crc = new CRC32();
    crc.update(chunk.array(), 4, data.length + 4);
    png.writeBytes(chunk.putInt((int) crc.getValue()).array());
  }

  /** One block in RFC 1951's fixed code, each match found by a hash of its first four bytes. */
  private byte[] deflate(byte[] data) {
    bits(0x0178, 16);
    bits(0b011, 3);
    int[] after = new int[1 << 16];
    ByteBuffer words = ByteBuffer.wrap(data);
    for (int at = 0; at < data.length; ) {
      int length = 0;
      int from = -1;
      if (at + SHORTEST_MATCH <= data.length) {
        int hash = (words.getInt(at) * 0x9e3779b1) >>> 16;
        from = after[hash] - 1;
        after[hash] = at + 1;
      }
      int most = from < 0 || at - from > WINDOW ? 0 : Math.min(LONGEST_MATCH, data.length - at);
      while (length < most && data[from + length] == data[at + length]) {
        length++;
      }
      if (length < SHORTEST_MATCH) {
        symbol(data[at++] & 255);
      } else {
        match(length - 3, at - from - 1);
        at += length;
      }
    }
    symbol(END_OF_BLOCK);
    bits(0, 7);
    Adler32 sum = new Adler32();
    sum.update(data);
    packed.writeBytes(ByteBuffer.allocate(4).putInt((int) sum.getValue()).array());
    return packed.toByteArray();
  }

  /** Both numbers count from the least that the format allows. */
  private void match(int length, int distance) {
    int extra = Math.max(0, 29 - Integer.numberOfLeadingZeros(length));
    symbol(END_OF_BLOCK + 1 + 4 * extra + (length >> extra));
    bits(length, extra);
    extra = Math.max(0, 30 - Integer.numberOfLeadingZeros(distance));
    code(2 * extra + (distance >> extra), 5);
    bits(distance, extra);
  }

  private void symbol(int symbol) {
    if (symbol < 144) {
      code(0x30 + symbol, 8);
    } else if (symbol < 256) {
      code(0x190 + symbol - 144, 9);
    } else if (symbol < 280) {
      code(symbol - 256, 7);
    } else {
      code(0xc0 + symbol - 280, 8);
    }
  }

  private void code(int code, int count) {
    bits(Integer.reverse(code) >>> (32 - count), count);
  }

  private void bits(int value, int count) {
    pending |= (value & ((1 << count) - 1)) << pendingBits;
    for (pendingBits += count; pendingBits >= 8; pendingBits -= 8) {
      packed.write(pending);
      pending >>>= 8;
    }
  }
}
