package huebit.vectors.pixels;

import huebit.io.BadInputException;
import huebit.io.text.TextReader;
import huebit.io.text.Words;
import org.jspecify.annotations.Nullable;

/** The pixels of a {@code .hex} input file. */
final class PackedPixels {
  private final TextReader text;
  private final Packing packing;
  private boolean unprefixed;

  /** A word such as 0x1234 among words of six digits, where its x is an unknown digit. */
  private @Nullable BadInputException doubtful;

  PackedPixels(TextReader text, Packing packing) {
    this.text = text;
    this.packing = packing;
  }

  /** The next pixel's codes, or null at the end of the file. */
  long @Nullable [] next() {
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      String word = HexLines.withoutComment(line).replace("_", "");
      if (!word.isEmpty()) {
        try {
          return packing.codes(digits(word));
        } catch (IllegalArgumentException e) {
          throw refusal(word, e.getMessage());
        }
      }
    }
    return null;
  }

  private String digits(String word) {
    boolean prefixed = HexLines.hasPrefix(word);
    if (word.length() == packing.digits()) {
      unprefixed |= !prefixed;
      if (prefixed && doubtful == null) {
        doubtful = refusal(word, "has an unknown (x) digit");
      }
    }
    if (unprefixed && doubtful != null) {
      throw doubtful;
    }
    return prefixed ? word.substring(2) : word;
  }

  private BadInputException refusal(String word, @Nullable String problem) {
    return text.error(
        Words.quote(word) + " " + problem + "; a .hex file has one packed pixel a line");
  }
}
