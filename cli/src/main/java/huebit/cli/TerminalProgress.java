package huebit.cli;

import huebit.io.Progress;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar with the time left, on standard error, when that is a terminal and the job is long. */
final class TerminalProgress implements Progress, AutoCloseable {
  private static final long QUIET_NANOS = 1_000_000_000L;

  // Java 17 cannot ask about standard error alone, so the launcher does.
  private final boolean terminal = Boolean.getBoolean("huebit.terminal");
  private final long start = System.nanoTime();
  private @Nullable ProgressBar bar;

  @Override
  public synchronized void report(String task, long done, long total) {
    if (!terminal || System.nanoTime() - start < QUIET_NANOS) {
      return;
    }
    if (bar == null || !bar.getTaskName().equals(task)) {
      close();
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .startsFrom(done, java.time.Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(250)
              .setConsumer(new ConsoleProgressBarConsumer(System.err, 79))
              .clearDisplayOnFinish()
              .build();
    }
    bar.maxHint(total).stepTo(done);
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }
}
