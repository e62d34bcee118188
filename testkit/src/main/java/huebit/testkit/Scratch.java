package huebit.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Folders for jqwik properties, which cannot take JUnit's {@code @TempDir}. */
public final class Scratch {
  private Scratch() {}

  /** A new empty folder under the module's {@code target}. */
  public static Path folder() {
    try {
      return Files.createTempDirectory(
          Files.createDirectories(Path.of("target", "scratch").toAbsolutePath()), "t");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
