package huebit.explore.farm;

import huebit.explore.Slurm;
import huebit.io.BadInputException;
import huebit.io.Progress;
import huebit.io.output.WholeFile;
import huebit.io.text.Words;
import huebit.rtl.tools.Invocation;
import huebit.rtl.tools.Outcome;
import huebit.rtl.tools.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Submits jobs to Slurm until each has left its result. Only a sound result file counts as done.
 */
public final class JobArray {
  /**
   * One run of huebit.
   *
   * @param result the file that it writes, whole or not at all
   */
  public record Job(List<String> arguments, Path result) {}

  private static final int ATTEMPTS = 3;
  private static final int MAX_FAILED_POLLS = 30;
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(10);
  private static final Duration TOOL_TIMEOUT = Duration.ofMinutes(2);

  private final Slurm slurm;
  private final Path folder;
  private final Progress progress;
  private final Consumer<String> warnings;

  public JobArray(Slurm slurm, Progress progress, Consumer<String> warnings) {
    Stream.of(Tool.SBATCH, Tool.SQUEUE, Tool.SCANCEL).forEach(Tool::require);
    this.slurm = slurm;
    this.folder = slurm.folder().toAbsolutePath();
    this.progress = progress;
    this.warnings = warnings;
  }

  /** Runs the jobs whose results are missing or not {@code sound}, again if they get killed. */
  public void run(List<Job> jobs, Predicate<Job> sound) {
    Predicate<Job> undone = job -> !Files.isRegularFile(job.result()) || !sound.test(job);
    List<Job> left = jobs.stream().filter(undone).toList();
    for (int attempt = 1; !left.isEmpty(); attempt++) {
      String id = submit(left);
      await(id, jobs);
      List<Job> submitted = left;
      left = left.stream().filter(undone).toList();
      if (!left.isEmpty()) {
        Path log = folder.resolve(id + "_" + submitted.indexOf(left.get(0)) + ".log");
        String lost = Words.count(left.size(), "job") + " of Slurm array " + id + " left no result";
        if (attempt == ATTEMPTS) {
          throw new BadInputException(
              lost
                  + ", after "
                  + ATTEMPTS
                  + " attempts; see "
                  + log
                  + ". Finished work is kept: the same command resumes");
        }
        warnings.accept(lost + "; submitting again");
      }
    }
  }

  private String submit(List<Job> jobs) {
    Path script = folder.resolve("array-" + UUID.randomUUID() + ".sh");
    WholeFile.write(script, script(jobs));
    List<String> arguments = new ArrayList<>(List.of("--parsable", "--job-name=huebit"));
    arguments.addAll(slurm.sbatchOptions());
    arguments.addAll(
        List.of("--array=0-" + (jobs.size() - 1), "--output=%A_%a.log", script.toString()));
    try {
      String reply = Tool.SBATCH.with(arguments).in(folder).timeout(TOOL_TIMEOUT).run().orThrow();
      return reply
          .lines()
          .filter(line -> line.matches("\\d+(;.*)?"))
          .map(line -> line.replaceFirst(";.*", ""))
          .findFirst()
          .orElseThrow(
              () -> new BadInputException("sbatch gave no job number: " + Words.quote(reply)));
    } finally {
      forget(script);
    }
  }

  private String script(List<Job> jobs) {
    StringBuilder text = new StringBuilder("#!/bin/sh\ncase $SLURM_ARRAY_TASK_ID in\n");
    for (int task = 0; task < jobs.size(); task++) {
      String command =
          Stream.concat(slurm.huebit().stream(), jobs.get(task).arguments().stream())
              .map(Words::forShell)
              .collect(Collectors.joining(" "));
      text.append("  ").append(task).append(") exec ").append(command).append(" ;;\n");
    }
    return text.append("esac\n").toString();
  }

  private void await(String id, List<Job> all) {
    Invocation cancel = Tool.SCANCEL.with(id).timeout(TOOL_TIMEOUT);
    // Jobs must not go on using the farm after Ctrl-C.
    Thread onExit = new Thread(() -> cancel(cancel));
    Runtime.getRuntime().addShutdownHook(onExit);
    int failedPolls = 0;
    for (long pause = 250; ; pause = Math.min(pause * 5 / 4, LONGEST_PAUSE.toMillis())) {
      progress.report(
          "Slurm", all.stream().filter(job -> Files.exists(job.result())).count(), all.size());
      sleep(pause);
      Outcome queue =
          Tool.SQUEUE.with("--noheader", "--format=%i", "--jobs=" + id).timeout(TOOL_TIMEOUT).run();
      // Slurm forgets a job some minutes after it ends.
      if (queue.succeeded()
          ? queue.output().isBlank()
          : queue.output().contains("Invalid job id")) {
        break;
      }
      failedPolls = queue.succeeded() ? 0 : failedPolls + 1;
      if (failedPolls > MAX_FAILED_POLLS) {
        throw new BadInputException(queue.complaint());
      }
    }
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      throw new BadInputException(
          "stopped; Slurm array " + id + " was cancelled, and finished work is kept");
    }
  }

  private void cancel(Invocation scancel) {
    Outcome outcome = scancel.run();
    if (!outcome.succeeded()) {
      warnings.accept(outcome.complaint());
    }
  }

  private void forget(Path script) {
    try {
      Files.deleteIfExists(script);
    } catch (IOException e) {
      warnings.accept("could not remove " + script);
    }
  }

  private static void sleep(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while waiting for Slurm");
    }
  }
}
