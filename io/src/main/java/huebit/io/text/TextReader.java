package huebit.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import huebit.io.BadInputException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Streams the lines of any text file that users hand to huebit, in constant memory.
 *
 * <p>It reads UTF-8, UTF-16 and UTF-32 with a byte-order mark, UTF-16 without one, and takes a line
 * that is not UTF-8 as Windows-1252. Lines end in LF, CRLF, CR or CR CR LF.
 */
public final class TextReader implements AutoCloseable {
  /** Long enough for a whole ROM on one line, short enough for a small heap. */
  public static final int MAX_LINE_LENGTH = 1 << 24;

  private static final char DOS_END_OF_FILE = 0x1a;

  private final String name;
  private final Reader reader;
  private final boolean eightBit;
  private final char[] buffer = new char[1 << 15];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int limit;
  private long lineNumber;
  private int owedEmptyLines;
  private boolean terminated = true;

  private TextReader(String name, InputStream bytes) throws IOException {
    this.name = name;
    InputStream in = new BufferedInputStream(bytes);
    Charset charset = sniff(in);
    this.eightBit = charset.equals(ISO_8859_1);
    this.reader = new InputStreamReader(in, charset);
  }

  /** Opens a file; the path {@code -} is standard input. */
  public static TextReader open(Path file) {
    if (file.toString().equals("-")) {
      return of("standard input", System.in);
    }
    if (Files.isDirectory(file)) {
      throw BadInputException.in(file, "this is a folder; a file is needed");
    }
    try {
      return of(file.toString(), Files.newInputStream(file));
    } catch (IOException e) {
      throw BadInputException.unreadable(file, e);
    }
  }

  /** Reads a stream, which messages call {@code name}. */
  public static TextReader of(String name, InputStream bytes) {
    try {
      return new TextReader(name, bytes);
    } catch (IOException e) {
      throw BadInputException.unreadable(name, e);
    }
  }

  /** Reads text held in memory, which messages call {@code name}. */
  public static TextReader of(String name, String text) {
    return of(name, new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  /** The file as messages call it. */
  public String name() {
    return name;
  }

  /** The number of the line last returned, from 1. */
  public long lineNumber() {
    return lineNumber;
  }

  /** Whether the line last returned had a line end; only a file's last line can lack one. */
  public boolean lineWasTerminated() {
    return terminated;
  }

  /** An error on the line last returned. */
  public BadInputException error(String problem) {
    return BadInputException.at(name, Math.max(1, lineNumber), problem);
  }

  /** The next line without its line end, or null at the end of the file. */
  public @Nullable String readLine() {
    if (owedEmptyLines > 0) {
      owedEmptyLines--;
      lineNumber++;
      return "";
    }
    if (peek() < 0) {
      return null;
    }
    lineNumber++;
    line.setLength(0);
    int seen = 0;
    while (peek() >= 0) {
      int start = position;
      for (char c; position < limit && (c = buffer[position]) != '\n' && c != '\r'; position++) {
        if (c == 0) {
          throw error("this is not a text file (it holds a NUL byte); save it as plain text");
        }
        seen |= c;
      }
      line.append(buffer, start, position - start);
      if (line.length() > MAX_LINE_LENGTH) {
        throw error("the line is longer than the limit of " + MAX_LINE_LENGTH + " characters");
      }
      if (position < limit) {
        break;
      }
    }
    terminated = skipLineEnd();
    if (!line.isEmpty() && line.charAt(line.length() - 1) == DOS_END_OF_FILE) {
      line.setLength(line.length() - 1);
    }
    return seen < 0x80 ? line.toString() : decode(line.toString());
  }

  /** The remaining lines joined by LF, refusing more than {@code maxLength} characters. */
  public String readAll(int maxLength, String limitName) {
    StringBuilder text = new StringBuilder();
    for (String next = readLine(); next != null; next = readLine()) {
      if (text.length() + next.length() > maxLength) {
        throw BadInputException.in(name, "the file is larger than the limit of " + limitName);
      }
      text.append(next).append('\n');
    }
    return text.toString();
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw BadInputException.unreadable(name, e);
    }
  }

  private boolean skipLineEnd() {
    int returns = 0;
    for (; peek() == '\r'; position++) {
      returns++;
    }
    if (peek() == '\n') {
      position++;
      return true;
    }
    owedEmptyLines = Math.max(0, returns - 1);
    return returns > 0;
  }

  private int peek() {
    if (position == limit) {
      try {
        position = 0;
        limit = Math.max(0, reader.read(buffer));
      } catch (IOException e) {
        throw BadInputException.unreadable(name, e);
      }
    }
    return position < limit ? buffer[position] : -1;
  }

  private String decode(String raw) {
    String text = raw;
    if (eightBit) {
      byte[] bytes = raw.getBytes(ISO_8859_1);
      try {
        text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      } catch (CharacterCodingException notUtf8) {
        text = new String(bytes, Charset.forName("windows-1252"));
      }
    }
    // Marks also turn up mid-file, where files were concatenated; editors add no-break spaces.
    return text.replace("\uFEFF", "").replace('\u00A0', ' ');
  }

  private static Charset sniff(InputStream in) throws IOException {
    in.mark(4);
    byte[] head = in.readNBytes(4);
    in.reset();
    String start = new String(head, ISO_8859_1);
    if (start.equals("\377\376\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.equals("\0\0\376\377")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.startsWith("\377\376") || start.matches("[^\0]\0[^\0]\0")) {
      return UTF_16LE;
    }
    if (start.startsWith("\376\377") || start.matches("\0[^\0]\0[^\0]")) {
      return UTF_16BE;
    }
    return ISO_8859_1;
  }
}
