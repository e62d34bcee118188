package huebit.vectors.romfile;

import huebit.io.text.TextReader;
import huebit.io.text.Words;
import java.util.Arrays;
import java.util.HexFormat;

/** Checks the records of Intel HEX and S-record files, and hands on those that hold data. */
final class LoadRecords {
  /** Takes one data record. */
  @FunctionalInterface
  interface Sink {
    void accept(long address, byte[] data, long line);
  }

  private final TextReader reader;
  private final Sink sink;
  private long base;
  private long dataRecords;
  private boolean counted;
  private boolean ended;

  private LoadRecords(TextReader reader, Sink sink) {
    this.reader = reader;
    this.sink = sink;
  }

  static void read(Loader loader, boolean intel, Sink sink) {
    try (TextReader reader = loader.source().text()) {
      LoadRecords records = new LoadRecords(reader, sink);
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        String text = line.strip();
        if (text.isEmpty() || text.startsWith("//") || "#;".indexOf(text.charAt(0)) >= 0) {
          continue;
        }
        if (records.ended) {
          throw reader.error("a line follows the end record");
        }
        if (intel) {
          records.readIntel(text);
        } else {
          records.readMotorola(text);
        }
      }
      if (!records.ended && !records.counted) {
        loader.warn(reader.lineNumber(), "the end record is missing; the file may be cut short");
      }
    }
  }

  private void readIntel(String text) {
    if (!text.startsWith(":")) {
      throw reader.error(Words.quote(text) + " is no Intel HEX record, which starts with a colon");
    }
    byte[] bytes = checkedBytes(text.substring(1), 5, 0);
    byte[] data = Arrays.copyOfRange(bytes, 4, bytes.length - 1);
    int type = bytes[3] & 0xff;
    switch (type) {
      case 0 -> deliver(base + number(bytes, 1, 2), data);
      case 1 -> ended = true;
      case 2, 4 -> {
        if (data.length != 2) {
          throw reader.error("an address record holds 2 bytes, not " + data.length);
        }
        base = number(data, 0, 2) << (type == 2 ? 4 : 16);
      }
      case 3, 5 -> {} // Where a processor starts.
      default -> throw reader.error("record type " + type + " is not one of 0 to 5");
    }
  }

  private void readMotorola(String text) {
    boolean typed = text.length() > 1 && Character.toUpperCase(text.charAt(0)) == 'S';
    int type = typed ? text.charAt(1) - '0' : -1;
    if (type < 0 || type > 9 || type == 4) {
      throw reader.error(Words.quote(text) + " is no S-record of type 0 to 3 or 5 to 9");
    }
    int addressSize = "2234_23432".charAt(type) - '0';
    byte[] bytes = checkedBytes(text.substring(2), 1, 0xff);
    if (bytes.length < addressSize + 2) {
      throw reader.error("the record is too short for its address");
    }
    long address = number(bytes, 1, addressSize);
    if (type >= 1 && type <= 3) {
      deliver(address, Arrays.copyOfRange(bytes, 1 + addressSize, bytes.length - 1));
    } else if (type == 5 || type == 6) {
      if (address != dataRecords % (1L << (8 * addressSize))) {
        throw reader.error("the count says " + address + " data records; there are " + dataRecords);
      }
      counted = true;
    }
    ended = type >= 7;
  }

  private void deliver(long address, byte[] data) {
    dataRecords++;
    if (data.length > 0) {
      sink.accept(address, data, reader.lineNumber());
    }
  }

  /** A record's bytes: {@code overhead} more than its first says, and adding up to {@code sum}. */
  private byte[] checkedBytes(String digits, int overhead, int sum) {
    if (digits.isEmpty()
        || digits.length() % 2 != 0
        || !digits.chars().allMatch(HexFormat::isHexDigit)) {
      throw reader.error(Words.quote(digits) + " is not a run of hexadecimal bytes");
    }
    byte[] bytes = HexFormat.of().parseHex(digits);
    int due = (bytes[0] & 0xff) + overhead;
    if (bytes.length != due) {
      throw reader.error(
          "the record has " + bytes.length + " bytes; its length field needs " + due);
    }
    byte checksum = checksum(bytes, bytes.length - 1, sum);
    if (checksum != bytes[bytes.length - 1]) {
      HexFormat hex = HexFormat.of().withUpperCase();
      throw reader.error(
          "the checksum is %s, but the record's bytes give %s"
              .formatted(hex.toHexDigits(bytes[bytes.length - 1]), hex.toHexDigits(checksum)));
    }
    return bytes;
  }

  /** The byte that brings the first {@code length} bytes up to {@code sum}. */
  static byte checksum(byte[] bytes, int length, int sum) {
    int rest = sum;
    for (int i = 0; i < length; i++) {
      rest -= bytes[i];
    }
    return (byte) rest;
  }

  private static long number(byte[] bytes, int from, int size) {
    long number = 0;
    for (int i = from; i < from + size; i++) {
      number = (number << 8) | (bytes[i] & 0xff);
    }
    return number;
  }
}
