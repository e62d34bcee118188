package huebit.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/**
 * A file, value or option that huebit cannot use. The message is complete and meant for the user:
 * the place, the value, and what is allowed.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }

  /** A fault of a whole file, given by path or by name. */
  public static BadInputException in(Object file, String problem) {
    return new BadInputException(file + ": " + problem);
  }

  /** A fault on one line, counted from 1. */
  public static BadInputException at(Object file, long line, String problem) {
    return new BadInputException(file + ": line " + line + ": " + problem);
  }

  /** A file that could not be read. */
  public static BadInputException unreadable(Object file, IOException cause) {
    return failed(file, "cannot read", cause);
  }

  /** A file that could not be written. */
  public static BadInputException unwritable(Object file, IOException cause) {
    return failed(file, "cannot write", cause);
  }

  private static BadInputException failed(Object file, String action, IOException cause) {
    BadInputException failure = in(file, action + ": " + reason(cause));
    failure.initCause(cause);
    return failure;
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException taken) {
      return taken.getFile() + " is in the way";
    }
    if (cause instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return cause.getMessage() == null ? "the file ends early or is damaged" : cause.getMessage();
  }
}
