package huebit.cli;

import huebit.io.Progress;
import huebit.io.output.Json;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: standard output, warnings and a progress bar. */
@Command(sortOptions = false, footerHeading = "%nExample:%n")
abstract class Action implements Callable<Integer> {
  @Spec CommandSpec spec;

  private final TerminalProgress progress = new TerminalProgress();

  /** Does the work and returns a {@link Status}. */
  abstract int run();

  @Override
  public final Integer call() {
    try (progress) {
      return run();
    }
  }

  final PrintWriter out() {
    progress.close();
    return spec.commandLine().getOut();
  }

  /** One line of the result, ending in LF on every platform. */
  final void print(String line) {
    out().append(line).append('\n');
  }

  final void printJson(Object report) {
    out().append(Json.text(report));
  }

  final void warn(String message) {
    spec.commandLine().getErr().println("huebit: warning: " + message);
  }

  final Progress progress() {
    return progress;
  }
}
