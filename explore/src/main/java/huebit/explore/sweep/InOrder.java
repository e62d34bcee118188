package huebit.explore.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Does numbered jobs on several threads and hands their results on in order, so that stopping at
 * one of them gives the same outcome on any number of threads. Few results ever wait.
 */
final class InOrder<T> {
  private static final int AHEAD_PER_THREAD = 8;

  private final long jobs;
  private final int threads;
  private final Predicate<T> sink;
  private final Map<Long, T> waiting = new HashMap<>();
  private long started;
  private long delivered;
  private boolean ended;
  private @Nullable Throwable failure;

  /** The sink tells whether to go on; one thread calls it at a time. */
  InOrder(long jobs, int threads, Predicate<T> sink) {
    this.jobs = jobs;
    this.threads = (int) Math.max(1, Math.min(threads, jobs));
    this.sink = sink;
  }

  /**
   * Runs to the end, with one worker for each thread; the calling thread is one of them.
   *
   * @throws CancellationException if the calling thread is interrupted
   */
  void run(Supplier<LongFunction<T>> workers) {
    List<Thread> helpers = new ArrayList<>();
    for (int i = 1; i < threads; i++) {
      Thread helper = new Thread(() -> work(workers), "huebit-sweep-" + i);
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    work(workers);
    try {
      for (Thread helper : helpers) {
        helper.join();
      }
    } catch (InterruptedException e) {
      fail(interrupted());
    }
    rethrow();
  }

  private void work(Supplier<LongFunction<T>> workers) {
    try {
      LongFunction<T> worker = workers.get();
      for (long job = next(); job >= 0; job = next()) {
        deliver(job, worker.apply(job));
      }
    } catch (InterruptedException e) {
      fail(interrupted());
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  private synchronized long next() throws InterruptedException {
    while (!ended && started - delivered >= (long) AHEAD_PER_THREAD * threads) {
      wait();
    }
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    return ended || started == jobs ? -1 : started++;
  }

  private synchronized void deliver(long job, T result) {
    waiting.put(job, result);
    while (!ended && waiting.containsKey(delivered)) {
      ended = !sink.test(waiting.remove(delivered++));
    }
    notifyAll();
  }

  private synchronized void fail(Throwable cause) {
    failure = failure == null ? cause : failure;
    ended = true;
    notifyAll();
  }

  private synchronized void rethrow() {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private static CancellationException interrupted() {
    Thread.currentThread().interrupt();
    return new CancellationException("the sweep was interrupted");
  }
}
