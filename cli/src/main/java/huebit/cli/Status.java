package huebit.cli;

/** The exit statuses. */
final class Status {
  static final int DONE = 0;
  static final int DIFFERENT = 1;
  static final int BAD_INPUT = 2;
  static final int MISSING_TOOL = 3;

  /** A fault in huebit itself; sysexits' EX_SOFTWARE. */
  static final int INTERNAL_ERROR = 70;

  /** What a shell reports for SIGPIPE. Not 0: a check whose report was cut off has not passed. */
  static final int PIPE_CLOSED = 141;

  private Status() {}
}
