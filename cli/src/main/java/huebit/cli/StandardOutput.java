package huebit.cli;

import huebit.io.BadInputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Standard output that stops the command when a write fails; {@code System.out} hides that. */
final class StandardOutput extends OutputStream {
  /** The reader went away, as {@code head} does. */
  static final class PipeClosed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private boolean failed;

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    // What is still buffered after a failure must not report it again.
    if (failed) {
      return;
    }
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      failed = true;
      if (String.valueOf(e.getMessage()).matches("(?i).*pipe.*")) {
        throw new PipeClosed();
      }
      throw BadInputException.unwritable("standard output", e);
    }
  }
}
