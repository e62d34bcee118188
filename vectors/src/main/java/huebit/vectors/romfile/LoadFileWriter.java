package huebit.vectors.romfile;

import huebit.vectors.RomImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;

/** Writes Intel HEX and S-record files. */
final class LoadFileWriter {
  private static final int RECORD_BYTES = 16;
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  @FunctionalInterface
  private interface RecordSink {
    void accept(long address, byte[] data) throws IOException;
  }

  private final RomImage image;
  private final ByteOrder order;
  private final boolean wordAddresses;
  private final Writer out;
  private final int size;
  private long upperAddress;
  private long records;

  LoadFileWriter(RomImage image, ByteOrder order, boolean wordAddresses, Writer out) {
    this.image = image;
    this.order = order;
    this.wordAddresses = wordAddresses;
    this.out = out;
    this.size = Patterns.bytes(image.width());
  }

  void intel() throws IOException {
    forEachRecord(
        (address, data) -> {
          if (address >> 16 != upperAddress) {
            upperAddress = address >> 16;
            intelRecord(0, 4, number(upperAddress, 2));
          }
          intelRecord(address, 0, data);
        });
    intelRecord(0, 1, new byte[0]);
  }

  void motorola() throws IOException {
    long last = image.end() * (wordAddresses ? 1 : size) - 1;
    int addressSize = Math.max(2, Patterns.bytes(BigInteger.valueOf(last).bitLength()));
    motorolaRecord(0, number(0, 2), new byte[0]);
    forEachRecord(
        (address, data) -> {
          records++;
          motorolaRecord(addressSize - 1, number(address, addressSize), data);
        });
    if (records < 1 << 16) {
      motorolaRecord(5, number(records, 2), new byte[0]);
    }
    motorolaRecord(11 - addressSize, number(0, addressSize), new byte[0]);
  }

  /** One word a record, or 16-byte rows, which never cross a 64 KB boundary. */
  private void forEachRecord(RecordSink sink) throws IOException {
    ByteArrayOutputStream row = new ByteArrayOutputStream();
    for (long address = image.start(); address < image.end(); address++) {
      Optional<BigInteger> word = image.word(address);
      if (word.isEmpty()) {
        flush(row, address * size, sink);
      } else if (wordAddresses) {
        sink.accept(address, Patterns.toBytes(word.get(), size, order));
      } else {
        long next = address * size;
        for (byte part : Patterns.toBytes(word.get(), size, order)) {
          row.write(part);
          if (++next % RECORD_BYTES == 0) {
            flush(row, next, sink);
          }
        }
      }
    }
    flush(row, image.end() * size, sink);
  }

  private static void flush(ByteArrayOutputStream row, long end, RecordSink sink)
      throws IOException {
    if (row.size() > 0) {
      sink.accept(end - row.size(), row.toByteArray());
      row.reset();
    }
  }

  private void intelRecord(long address, int type, byte[] data) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(data.length + 5);
    bytes.put((byte) data.length).putShort((short) address).put((byte) type).put(data);
    line(":", bytes.array(), 0);
  }

  private void motorolaRecord(int type, byte[] address, byte[] data) throws IOException {
    int length = address.length + data.length + 1;
    ByteBuffer bytes = ByteBuffer.allocate(length + 1).put((byte) length).put(address).put(data);
    line("S" + type, bytes.array(), 0xff);
  }

  private void line(String start, byte[] bytes, int sum) throws IOException {
    bytes[bytes.length - 1] = LoadRecords.checksum(bytes, bytes.length - 1, sum);
    out.append(start).append(HEX.formatHex(bytes)).append('\n');
  }

  private static byte[] number(long value, int size) {
    byte[] bytes = ByteBuffer.allocate(Long.BYTES).putLong(value).array();
    return Arrays.copyOfRange(bytes, Long.BYTES - size, Long.BYTES);
  }
}
