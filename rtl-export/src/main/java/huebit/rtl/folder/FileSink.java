package huebit.rtl.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import huebit.io.output.WholeFile.Content;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;

/** Takes new files, by paths that are relative and separated by {@code /}. */
@FunctionalInterface
public interface FileSink {
  /** Starts a file, which counts once it is closed. */
  OutputStream open(String path) throws IOException;

  default Writer openText(String path) throws IOException {
    return new BufferedWriter(new OutputStreamWriter(open(path), UTF_8), 1 << 16);
  }

  default void write(String path, String text) throws IOException {
    writeText(path, out -> out.write(text));
  }

  default void writeText(String path, Content<Writer> content) throws IOException {
    try (Writer out = openText(path)) {
      content.writeTo(out);
    }
  }

  default void writeBytes(String path, Content<OutputStream> content) throws IOException {
    try (OutputStream out = open(path)) {
      content.writeTo(out);
    }
  }
}
