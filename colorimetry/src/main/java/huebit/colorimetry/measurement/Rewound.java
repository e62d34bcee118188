package huebit.colorimetry.measurement;

import static java.nio.charset.StandardCharsets.UTF_8;

import huebit.io.text.TextReader;
import java.io.ByteArrayInputStream;
import java.io.InputStream;

/** A partly read text from its start again, without reopening it: it may be a pipe. */
final class Rewound extends InputStream {
  private final TextReader rest;
  private ByteArrayInputStream part;

  Rewound(String head, TextReader rest) {
    this.rest = rest;
    this.part = new ByteArrayInputStream(head.getBytes(UTF_8));
  }

  @Override
  public int read() {
    return current().read();
  }

  @Override
  public int read(byte[] bytes, int offset, int length) {
    return current().read(bytes, offset, length);
  }

  private ByteArrayInputStream current() {
    if (part.available() == 0) {
      String line = rest.readLine();
      part = line == null ? part : new ByteArrayInputStream((line + "\n").getBytes(UTF_8));
    }
    return part;
  }
}
