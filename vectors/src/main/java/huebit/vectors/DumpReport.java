package huebit.vectors;

import huebit.vectors.dump.JunitXml;
import huebit.vectors.dump.ReportText;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a dump compares with a design. Its components are the keys of {@code compare --json}. Pixels
 * count from 0 in the input, and every count is taken with {@code offset} allowed for.
 *
 * @param actual the dump's name
 * @param pixels in the input
 * @param mismatches pixels with a channel off by more than {@code tolerance}
 * @param unknown pixels with an x or z bit
 * @param offset how many pixels late the dump is; negative if it lacks the first ones
 * @param maxError the largest difference of any channel, in LSB
 * @param failures each reason why the dump does not pass
 * @param explanations each has been run on the whole input, and gives every known pixel of the dump
 */
public record DumpReport(
    boolean passed,
    String design,
    String actual,
    long pixels,
    long mismatches,
    long unknown,
    long missing,
    long extra,
    long offset,
    int tolerance,
    int maxError,
    List<Failure> failures,
    List<Channel> channels,
    List<Mismatch> firstMismatches,
    List<Cluster> clusters,
    List<Explanation> explanations,
    List<String> warnings) {
  /** A check that failed: {@code offset}, {@code length}, {@code unknown} or {@code values}. */
  public record Failure(String check, String text) {}

  /** One channel's mismatches, and the range of actual minus expected. */
  public record Channel(String name, long mismatches, int minError, int maxError) {}

  /** One pixel, with the model's codes by block and signal. */
  public record Mismatch(
      long pixel,
      List<Integer> input,
      List<Integer> expected,
      List<Integer> actual,
      Map<String, Map<String, Long>> trace) {}

  /** Classes of pixels that hold more than their share of the mismatches, judged from a sample. */
  public record Cluster(List<String> classes, double shareOfMismatches, double shareOfPixels) {}

  /**
   * A change to the design that reproduces the dump.
   *
   * @param kind {@code keys}, {@code ports}, {@code word} or {@code truncated}
   * @param text such as {@code rounding = floor}
   * @param edits the keys that change; where {@code span} does, see {@code sameEntries}
   * @param sameEntries whether the table keeps its stored entries, rather than being resampled
   */
  public record Explanation(
      String kind,
      String text,
      List<Edit> edits,
      boolean sameEntries,
      @Nullable Ports ports,
      @Nullable Word word) {}

  /** A key of a stage, counted from 0, and its value; null removes the key. */
  public record Edit(int stage, String key, @Nullable Object value) {}

  /**
   * How the device's ports differ. The model's input channel i is the file's {@code inputOrder[i]},
   * and the dump's channel i is the model's {@code outputOrder[i]}.
   */
  public record Ports(
      List<Integer> inputOrder,
      boolean complementInput,
      List<Integer> outputOrder,
      boolean complementOutput) {}

  /**
   * One field of a memory, with a table as one memory.
   *
   * @param pinned false if a neighbouring code may reproduce the dump as well
   */
  public record Word(
      String memory,
      int address,
      int field,
      String meaning,
      long expected,
      long found,
      boolean pinned) {}

  /** The report for people, without the warnings. */
  public List<String> lines() {
    return ReportText.lines(this);
  }

  /** The report for a CI server: one test case for each check. */
  public String junitXml() {
    return JunitXml.of(this);
  }
}
