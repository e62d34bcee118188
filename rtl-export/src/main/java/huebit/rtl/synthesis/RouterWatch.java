package huebit.rtl.synthesis;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows nextpnr's log. On some seeds its router rips up the same few arcs without end. */
final class RouterWatch implements Consumer<String> {
  /** A row of progress stands for 1,000 arcs routed; its last figure is how many remain. */
  private static final Pattern PROGRESS =
      Pattern.compile("Info: +\\d+ \\| +\\d+ +\\d+ \\| +\\d+ +\\d+ \\| +(\\d+)");

  private static final int PATIENCE = 150;

  /** Thrown at the tool's runner, which stops the tool. */
  static final class NoHeadwayException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private long fewest = Long.MAX_VALUE;
  private int rowsSinceFewest;

  @Override
  public void accept(String line) {
    Matcher row = PROGRESS.matcher(line);
    if (!row.lookingAt()) {
      return;
    }
    long remaining = Long.parseLong(row.group(1));
    rowsSinceFewest = remaining < fewest ? 0 : rowsSinceFewest + 1;
    fewest = Math.min(fewest, remaining);
    if (rowsSinceFewest == PATIENCE) {
      throw new NoHeadwayException();
    }
  }
}
