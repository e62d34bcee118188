package huebit.calibration;

import huebit.calibration.category.Vocabulary;
import huebit.calibration.naming.NamingReader;
import huebit.colorimetry.Lab;
import huebit.colorimetry.Xyz;
import huebit.io.BadInputException;
import huebit.io.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What people call the colours of one medium.
 *
 * @param source what messages call the table
 */
public record NamingTable(String source, List<Vote> votes) {
  /** The most rows that a file may have. */
  public static final int MAX_ROWS = 500_000;

  /** How often a colour, in CIELAB under D50, was given a name. */
  public record Vote(Lab color, String name, double count) {
    /** Throws {@link BadInputException} for an impossible colour, name or count. */
    public Vote {
      Gamut.requireColor(color);
      if (name.isBlank()) {
        throw new BadInputException("the colour has no name");
      }
      if (!(count == 0 || (count >= 1e-9 && count <= 1e12))) {
        throw new BadInputException(
            "the count for " + Words.quote(name) + " must be 0, or from 1e-9 to 1e12");
      }
    }
  }

  /** Throws {@link BadInputException} if there is no vote. */
  public NamingTable {
    votes = List.copyOf(votes);
    if (votes.stream().allMatch(vote -> vote.count() == 0)) {
      throw BadInputException.in(
          source, "no colour is named; rows of L, a, b, name, count are due");
    }
  }

  /** Reads rows of L, a, b, name and count, with CIELAB relative to {@code white}. */
  public static NamingTable read(Path file, Xyz white) {
    return read(file, white, null, note -> {});
  }

  /**
   * Reads rows of CIELAB or device values, name and count.
   *
   * @param device gives device values their colours; without it, RGB is taken as sRGB
   * @param notes hears what was assumed about device values and counts
   */
  public static NamingTable read(
      Path file, Xyz white, @Nullable Gamut device, Consumer<String> notes) {
    return NamingReader.read(file, white, device, notes);
  }

  /** The names in use, sorted, in the lower-case form in which they are compared. */
  public List<String> names() {
    return votes.stream()
        .map(Vote::name)
        .distinct()
        .map(Vocabulary::fold)
        .distinct()
        .sorted()
        .toList();
  }

  /** Each colour once. */
  public List<Lab> colors() {
    return votes.stream().map(Vote::color).distinct().toList();
  }
}
