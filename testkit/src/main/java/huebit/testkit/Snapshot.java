package huebit.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file in the checkout that the code can make again, and that must not drift from it. */
public final class Snapshot {
  private static final String UPDATE = "huebit.update";

  private Snapshot() {}

  public static void check(String path, String made) {
    Path file = Project.file(path);
    if (Boolean.getBoolean(UPDATE)) {
      try {
        Files.writeString(file, made);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    assertThat(file).as("%s; -D%s=true writes it anew", path, UPDATE).hasContent(made);
  }
}
