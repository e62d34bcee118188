package huebit.vectors;

import static huebit.io.text.Numbers.spaced;

import huebit.io.text.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a check of ROM contents found. Its components are the keys of {@code rom verify --json}.
 *
 * @param missingMemories those that a folder has no file for
 * @param uncheckedMemories the design's others, when one file or one memory was asked for
 * @param mistakes each explains many words at once; those words are not listed again
 * @param unlistedWords how many more fields are wrong than {@code wrongWords} describes
 * @param effect null if no word that the hardware reads differs, or if the words cannot be run
 */
public record RomVerdict(
    boolean passed,
    List<CheckedFile> files,
    List<String> missingMemories,
    List<String> uncheckedMemories,
    List<Mistake> mistakes,
    List<WrongWord> wrongWords,
    long unlistedWords,
    @Nullable Effect effect,
    List<String> warnings) {
  /** One file, with counts of words. */
  public record CheckedFile(
      String file,
      String memory,
      String format,
      int depth,
      int width,
      long wrong,
      long missing,
      long unknown,
      long extra) {
    public boolean passed() {
      return wrong + missing + unknown + extra == 0;
    }

    String line() {
      long[] counts = {wrong, missing, unknown, extra};
      String[] names = {" wrong", " missing", " unknown", " extra"};
      List<String> faults = new ArrayList<>();
      for (int i = 0; i < counts.length; i++) {
        if (counts[i] > 0) {
          faults.add(counts[i] + names[i]);
        }
      }
      return "%s: %s, %s of %s bits: %s"
          .formatted(
              file,
              memory,
              Words.count(depth, "word"),
              width,
              faults.isEmpty() ? "all right" : String.join(", ", faults));
    }
  }

  /**
   * A mistake that runs through whole files.
   *
   * @param kind such as {@code byte-order}, {@code swapped-axes} or {@code short-file}
   */
  public record Mistake(String kind, String text, List<String> files) {}

  /**
   * One wrong field of a word.
   *
   * @param address in the file
   * @param meaning such as {@code hue.yellow, green channel}
   * @param expected the field's code
   * @param found null if the word is missing or unknown
   * @param text all of this as a sentence
   */
  public record WrongWord(
      String file,
      String memory,
      long address,
      String meaning,
      long expected,
      @Nullable Long found,
      String text) {}

  /**
   * The most that an output on the checked contents differs from the design's.
   *
   * @param maxError in output codes
   * @param worstInput a pixel that shows it
   * @param exhaustive whether every input was tried; if not, the true worst may be larger
   * @param changed how many of the {@code pixels} tried give another output
   */
  public record Effect(
      int maxError,
      List<Integer> worstInput,
      List<Integer> expected,
      List<Integer> actual,
      boolean exhaustive,
      long pixels,
      long changed) {
    String line() {
      String tried =
          exhaustive ? "all " + pixels + " inputs" : "the " + pixels + " inputs searched";
      if (maxError == 0) {
        return "Effect: no output changes on " + tried + ".";
      }
      return "Effect: the worst output error is %s%s LSB, at input %s: %s instead of %s. Of %s, %s change."
          .formatted(
              exhaustive ? "" : "at least ",
              maxError,
              spaced(worstInput),
              spaced(actual),
              spaced(expected),
              tried,
              changed);
    }
  }

  /** The report for people, without the warnings. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (CheckedFile file : files) {
      lines.add(file.line());
      wrongWords.stream()
          .filter(word -> word.file().equals(file.file()))
          .forEach(word -> lines.add("  " + word.text()));
    }
    if (unlistedWords > 0) {
      lines.add("  and " + unlistedWords + " more; --show lists more");
    }
    missingMemories.forEach(memory -> lines.add(memory + ": the folder has no file for it"));
    for (Mistake mistake : mistakes) {
      List<String> where = mistake.files();
      String place = where.size() > 3 ? where.size() + " files" : String.join(", ", where);
      lines.add("Mistake" + (files.size() > 1 ? " in " + place : "") + ": " + mistake.text() + ".");
    }
    if (effect != null) {
      lines.add(effect.line());
    }
    if (!uncheckedMemories.isEmpty()) {
      lines.add("Not checked: " + String.join(", ", uncheckedMemories) + ".");
    }
    lines.add(
        passed
            ? "PASS: the contents match the design."
            : "FAIL: the contents differ from the design.");
    return lines;
  }
}
