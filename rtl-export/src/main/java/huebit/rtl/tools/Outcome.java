package huebit.rtl.tools;

import huebit.io.BadInputException;
import java.util.List;

/**
 * How a program ended.
 *
 * @param output standard output and error together; the middle of a very long text is left out
 * @param timedOut whether it had to be stopped
 */
public record Outcome(String program, int status, String output, boolean timedOut) {
  private static final int SHOWN_LINES = 20;

  public boolean succeeded() {
    return status == 0 && !timedOut;
  }

  /** What went wrong, with the end of the output. */
  public String complaint() {
    List<String> lines = output.lines().filter(line -> !line.isBlank()).toList();
    StringBuilder text = new StringBuilder(program);
    text.append(timedOut ? " was stopped at its time limit" : " ended with status " + status);
    lines
        .subList(Math.max(0, lines.size() - SHOWN_LINES), lines.size())
        .forEach(line -> text.append("\n  ").append(line));
    return text.toString();
  }

  /**
   * The output of a run that had to succeed.
   *
   * @throws BadInputException with the {@link #complaint} if it did not
   */
  public String orThrow() {
    if (!succeeded()) {
      throw new BadInputException(complaint());
    }
    return output;
  }
}
