package huebit.explore.space;

import huebit.io.BadInputException;
import huebit.io.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/**
 * A user's {@code [sN.]KEY[=VALUES]}. Values are separated by commas; {@code 6..14} is a range.
 *
 * @param stage from 0; absent for every stage that has the key
 */
record Setting(String typed, OptionalInt stage, String key, List<Object> values) {
  private static final int MAX_VALUES = 200;
  private static final Pattern FORM =
      Pattern.compile("(?i)(?:s(?:tage)?(\\d{1,2})\\.)?([a-z][\\w.-]*)\\s*(?:=(.+))?");
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,7})\\s*(?:\\.\\.|:|-)\\s*(\\d{1,7})");

  static Setting parse(String typed) {
    Matcher parts = FORM.matcher(typed.strip());
    if (!parts.matches()) {
      throw new BadInputException(
          Words.quote(typed) + " is not KEY or KEY=VALUES, such as coefficient=6..14");
    }
    List<Object> values = new ArrayList<>();
    for (String item : parts.group(3) == null ? new String[0] : parts.group(3).split(",", -1)) {
      values.addAll(values(item.strip(), typed));
    }
    return new Setting(
        typed,
        parts.group(1) == null
            ? OptionalInt.empty()
            : OptionalInt.of(Integer.parseInt(parts.group(1)) - 1),
        Words.fold(parts.group(2)).replace('-', '_'),
        values.stream().distinct().toList());
  }

  /** Whether this names a knob: by its key, or as {@code product} names both of its knobs. */
  boolean covers(Knob knob) {
    return stage.orElse(knob.stage()) == knob.stage()
        && (knob.key().equals(key)
            || (knob.key().equals(key + ".frac") && !values.isEmpty())
            || (knob.key().startsWith(key + ".") && values.isEmpty())
            || (key.equals("coefficient") && knob.key().endsWith("_format")));
  }

  BadInputException error(String problem) {
    return new BadInputException(Words.quote(typed) + ": " + problem);
  }

  private static List<Object> values(String item, String typed) {
    Matcher range = RANGE.matcher(item);
    if (!range.matches()) {
      return List.of(item.matches("\\d{1,7}") ? (Object) Long.valueOf(item) : Words.fold(item));
    }
    long from = Long.parseLong(range.group(1));
    long to = Long.parseLong(range.group(2));
    if (to < from || to - from >= MAX_VALUES) {
      throw new BadInputException(
          Words.quote(typed) + ": a range rises, and has at most " + MAX_VALUES + " values");
    }
    return LongStream.rangeClosed(from, to).<Object>mapToObj(Long::valueOf).toList();
  }
}
