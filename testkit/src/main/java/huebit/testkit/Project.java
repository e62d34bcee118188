package huebit.testkit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds files from a test, whose working folder is its module. */
public final class Project {
  private Project() {}

  /** A path in the checkout, such as {@code examples/warm_yellow.toml}. */
  public static Path file(String path) {
    return Path.of("..").resolve(path).toAbsolutePath().normalize();
  }

  /** A path under {@code ../shared}. Skips the test where that folder is absent. */
  public static Path shared(String path) {
    Path folder = file("../shared");
    assumeTrue(Files.isDirectory(folder.resolve("cases")), "../shared is absent");
    return folder.resolve(path);
  }

  /** The files of a folder whose names end in {@code suffix}, sorted. */
  public static List<Path> list(Path folder, String suffix) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
