package huebit.model.keys;

import static java.util.stream.Collectors.joining;

import huebit.io.text.Numbers;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Writes a {@link Section} as TOML that reads back to the same values. */
public final class TomlWriter {
  private TomlWriter() {}

  public static String text(Section section) {
    StringBuilder out = new StringBuilder();
    write(section, "", out);
    return out.toString();
  }

  /** One value as a design file spells it. */
  public static String value(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(TomlWriter::value).collect(joining(", ", "[", "]"));
    }
    if (value instanceof Section section) {
      return inline(section, "");
    }
    if (value instanceof Double number) {
      String digits = Numbers.exact(number);
      return digits.matches("-?\\d+") ? digits + ".0" : digits;
    }
    return value instanceof String text ? quoted(text) : value.toString();
  }

  private static void write(Section section, String path, StringBuilder out) {
    Set<String> inlined = new HashSet<>();
    section
        .entries()
        .forEach(
            (key, entry) -> {
              int dot = key.indexOf('.');
              if (dot > 0 && !(entry.value() instanceof List)) {
                if (inlined.add(key.substring(0, dot))) {
                  String table = inline(section, key.substring(0, dot + 1));
                  out.append(key, 0, dot).append(" = ").append(table).append('\n');
                }
              } else if (!isTables(entry.value())) {
                out.append(key).append(" = ").append(value(entry.value())).append('\n');
              }
            });
    section
        .entries()
        .forEach(
            (key, entry) -> {
              if (isTables(entry.value())) {
                for (Object table : (List<?>) entry.value()) {
                  out.append("\n[[").append(path).append(key).append("]]\n");
                  write((Section) table, path + key + ".", out);
                }
              }
            });
  }

  private static String inline(Section section, String prefix) {
    return section.entries().entrySet().stream()
        .filter(entry -> entry.getKey().startsWith(prefix))
        .map(
            entry ->
                entry.getKey().substring(prefix.length()) + " = " + value(entry.getValue().value()))
        .collect(joining(", ", "{ ", " }"));
  }

  private static boolean isTables(Object value) {
    return value instanceof List<?> list
        && !list.isEmpty()
        && list.stream().allMatch(Section.class::isInstance);
  }

  private static String quoted(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        out.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        out.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return out.append('"').toString();
  }
}
