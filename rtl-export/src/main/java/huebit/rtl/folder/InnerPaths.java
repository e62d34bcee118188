package huebit.rtl.folder;

import huebit.io.BadInputException;
import huebit.io.text.Words;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Paths that are read from a file must stay inside its folder. */
public final class InnerPaths {
  private static final Pattern PART = Pattern.compile("\\w[\\w.-]*");

  private InnerPaths() {}

  /** Refuses any path that huebit would not have listed in {@code source}. */
  public static void require(Path source, String path) {
    for (String part : path.split("/", -1)) {
      if (!PART.matcher(part).matches()) {
        throw BadInputException.in(source, Words.quote(path) + " is not a path inside the kit");
      }
    }
  }
}
