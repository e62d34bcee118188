package huebit.vectors;

import huebit.io.BadInputException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What a {@link Stimulus} is made from, besides the design.
 *
 * @param count exactly this many vectors; if empty, all the directed ones and then the whole image
 *     or a few random ones
 * @param image whose pixels follow the directed vectors
 */
public record StimulusOptions(long seed, OptionalLong count, Optional<Path> image, Search search) {
  /** Seed 1 and the normal search. */
  public static final StimulusOptions DEFAULT =
      new StimulusOptions(1, OptionalLong.empty(), Optional.empty(), Search.NORMAL);

  /** How much work goes into finding an input that shows each fault. */
  public enum Search {
    /** None: directed cases only, and no fault coverage. */
    NONE,
    /** A few seconds' worth. */
    NORMAL,
    /** About twenty times that, which leaves fewer faults undecided. */
    THOROUGH
  }

  /**
   * Checks the count.
   *
   * @throws BadInputException if it is below 1
   */
  public StimulusOptions {
    if (count.orElse(1) < 1) {
      throw new BadInputException(
          "the count of vectors must be at least 1, not " + count.getAsLong());
    }
  }

  public StimulusOptions withSeed(long value) {
    return new StimulusOptions(value, count, image, search);
  }

  public StimulusOptions withCount(long value) {
    return new StimulusOptions(seed, OptionalLong.of(value), image, search);
  }

  public StimulusOptions withImage(Path value) {
    return new StimulusOptions(seed, count, Optional.of(value), search);
  }

  public StimulusOptions withSearch(Search value) {
    return new StimulusOptions(seed, count, image, value);
  }
}
