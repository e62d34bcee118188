package huebit.model.keys;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Rounding;
import huebit.fixedpoint.graph.Signal;
import huebit.io.BadInputException;
import huebit.io.text.Words;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads typed, checked values from a section, and remembers what each key came to. */
public final class Keys {
  private static final int MAX_SHOWN = 70;

  private final Section section;
  private final Map<String, Object> settings = new LinkedHashMap<>();

  public Keys(Section section) {
    this.section = section;
  }

  /** Every key that was read, with its value or its default, as a design file would give it. */
  public Map<String, Object> settings() {
    return Collections.unmodifiableMap(settings);
  }

  /** Refuses any other key; {@code owner} names the table in the message. */
  public void allowOnly(Collection<String> known, String owner) {
    for (String key : section.entries().keySet()) {
      if (known.contains(key)) {
        continue;
      }
      List<String> inner = known.stream().filter(name -> name.startsWith(key + ".")).toList();
      if (!inner.isEmpty()) {
        throw invalid(key, "a table is due, with the keys " + String.join(", ", inner));
      }
      String outer = key.replaceFirst("\\..*", "");
      if (known.contains(outer)) {
        throw error(
            key,
            ("unknown key " + Words.quote(key) + ": " + outer + " holds no keys of its own; ")
                + "[[stage]] and [[stage.region]] take double brackets");
      }
      String nearest = Words.nearest(key, known).orElseThrow();
      throw error(
          key,
          "unknown key "
              + Words.quote(key)
              + " in "
              + owner
              + "; did you mean "
              + Words.quote(nearest)
              + "?");
    }
  }

  /** Refuses keys that belong somewhere else, and says where. */
  public void refuseAll(Collection<String> foreign, String reason) {
    foreign.stream()
        .filter(section.entries()::containsKey)
        .findFirst()
        .ifPresent(key -> refuse(key, reason));
  }

  /** Whether the key, or a key under it, is given. */
  public boolean has(String key) {
    return section.entries().keySet().stream()
        .anyMatch(name -> name.equals(key) || name.startsWith(key + "."));
  }

  /** Refuses a key that does not apply. */
  public void refuse(String key, String reason) {
    for (String name : section.entries().keySet()) {
      if (name.equals(key) || name.startsWith(key + ".")) {
        throw error(name, key + " is not allowed here: " + reason);
      }
    }
  }

  public BadInputException error(String key, String problem) {
    return section.error(key, problem);
  }

  /** An error that shows the key's value. */
  public BadInputException invalid(String key, String allowed) {
    String shown = section.get(key).map(TomlWriter::value).orElse("its default");
    return error(
        key,
        key
            + " = "
            + (shown.length() > MAX_SHOWN ? shown.substring(0, MAX_SHOWN) + "..." : shown)
            + ": "
            + allowed);
  }

  /** A warning with the key's place. */
  public String warning(String key, String problem) {
    return section.locate(key, problem);
  }

  /** The value as typed; {@code due} says what it should be if it is missing. */
  public Object require(String key, String due) {
    return note(
        key,
        section.get(key).orElseThrow(() -> error(key, "the key " + key + " is missing: " + due)));
  }

  public String text(String key, String due) {
    if (require(key, due) instanceof String text) {
      return text;
    }
    throw invalid(key, due + " is due, in quotes");
  }

  public boolean flag(String key) {
    if (orElse(key, false) instanceof Boolean flag) {
      return flag;
    }
    throw invalid(key, "true or false is due");
  }

  public int integer(String key, int min, int max) {
    String due = "a whole number from " + min + " to " + max;
    if (require(key, due) instanceof Number number
        && number.doubleValue() == number.intValue()
        && number.intValue() >= min
        && number.intValue() <= max) {
      note(key, number.longValue());
      return number.intValue();
    }
    throw invalid(key, due + " is due");
  }

  public int integer(String key, int min, int max, int fallback) {
    return has(key) ? integer(key, min, max) : note(key, (long) fallback).intValue();
  }

  public double number(String key, double fallback) {
    return asNumber(key, orElse(key, fallback), "a finite number");
  }

  /** Three numbers, one for each channel. */
  public double[] triple(String key, double fallback) {
    return asTriple(
        key, orElse(key, List.of(fallback, fallback, fallback)), "a list of three finite numbers");
  }

