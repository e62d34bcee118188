package huebit.vectors.dump;

import huebit.io.BadInputException;
import huebit.vectors.pixels.HexLines;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that can be read again: a pipe is first copied to a temporary file. */
record Replay(String name, Path file, boolean temporary) implements AutoCloseable {
  static Replay of(Path file) {
    boolean standardInput = file.toString().equals("-");
    if (!standardInput
        && (!Files.exists(file) || Files.isRegularFile(file) || Files.isDirectory(file))) {
      return new Replay(file.toString(), file, false);
    }
    String name = standardInput ? "standard input" : file.toString();
    try (InputStream in = standardInput ? System.in : Files.newInputStream(file)) {
      boolean hex = HexLines.isNamedHex(name);
      Path copy = Files.createTempFile("huebit", hex ? ".hex" : ".txt");
      copy.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      return new Replay(name, copy, true);
    } catch (IOException e) {
      throw BadInputException.unreadable(name, e);
    }
  }

  /** A message about the copy, as one about the pipe. */
  String renamed(String message) {
    return message.replace(file.toString(), name);
  }

  @Override
  public void close() {
    try {
      if (temporary) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw BadInputException.unwritable(file, e);
    }
  }
}
