package huebit.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * A finished run of an outside program. A program that is missing fails the test: generated code
 * counts only once a real tool has run it.
 *
 * @param output standard output and standard error together
 */
public record Program(int status, String output) {
  private static final int TIMEOUT_MINUTES = 10;

  public static Program run(Path folder, String... command) {
    return run(folder, "", List.of(command));
  }

  public static Program run(Path folder, String input, List<String> command) {
    try {
      Path in = Files.writeString(Files.createTempFile("huebit", ".in"), input);
      Path out = Files.createTempFile("huebit", ".out");
      try {
        Process process =
            new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectInput(in.toFile())
                .redirectOutput(out.toFile())
                .redirectErrorStream(true)
                .start();
        if (!process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES)) {
          process.descendants().forEach(ProcessHandle::destroyForcibly);
          process.destroyForcibly();
          throw new AssertionError(command + " did not end");
        }
        return new Program(process.exitValue(), new String(Files.readAllBytes(out), UTF_8));
      } finally {
        Files.delete(in);
        Files.delete(out);
      }
    } catch (IOException | InterruptedException e) {
      throw new AssertionError("cannot run " + command + "; scripts/test installs the tools", e);
    }
  }

  /** The output of a run that must have exited 0. */
  public String succeeded() {
    if (status != 0) {
      throw new AssertionError("exit status " + status + ":\n" + output);
    }
    return output;
  }
}
