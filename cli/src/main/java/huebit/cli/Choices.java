package huebit.cli;

import huebit.io.BadInputException;
import huebit.io.text.Words;
import java.util.Arrays;
import java.util.List;

/** Reads an option whose values are an enum's constants, spelled with hyphens. */
final class Choices {
  private Choices() {}

  static <E extends Enum<E>> E of(String option, String typed, Class<E> type) {
    List<String> words = Arrays.stream(type.getEnumConstants()).map(Words::of).toList();
    return Words.constant(typed, type)
        .orElseThrow(
            () ->
                new BadInputException(
                    option
                        + " "
                        + Words.quote(typed)
                        + " is not known; it may be "
                        + Words.either(words)));
  }
}