  /** Three rows of three numbers, row after row; the identity if absent. */
  public double[] matrix(String key) {
    String due = "three rows of three finite numbers";
    Object identity =
        List.of(List.of(1.0, 0.0, 0.0), List.of(0.0, 1.0, 0.0), List.of(0.0, 0.0, 1.0));
    if (orElse(key, identity) instanceof List<?> rows && rows.size() == 3) {
      return rows.stream().flatMapToDouble(row -> Arrays.stream(asTriple(key, row, due))).toArray();
    }
    throw invalid(key, due + " are due");
  }

  /** One of some words, in any letter case. */
  public String word(String key, Collection<String> allowed) {
    return note(key, asWord(key, require(key, "one of " + Words.either(allowed)), allowed));
  }

  public <E extends Enum<E>> E choice(String key, Class<E> type) {
    List<String> words = Arrays.stream(type.getEnumConstants()).map(Words::of).toList();
    return type.getEnumConstants()[words.indexOf(word(key, words))];
  }

  public <E extends Enum<E>> E choice(String key, E fallback) {
    note(key, Words.of(fallback));
    return has(key) ? choice(key, fallback.getDeclaringClass()) : fallback;
  }

  /** A rounding mode; {@code half-up} if absent. */
  public Rounding rounding(String key) {
    if (section.get(key).orElse("") instanceof String word
        && Words.fold(word).startsWith("trunc")) {
      throw invalid(key, "ambiguous; write \"floor\" (drop the bits) or \"toward-zero\"");
    }
    return choice(key, Rounding.HALF_UP);
  }

  public Format format(String key) {
    String text = text(key, "a format such as \"u8\" or \"s1.10\"");
    Format format;
    try {
      format = Format.parse(text);
    } catch (IllegalArgumentException e) {
      throw invalid(key, String.valueOf(e.getMessage()));
    }
    if (format.width() > Signal.MAX_WIDTH) {
      throw invalid(
          key,
          format.width() + " bits are past the limit of " + Signal.MAX_WIDTH + " in any signal");
    }
    if (format.fractionBits() < 0 || format.fractionBits() >= Signal.MAX_WIDTH) {
      throw invalid(key, format.withWidth() + " must have 0 to 62 fraction bits");
    }
    note(key, format.toString());
    return format;
  }

  public Format format(String key, Format fallback) {
    note(key, fallback.toString());
    return has(key) ? format(key) : fallback;
  }

  /** The tables written as {@code [[header]]}; none if absent. */
  public List<Section> tables(String key, String header) {
    if (section.get(key).orElse(List.of()) instanceof List<?> list
        && list.stream().allMatch(Section.class::isInstance)) {
      return list.stream().map(Section.class::cast).toList();
    }
    throw invalid(key, "tables are due, each starting with [[" + header + "]]");
  }

  /** Whether the value is a list. */
  public boolean isList(String key) {
    return section.get(key).orElse("") instanceof List;
  }

  /** A view in which each of these keys that holds a list of three gives one channel's item. */
  public Keys channel(int channel, Collection<String> perChannel) {
    Map<String, Section.Entry> entries = new LinkedHashMap<>(section.entries());
    for (String key : perChannel) {
      Section.Entry entry = entries.get(key);
      if (entry != null && note(key, entry.value()) instanceof List<?> list) {
        if (list.size() != 3) {
          throw invalid(key, "one value, or a list of three, is due");
        }
        entries.put(key, new Section.Entry(list.get(channel), entry.line()));
      }
    }
    return new Keys(new Section(section.file(), section.line(), entries));
  }

  private String asWord(String key, Object value, Collection<String> allowed) {
    if (value instanceof String text && allowed.contains(Words.fold(text))) {
      return Words.fold(text);
    }
    throw invalid(key, "one of " + Words.either(allowed) + " is due");
  }

  private double asNumber(String key, Object value, String due) {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    throw invalid(key, due + " is due");
  }

  private double[] asTriple(String key, Object value, String due) {
    if (value instanceof List<?> list && list.size() == 3) {
      return list.stream().mapToDouble(item -> asNumber(key, item, due)).toArray();
    }
    throw invalid(key, due + " is due (decimals take a point, not a comma)");
  }

  private Object orElse(String key, Object fallback) {
    return note(key, section.get(key).orElse(fallback));
  }

  private <T> T note(String key, T value) {
    settings.put(key, value);
    return value;
  }
}
