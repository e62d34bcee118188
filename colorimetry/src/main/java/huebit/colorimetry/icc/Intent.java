package huebit.colorimetry.icc;

import huebit.io.BadInputException;
import huebit.io.text.Words;

/** ICC's rendering intents, in the order of their numbers. */
public enum Intent {
  PERCEPTUAL(0),
  RELATIVE(1),
  SATURATION(2),
  ABSOLUTE(1);

  /** The last digit of the tag that serves the intent. */
  final int table;

  Intent(int table) {
    this.table = table;
  }

  public static Intent of(String name) {
    String word = Words.fold(name).replace("-colorimetric", "");
    return Words.constant(word, Intent.class)
        .orElseThrow(
            () ->
                new BadInputException(
                    "the intent "
                        + Words.quote(name)
                        + " is not perceptual, relative, saturation or absolute"));
  }
}
