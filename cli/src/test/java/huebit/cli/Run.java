package huebit.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** A finished run of the huebit command, in this process. */
record Run(int status, String out, String err) {
  static Run huebit(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int status = Huebit.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Run(status, out.toString(), err.toString());
  }

  /** Standard output of a run that must have exited with {@code expected}. */
  String exited(int expected) {
    if (status != expected) {
      throw new AssertionError("exit status " + status + ", not " + expected + ":\n" + out + err);
    }
    return out;
  }

  /** The message of a run that must have been refused as bad input. */
  String refused() {
    exited(Status.BAD_INPUT);
    return err;
  }
}
