package huebit.model.keys;

import huebit.io.BadInputException;
import huebit.io.text.Words;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * One table of a design file, as typed. Nested keys are dotted ({@code product.frac}). A value is a
 * Long, Double, Boolean, String, or a list of those or of sections. Immutable.
 *
 * @param file the file as messages call it
 * @param line where the table starts; 0 if it was made in Java
 */
public record Section(String file, int line, Map<String, Entry> entries) {
  /** A value and the line that it stands on. */
  public record Entry(Object value, int line) {}

  public Section {
    entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
  }

  public static Section empty(String file) {
    return new Section(file, 0, Map.of());
  }

  public Optional<Object> get(String key) {
    return Optional.ofNullable(entries.get(key)).map(Entry::value);
  }

  /**
   * This section with a key set. Arrays and lists become lists, enums and formats their words; a
   * map sets its keys under this one, and a list of maps is a list of tables.
   */
  public Section with(String key, Object value) {
    if (value instanceof Map<?, ?> table) {
      Section result = without(key);
      for (String inner : keysOf(table)) {
        result = result.with(key + "." + inner, Objects.requireNonNull(table.get(inner)));
      }
      return result;
    }
    Map<String, Entry> changed = new LinkedHashMap<>(entries);
    changed.put(key, new Entry(plain(value), 0));
    return new Section(file, line, changed);
  }

  /** This section with several keys set. */
  public Section with(Map<?, ?> values) {
    Section result = this;
    for (String key : keysOf(values)) {
      result = result.with(key, Objects.requireNonNull(values.get(key)));
    }
    return result;
  }

  /** This section without a key and the keys under it. */
  public Section without(String key) {
    Map<String, Entry> changed = new LinkedHashMap<>(entries);
    changed.keySet().removeIf(name -> name.equals(key) || name.startsWith(key + "."));
    return new Section(file, line, changed);
  }

  /** A message with the place of a key, or of the table if the key is absent. */
  public String locate(String key, String problem) {
    Entry entry = entries.get(key);
    int at = entry == null ? line : entry.line();
    return file + (at > 0 ? ": line " + at : "") + ": " + problem;
  }

  public BadInputException error(String key, String problem) {
    return new BadInputException(locate(key, problem));
  }

  private static List<String> keysOf(Map<?, ?> table) {
    List<String> keys = table.keySet().stream().map(String::valueOf).toList();
    // Map.of has no order of its own, and the written file must be the same on every run.
    return table instanceof LinkedHashMap ? keys : keys.stream().sorted().toList();
  }

  private Object plain(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(this::plain).toList();
    }
    if (value instanceof Object[] array) {
      return plain(Arrays.asList(array));
    }
    if (value instanceof double[] array) {
      return Arrays.stream(array).boxed().toList();
    }
    if (value instanceof int[] array) {
      return Arrays.stream(array).asLongStream().boxed().toList();
    }
    if (value instanceof long[] array) {
      return Arrays.stream(array).boxed().toList();
    }
    if (value instanceof Map<?, ?> table) {
      return empty(file).with(table);
    }
    if (value instanceof Double || value instanceof Float || value instanceof BigDecimal) {
      return ((Number) value).doubleValue();
    }
    if (value instanceof Number number) {
      return number.longValue();
    }
    if (value instanceof Enum<?> constant) {
      return Words.of(constant);
    }
    return value instanceof Boolean || value instanceof Section ? value : value.toString();
  }
}
