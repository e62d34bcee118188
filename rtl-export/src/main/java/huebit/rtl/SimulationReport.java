package huebit.rtl;

import huebit.io.text.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Simulation} found.
 *
 * @param passed whether every testbench said so itself, having checked all that was due
 * @param warnings such as the files that differ from the manifest
 */
public record SimulationReport(
    boolean passed, String simulator, List<Test> tests, List<String> warnings) {

  /**
   * One run of one testbench.
   *
   * @param name {@code vectors}, {@code exhaustive}, {@code scoreboard} or a block's name
   * @param pixels how many were compared
   * @param latency in clocks, where it was measured
   * @param errors how many were counted; {@code failures} lists the first few
   * @param explanation what the model makes of the wrong outputs
   */
  public record Test(
      String name,
      boolean passed,
      long pixels,
      @Nullable Integer latency,
      long errors,
      List<Failure> failures,
      List<String> explanation) {}

  /**
   * One thing that went wrong.
   *
   * @param kind wrong, unknown, missing, extra, sideband, padding, protocol, rate, latency, reset,
   *     register, hang, vectors or simulator
   * @param pixel counted from 0; in an exhaustive run, its input word
   * @param input for a wrong or unknown output: hex words, as in the vector files
   */
  public record Failure(
      String kind,
      @Nullable Long pixel,
      String message,
      @Nullable String input,
      @Nullable String expected,
      @Nullable String actual) {}

  /** The report for people. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (Test test : tests) {
      String head = (test.passed ? "PASS " : "FAIL ") + test.name + " (" + simulator + "): ";
      String pixels = Words.count(test.pixels, "pixel");
      if (test.passed) {
        lines.add(head + pixels + (test.latency == null ? "" : ", latency " + test.latency));
        continue;
      }
      Long first = test.failures.get(0).pixel;
      lines.add(
          (head + Words.count(test.errors, "error") + " in " + pixels)
              + (first == null ? "" : "; the first wrong pixel is " + first));
      for (Failure failure : test.failures) {
        lines.add(
            "  "
                + (failure.pixel == null ? "" : "pixel " + failure.pixel + ": ")
                + failure.message);
      }
      if (!test.explanation.isEmpty()) {
        lines.add("");
        lines.addAll(test.explanation);
      }
    }
    return lines;
  }
}
