package huebit.rtl.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import huebit.io.BadInputException;
import huebit.io.output.WholeFile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One call of an outside program. Neither it nor its children outlive the call or huebit. */
public final class Invocation {
  private static final long POLL_MILLIS = 100;
  private static final long DRAIN_MILLIS = 10_000;

  private final String name;
  private final ProcessBuilder builder;
  private Duration timeout = Duration.ofHours(1);
  private Predicate<String> signOfLife = line -> false;
  private Consumer<String> listener = line -> {};
  private WholeFile.Content<OutputStream> input = out -> {};

  /** For a program that is no {@link Tool}, such as one that was just compiled. */
  public Invocation(Path program, List<String> arguments) {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(arguments);
    name = String.valueOf(program.getFileName());
    builder = new ProcessBuilder(command).redirectErrorStream(true);
  }

  public Invocation in(Path folder) {
    builder.directory(folder.toAbsolutePath().toFile());
    return this;
  }

  public Invocation environment(String variable, String value) {
    builder.environment().put(variable, value);
    return this;
  }

  /** Stops the program this long after its start. The default is an hour. */
  public Invocation timeout(Duration limit) {
    timeout = limit;

    return this;
  }

  /** Starts the {@link #timeout} again whenever the program prints such a line. */
  public Invocation keptAliveBy(Predicate<String> lines) {
    signOfLife = lines;
    return this;
  }

  /** Hears each line as it is printed, on another thread. */
  public Invocation onLine(Consumer<String> lines) {
    listener = lines;
    return this;
  }

  /** Writes the standard input, on another thread. The program need not read it all. */
  public Invocation feeding(WholeFile.Content<OutputStream> content) {
    input = content;
    return this;
  }

  /**
   * Waits for the program to end.
   *
   * @throws BadInputException if it cannot be started
   */
  public Outcome run() {
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new BadInputException("cannot run " + name + ": " + e.getMessage());
    }
    OnExit reaper = OnExit.run(() -> stop(process));
    try {
      return attend(process);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BadInputException(name + " was interrupted");
    } finally {
      stop(process);
      reaper.cancel();
    }
  }

  private Outcome attend(Process process) throws InterruptedException {
    AtomicLong since = new AtomicLong(System.nanoTime());
    Transcript transcript =
        new Transcript(
            line -> {
              if (signOfLife.test(line)) {
                since.set(System.nanoTime());
              }
              listener.accept(line);
            });
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Thread reader = start(() -> read(process, transcript), failure);
    Thread writer = start(() -> write(process), failure);
    boolean late = false;
    while (!late && failure.get() == null && !process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {

      late = Duration.ofNanos(System.nanoTime() - since.get()).compareTo(timeout) > 0;
    }
    stop(process);
    int status = process.waitFor();
    reader.join(DRAIN_MILLIS);
    writer.join(DRAIN_MILLIS);
    Throwable thrown = failure.get();
    if (thrown instanceof RuntimeException e) {
      throw e;
    } else if (thrown instanceof Error e) {
      throw e;
    }
    return new Outcome(name, status, transcript.text(), late);
  }

  private static void read(Process process, Transcript transcript) {
    try (Reader output = new InputStreamReader(process.getInputStream(), UTF_8)) {
      transcript.follow(output);
    } catch (IOException e) {
      // Stopping a program closes its output.
    }
  }

  private void write(Process process) {
    try (OutputStream out = new BufferedOutputStream(process.getOutputStream(), 1 << 16)) {
      input.writeTo(out);
    } catch (IOException e) {
      // It stopped reading; its output and status tell why.
    }
  }

  private static Thread start(Runnable job, AtomicReference<@Nullable Throwable> failure) {
    Thread thread = new Thread(job);
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((failed, e) -> failure.compareAndSet(null, e));
    thread.start();
    return thread;
  }

  private static void stop(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> children = process.descendants().toList();
      process.toHandle().destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
