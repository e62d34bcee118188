package huebit.io;

/** Hears how far a long job has come. Calls may arrive from several threads. */
@FunctionalInterface
public interface Progress {
  /** Ignores every report. */
  Progress NONE = (task, done, total) -> {};

  void report(String task, long done, long total);
}
