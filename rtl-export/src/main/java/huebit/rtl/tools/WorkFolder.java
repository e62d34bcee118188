package huebit.rtl.tools;

import huebit.io.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder for a tool's intermediate files, removed when closed. */
public record WorkFolder(Path path) implements AutoCloseable {
  public static WorkFolder create() {
    try {
      return new WorkFolder(Files.createTempDirectory("huebit").toAbsolutePath());
    } catch (IOException e) {
      throw BadInputException.unwritable(System.getProperty("java.io.tmpdir"), e);
    }
  }

  /** Links are removed, never followed. */
  @Override
  public void close() {
    try (Stream<Path> files = Files.walk(path)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException | UncheckedIOException e) {
      // A temporary file that stays behind must not hide the result.
    }
  }
}
