package huebit.rtl;

import huebit.io.text.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Simulation} found.
 *
 * @param passed whether every testbench said so itself, having checked all that was due
 * @param devices for RTL of a team's own: each module that was tested, with its file
 * @param warnings such as the files that differ from the manifest
 */
public record SimulationReport(
    boolean passed,
    String simulator,
    List<String> devices,
    List<Test> tests,
    List<String> warnings) {

  /**
   * One run of one testbench.
   *
   * @param name {@code vectors}, {@code exhaustive}, {@code scoreboard} or a block's name; or
   *     {@code roms}, which is listed only if a ROM file is wrong
   * @param pixels how many were compared
   * @param latency in clocks, where it was measured
   * @param phase that of the top testbench in which it failed, unless that was {@code stream}
   * @param errors how many were counted; {@code failures} lists the first few
   * @param explanation what the model makes of the wrong outputs
   */
  public record Test(
      String name,
      boolean passed,
      long pixels,
      @Nullable Integer latency,
      @Nullable String phase,
      long errors,
      List<Failure> failures,
      List<String> explanation) {}

  /**
   * One thing that went wrong.
   *
   * @param kind wrong, unknown, missing, extra, sideband, padding, protocol, rate, latency, reset,
   *     register, hang, vectors, rom or simulator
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
    devices.forEach(device -> lines.add("device: " + device));
    for (Test test : tests) {
      lines.add(headline(test));
      for (Failure failure : test.failures) {
        String place = failure.pixel == null ? "" : "pixel " + failure.pixel + ": ";
        lines.add("  " + place + failure.message);
      }
      test.explanation.forEach(line -> lines.add(("  " + line).stripTrailing()));
    }
    return lines;
  }

  private String headline(Test test) {
    String head = test.name + " (" + simulator + "): ";
    String pixels = Words.count(test.pixels, "pixel");
    if (test.passed) {
      return "PASS " + head + pixels + (test.latency == null ? "" : ", latency " + test.latency);
    }
    Long first = test.failures.get(0).pixel;
    return "FAIL "
        + head
        + Words.count(test.errors, "error")
        + (test.pixels == 0 ? "" : " in " + pixels)
        + (test.phase == null ? "" : ", in the phase " + test.phase)
        + (first == null ? "" : "; the first wrong pixel is " + first);
  }
}
