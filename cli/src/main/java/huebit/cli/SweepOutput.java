package huebit.cli;

import huebit.explore.SweepResult;
import picocli.CommandLine.Option;

/** How sweep and merge show a result. */
final class SweepOutput {
  @Option(names = "--signals", description = "List each signal's observed range beside its width.")
  boolean signals;

  @Option(names = "--json", description = "Report everything as JSON.")
  boolean json;

  /** Prints a result and returns the exit status. */
  int show(SweepResult result, Action command) {
    if (json) {
      command.printJson(result);
    } else {
      result.summary(signals).forEach(command::print);
    }
    return result.stopped() || result.undecided() ? Status.DIFFERENT : Status.DONE;
  }
}
