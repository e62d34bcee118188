package huebit.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import huebit.io.BadInputException;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;

/** Writes a file whole or not at all: beside its target first, then by one rename. */
public final class WholeFile {
  /** Fills a file. */
  @FunctionalInterface
  public interface Content<T> {
    void writeTo(T out) throws IOException;
  }

  private WholeFile() {}

  /** {@link #requireWritable(List, List)} for one file and one input. */
  public static void requireWritable(Path file, Path input) {
    requireWritable(List.of(file), List.of(input));
  }

  /**
   * Refuses, before long work, files that have no place or would replace an input or each other.
   */
  public static void requireWritable(List<Path> files, List<Path> inputs) {
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      requireFileName(file);
      requirePlace(file);
      if (inputs.stream().anyMatch(input -> isSame(file, input))) {
        throw BadInputException.in(file, "this is the input as well; name another file to write");
      }
      if (files.subList(0, i).stream().anyMatch(other -> isSame(file, other))) {
        throw BadInputException.in(file, "this is another output as well; name another file");
      }
    }
  }

  /** Whether two paths lead to one file, or would once it is written. */
  public static boolean isSame(Path first, Path second) {
    try {
      return (Files.exists(first) && Files.exists(second))
          ? Files.isSameFile(first, second)
          : first.toAbsolutePath().normalize().equals(second.toAbsolutePath().normalize());
    } catch (IOException e) {
      throw BadInputException.unreadable(first, e);
    }
  }

  public static void write(Path file, String text) {
    writeText(file, out -> out.write(text));
  }

  public static void writeText(Path file, Content<Writer> content) {
    writeBytes(
        file,
        bytes -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
          content.writeTo(out);
          out.flush();
        });
  }

  public static void writeBytes(Path file, Content<OutputStream> content) {
    requireFileName(file);
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        fill(file, content); // A pipe or a device must not be replaced.
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
      }
    } catch (IOException e) {
      throw BadInputException.unwritable(file, e);
    } catch (UncheckedIOException e) {
      throw BadInputException.unwritable(file, new IOException(e.getMessage(), e));
    }
  }

  private static void requireFileName(Path file) {
    if (file.toString().equals("-")) {
      throw BadInputException.in(file, "name a file to write; standard output is /dev/stdout");
    }
    if (Files.isDirectory(file)) {
      throw BadInputException.in(file, "this is a folder; name a file to write");
    }
  }

  /** Missing folders are made later, so the nearest that exists must take new files. */
  private static void requirePlace(Path file) {
    Path folder = file.toAbsolutePath();
    while (!Files.exists(folder) && folder.getParent() != null) {
      folder = folder.getParent();
    }
    if (Files.exists(file) || (Files.isDirectory(folder) && Files.isWritable(folder))) {
      return;
    }
    throw BadInputException.unwritable(
        file,
        Files.isDirectory(folder)
            ? new AccessDeniedException(folder.toString())
            : new FileAlreadyExistsException(folder.toString()));
  }

  private static void replace(Path target, Content<OutputStream> content) throws IOException {
    Path folder = target.resolveSibling("");
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft = folder.resolve(".huebit-" + UUID.randomUUID() + ".tmp");
    try {
      fill(draft, content);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void fill(Path file, Content<OutputStream> content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      content.writeTo(out);
    }
  }
}
