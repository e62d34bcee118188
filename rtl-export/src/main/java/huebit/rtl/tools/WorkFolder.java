package huebit.rtl.tools;

import huebit.io.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder for a tool's intermediate files, removed when closed or on Ctrl-C. */
public final class WorkFolder implements AutoCloseable {
  private final Path path;
  private final OnExit onExit;

  private WorkFolder(Path path) {
    this.path = path;
    onExit = OnExit.run(() -> remove(path));
  }

  public static WorkFolder create() {
    try {
      return new WorkFolder(Files.createTempDirectory("huebit").toAbsolutePath());
    } catch (IOException e) {
      throw BadInputException.unwritable(System.getProperty("java.io.tmpdir"), e);
    }
  }

  /** Removes a folder with all that is in it. Links are removed, never followed. */
  public static void remove(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException | UncheckedIOException e) {
      // A temporary file that stays behind must not hide the result.
    }
  }

  public Path path() {
    return path;
  }

  @Override
  public void close() {
    remove(path);
    onExit.cancel();
  }
}
