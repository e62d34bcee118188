package huebit.vectors.romfile;

import huebit.io.BadInputException;
import huebit.io.text.TextReader;
import huebit.vectors.RomFormat;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Bytes that can be read more than once: telling formats apart takes a pass of its own. */
public final class RomSource {
  private static final int MAX_PIPED = 1 << 26;

  @FunctionalInterface
  private interface Opener {
    InputStream open() throws IOException;
  }

  private final Path path;
  private final Opener opener;

  private RomSource(Path path, Opener opener) {
    this.path = path;
    this.opener = opener;
  }

  /** A file or a pipe; the path {@code -} is standard input. */
  public static RomSource of(Path file) {
    boolean standardInput = file.toString().equals("-");
    if (!standardInput && Files.isRegularFile(file)) {
      return new RomSource(file, () -> Files.newInputStream(file));
    }
    if (!standardInput && Files.isDirectory(file)) {
      throw BadInputException.in(file, "this is a folder; a file is needed");
    }
    try (InputStream in = standardInput ? System.in : Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_PIPED + 1);
      if (bytes.length > MAX_PIPED) {
        throw BadInputException.in(file, "more than the limit of 64 MB in a pipe; name a file");
      }
      return of(standardInput ? Path.of("standard input") : file, bytes);
    } catch (IOException e) {
      throw BadInputException.unreadable(file, e);
    }
  }

  /** Bytes in memory, which messages call {@code name}. */
  public static RomSource of(Path name, byte[] bytes) {
    return new RomSource(name, () -> new ByteArrayInputStream(bytes));
  }

  public String name() {
    return path.toString();
  }

  /** The format that the extension suggests; it only ever breaks a tie. */
  Optional<RomFormat> suggested() {
    return RomFormat.ofName(path);
  }

  InputStream bytes() {
    try {
      return opener.open();
    } catch (IOException e) {
      throw BadInputException.unreadable(path, e);
    }
  }

  TextReader text() {
    return TextReader.of(name(), bytes());
  }
}
